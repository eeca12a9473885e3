package flite.benchmarks.run;

import flite.benchmarks.report.BuildTime;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Where programs run: this machine, or an emulated board. */
interface Venue {
  interface Executable {
    /** Runs the program with its arguments and input. Throws if the time runs out. */
    Run run() throws IOException;
  }

  /** A program as one engine has built it. Its figures are those of a {@code Measurement}. */
  record Build(
      Executable executable,
      long codeBytes,
      Optional<Long> imageBytes,
      Optional<BuildTime> time,
      Optional<String> allocationArea) {}

  /** How one run went. Its figures are those of a {@code Measurement}. */
  record Run(int status, String output, String errors, double cost, long peakBytes) {
    Run orThrow() {
      if (status != 0) {
        throw new BenchmarkException("ended with status %s\n%s".formatted(status, errors).strip());
      }
      return this;
    }
  }

  Optional<String> board();

  /** Names the hardware and the tools. */
  String setting();

  /** Says why the program cannot run here on any engine, if that is so. */
  Optional<String> obstacle(Benchmark benchmark);

  /** Returns the file that holds the right output here, if the program has one. */
  Optional<Path> expectedOutput(Benchmark benchmark) throws IOException;

  /** Builds a program in {@code folder}, which is its own and stays until the last run. */
  Build build(Benchmark benchmark, Engine engine, Path folder) throws IOException;
}
