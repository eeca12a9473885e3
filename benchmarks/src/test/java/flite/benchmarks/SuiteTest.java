package flite.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import flite.benchmarks.report.Results;
import flite.benchmarks.run.Benchmark;
import flite.benchmarks.run.Suite;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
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
    check("--engines=direct,ghc", benchmark -> true);
  }

  @Test
  void onMicroBlaze() throws Exception {
    Needs.board("microblaze-qemu");
    check("--board=microblaze-qemu", benchmark -> !benchmark.isFolder());
  }

  /** Each program that is {@code wanted} must be measured on both engines of the run. */
  private void check(String option, Predicate<Benchmark> wanted) throws Exception {
    Path json = folder.resolve("run.json");
    String progress = Invocation.of(option, "--runs=1", "--json", json).succeeds().err();
    assertFalse(progress.contains("no expected output"), progress);
    List<String> names =
        Suite.read(Path.of("programs"), List.of()).stream()
            .filter(wanted)
            .map(Benchmark::name)
            .toList();
    Results results = Invocation.stored(json);
    assertEquals(names, results.programs());
    assertEquals(2 * names.size(), results.measurements().size(), progress);
  }
}
