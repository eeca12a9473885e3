package flite.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import flite.benchmarks.report.Results;
import flite.benchmarks.run.Benchmark;
import flite.benchmarks.run.Suite;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every program of the suite gives its expected output, at both sizes. */
@Tag("slow")
final class SuiteTest {
  @TempDir Path folder;

  @Test
  void onTheDesktop() throws Exception {
    Needs.ghc();
    check("--engines=direct,ghc", benchmark -> 2);
  }

  @Test
  void onMicroBlaze() throws Exception {
    Needs.board("microblaze-qemu");
    check("--board=microblaze-qemu", benchmark -> benchmark.isFolder() ? 1 : 2);
  }

  /** A function that is renamed in a program must be renamed in its marks too. */
  @Test
  void theMarksAreObeyed() throws Exception {
    Path json = folder.resolve("run.json");
    Invocation.of("--engines=mixed", "--runs=1", "--json", json).succeeds();
    assertEquals(List.of("arrays", "classes", "ledger"), Invocation.stored(json).programs());
  }

  /** Each program must be measured on as many engines as {@code engines} gives for it. */
  private void check(String option, ToIntFunction<Benchmark> engines) throws Exception {
    Path json = folder.resolve("run.json");
    String progress = Invocation.of(option, "--runs=1", "--json", json).succeeds().err();
    assertFalse(progress.contains("no expected output"), progress);
    List<Benchmark> suite = Suite.read(Path.of("programs"), List.of());
    Results results = Invocation.stored(json);
    assertEquals(suite.stream().map(Benchmark::name).toList(), results.programs());
    assertEquals(suite.stream().mapToInt(engines).sum(), results.measurements().size(), progress);
  }
}
