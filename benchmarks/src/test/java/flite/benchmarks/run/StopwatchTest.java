package flite.benchmarks.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.benchmarks.run.Venue.Run;
import flite.cbackend.host.CCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the stopwatch against C programs whose time and memory are known. */
final class StopwatchTest {
  private static final double MEGABYTE = 1 << 20;

  @TempDir Path folder;

  @Test
  void memoryIsTheProgramsOwn() throws IOException {
    Run run =
        time("static volatile char a[24 << 20]; for (int i = 0; i < 24 << 20; i++) a[i] = 1;");
    assertEquals(26, (double) run.peakBytes() / MEGABYTE, 2);
  }

  @Test
  void timeIsProcessorTimeWithoutWaiting() throws IOException {
    Run run = time("sleep(1); while (clock() < CLOCKS_PER_SEC / 50) {}");
    assertTrue(run.cost() >= 0.019 && run.cost() < 0.5, () -> run.cost() + " s");
  }

  @Test
  void aSignalIsNoSuccess() throws IOException {
    assertEquals(128 + 9, time("raise(SIGKILL);").status());
  }

  private Run time(String statements) throws IOException {
    String headers = "#include <signal.h>\n#include <time.h>\n#include <unistd.h>\n";
    Path program = folder.resolve("program");
    CCompiler compiler = CCompiler.forHost();
    compiler.build(headers + "int main(void) { " + statements + " }\n", program);
    return Stopwatch.build(compiler, folder, Duration.ofMinutes(1))
        .time(program, /* codeBytes= */ 1);
  }
}
