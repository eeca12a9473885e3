package flite.benchmarks.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Where programs run: this machine, or an emulated board. */
interface Venue {
  /** A program as one engine has built it. */
  interface Executable {
    /** Runs it with no input. Throws if the time runs out. */
    Run run() throws IOException;
  }

  /** How one run went. Its figures are those of a {@code Measurement}. */
  record Run(
      int status, String output, String errors, double cost, long peakBytes, long codeBytes) {}

  Optional<String> board();

  /** Names the hardware and the tools. */
  String setting();

  /** Returns the file that holds the right output here, if the program has one. */
  Optional<Path> expectedOutput(Benchmark benchmark) throws IOException;

  /** Builds a program in {@code folder}, which is empty and stays until the last run. */
  Executable build(Benchmark benchmark, Engine engine, Path folder) throws IOException;
}
