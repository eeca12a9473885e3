package flite.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import flite.benchmarks.report.BuildTime;
import flite.benchmarks.run.Venue.Run;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Child;
import flite.cbackend.host.ToolException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Takes the times and the peak memory of one command, through {@code stopwatch.c}. */
final class Stopwatch {
  private static final double MICROSECONDS = 1e6;

  /** The cost of the run is processor time, with that of any processes that it waited for. */
  record Reading(Run run, double elapsedSeconds) {
    BuildTime asBuildTime() {
      return new BuildTime(elapsedSeconds, run.cost());
    }
  }

  private final Path program;

  private Stopwatch(Path program) {
    this.program = program;
  }

  /** Builds the stopwatch in {@code folder}, where it also keeps its working files. */
  static Stopwatch build(CCompiler compiler, Path folder) throws IOException {
    Path program = folder.resolve("stopwatch");
    String c = Resources.toString(Resources.getResource(Stopwatch.class, "stopwatch.c"), UTF_8);
    compiler.build(c, program);
    return new Stopwatch(program);
  }

  /** Runs a command for as long as it takes. */
  Reading time(ProcessBuilder command) throws IOException {
    return time(command, Duration.ZERO);
  }

  /**
   * Runs a command, with no input unless it has a file for that. Throws if the time runs out. The
   * builder is changed, and cannot be used again.
   */
  Reading time(ProcessBuilder command, Duration limit) throws IOException {
    Path report = program.resolveSibling("report");
    Path output = program.resolveSibling("output");
    Path errors = program.resolveSibling("errors");
    String seconds = String.valueOf(limit.toSeconds());
    command.command().addAll(0, List.of(program.toString(), report.toString(), seconds));
    if (command.redirectInput().file() == null) {
      command.redirectInput(new File("/dev/null"));
    }
    if (Child.run(command.redirectOutput(output.toFile()).redirectError(errors.toFile())) != 0) {
      throw new ToolException("cannot time a program: " + SavedText.read(errors).strip());
    }
    List<String> words = Splitter.on(' ').splitToList(SavedText.read(report));
    if (words.get(0).equals("late")) {
      throw new BenchmarkException("did not end within " + seconds + " s; --timeout allows more");
    }
    // The output is read as the expected one is, so the two agree even if they are not UTF-8.
    Run run =
        new Run(
            Integer.parseInt(words.get(1)),
            SavedText.read(output),
            SavedText.read(errors),
            seconds(words.get(2)),
            Long.parseLong(words.get(4)));
    return new Reading(run, seconds(words.get(3)));
  }

  /** A kernel that counts in ticks can report no time at all, which would leave no ratio. */
  private static double seconds(String microseconds) {
    return (double) Math.max(1, Long.parseLong(microseconds)) / MICROSECONDS;
  }
}
