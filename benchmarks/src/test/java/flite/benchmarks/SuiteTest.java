package flite.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every program of the suite gives its expected output, at both sizes. */
@Tag("slow")
final class SuiteTest {
  private static final int PROGRAMS = 17;

  @TempDir Path folder;

  @Test
  void onTheDesktop() throws Exception {
    Needs.ghc();
    check("--engines=direct,ghc");
  }

  @Test
  void onMicroBlaze() throws Exception {
    Needs.board("microblaze-qemu");
    check("--board=microblaze-qemu");
  }

  private void check(String option) throws Exception {
    Path json = folder.resolve("run.json");
    String progress = Invocation.of(option, "--runs=1", "--json", json).succeeds().err();
    assertFalse(progress.contains("no expected output"), progress);
    assertEquals(PROGRAMS, Invocation.stored(json).programs().size());
  }
}
