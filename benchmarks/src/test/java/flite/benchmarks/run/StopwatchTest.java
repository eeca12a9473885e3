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
        time("static volatile char a[24 << 20]; for (int i = 0; i < 24 << 20; i++) a[i] = 1;")
            .run();
    assertEquals(26, (double) run.peakBytes() / MEGABYTE, 2);
  }

  @Test
  void onlyElapsedTimeCountsWaiting() throws IOException {
    Stopwatch.Reading reading = time("sleep(1); while (clock() < CLOCKS_PER_SEC / 50) {}");
    Run run = reading.run();
    assertTrue(run.cost() >= 0.019 && run.cost() < 0.5, () -> run.cost() + " s");
    assertTrue(reading.elapsedSeconds() >= 1, () -> reading.elapsedSeconds() + " s");
  }

  @Test
  void aSignalIsNoSuccess() throws IOException {
    assertEquals(128 + 9, time("raise(SIGKILL);").run().status());
  }

  private Stopwatch.Reading time(String statements) throws IOException {
    String headers = "#include <signal.h>\n#include <time.h>\n#include <unistd.h>\n";
    Path program = folder.resolve("program");
    CCompiler compiler = CCompiler.forHost();
    compiler.build(headers + "int main(void) { " + statements + " }\n", program);
    return Stopwatch.build(compiler, folder)
        .time(new ProcessBuilder(program.toString()), Duration.ofMinutes(1));
  }
}
