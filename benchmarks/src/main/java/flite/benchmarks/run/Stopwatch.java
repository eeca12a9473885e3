package flite.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import flite.benchmarks.run.Venue.Run;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Child;
import flite.cbackend.host.ToolException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Takes the processor time and the peak memory of one process, through {@code stopwatch.c}. */
final class Stopwatch {
  private static final double MICROSECONDS = 1e6;

  private final Path program;
  private final Duration limit;

  private Stopwatch(Path program, Duration limit) {
    this.program = program;
    this.limit = limit;
  }

  /** Builds the stopwatch in {@code folder}, where it also keeps its working files. */
  static Stopwatch build(CCompiler compiler, Path folder, Duration limit) throws IOException {
    Path program = folder.resolve("stopwatch");
    String c = Resources.toString(Resources.getResource(Stopwatch.class, "stopwatch.c"), UTF_8);
    compiler.build(c, program);
    return new Stopwatch(program, limit);
  }

  /** Runs {@code executable} with no input. Throws if the time runs out. */
  Run time(Path executable, long codeBytes) throws IOException {
    Path report = program.resolveSibling("report");
    Path output = program.resolveSibling("output");
    Path errors = program.resolveSibling("errors");
    String seconds = String.valueOf(limit.toSeconds());
    ProcessBuilder command =
        new ProcessBuilder(program.toString(), report.toString(), seconds, executable.toString())
            .redirectInput(new File("/dev/null"))
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    if (Child.run(command) != 0) {
      throw new ToolException("cannot time a program: " + text(errors).strip());
    }
    List<String> words = Splitter.on(' ').splitToList(text(report));
    if (words.get(0).equals("late")) {
      throw new BenchmarkException("did not end within " + seconds + " s; --timeout allows more");
    }
    // A kernel that counts in ticks can report no time at all, which would leave no ratio.
    long time = Math.max(1, Long.parseLong(words.get(2)));
    return new Run(
        Integer.parseInt(words.get(1)),
        text(output),
        text(errors),
        (double) time / MICROSECONDS,
        Long.parseLong(words.get(3)),
        codeBytes);
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
