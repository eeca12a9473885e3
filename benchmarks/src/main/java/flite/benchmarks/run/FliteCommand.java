package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import flite.benchmarks.report.BuildTime;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Child;
import flite.cbackend.host.ShellWords;
import flite.cbackend.host.ToolException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The {@code flite} command as users have it: the prelinked jar, and the script that starts a JVM
 * on it. A build through it costs what theirs does.
 */
record FliteCommand(Path script, Path jar) {
  // The launcher names the two files through these system properties.
  private static final String SCRIPT = "flite.start";
  private static final String JAR = "flite.jar";

  // The exit codes with which flite blames the source or its flags.
  private static final int INPUT = 1;
  private static final int USAGE = 2;

  static FliteCommand find() {
    return new FliteCommand(
        file(SCRIPT, "../cli/src/main/dist/lib/flite/start"), file(JAR, "../cli/target/flite.jar"));
  }

  private static Path file(String property, String fromThisModule) {
    Path file = Path.of(System.getProperty(property, fromThisModule)).toAbsolutePath();
    if (!Files.isRegularFile(file)) {
      throw new ToolException("cannot find '" + file + "', which is a part of the compiler");
    }
    return file;
  }

  /** The options with which another JVM finds this command. */
  ImmutableList<String> properties() {
    return ImmutableList.of("-D" + SCRIPT + "=" + script, "-D" + JAR + "=" + jar);
  }

  /** The first use of a jar makes its archive of classes, for which no build should be charged. */
  void warmUp() {
    new Tool(command(), "flite is started by a shell script.").run("--version");
  }

  /** Builds from nothing, with every run-time check on. */
  BuildTime build(Benchmark benchmark, List<String> options, Path program, Stopwatch stopwatch)
      throws IOException {
    List<String> line = line("build", options, program);
    line.add(benchmark.source().toAbsolutePath().toString());
    ProcessBuilder process = benchmark.buildProcess(line);
    configure(process.environment(), benchmark);
    Stopwatch.Reading reading = stopwatch.time(process);
    check("build", reading.run().status(), reading.run().errors());
    return reading.asBuildTime();
  }

  /**
   * Writes the C file for a board. The command starts beside the source, since an image holds the
   * source's path for its faults, and its size must not depend on where the program is kept.
   */
  void writeC(Path source, List<String> options, Path file) {
    List<String> line = line("c", options, file.toAbsolutePath());
    String name = source.getFileName().toString();
    line.addAll(List.of("--word-size=32", name.startsWith("-") ? "./" + name : name));
    Child.Outcome outcome =
        Child.capture(
            new ProcessBuilder(line)
                .directory(source.toAbsolutePath().resolveSibling(".").toFile()));
    check("c", outcome.status(), outcome.output());
  }

  private List<String> line(String verb, List<String> options, Path output) {
    List<String> line = new ArrayList<>(command());
    line.add(verb);
    line.addAll(options);
    line.addAll(List.of("-o", output.toString()));
    return line;
  }

  private static void check(String verb, int status, String errors) {
    if (status == INPUT || status == USAGE) {
      throw BenchmarkException.doesNotCompile(errors);
    } else if (status != 0) {
      throw new ToolException(("'flite " + verb + "' failed\n" + errors).strip());
    }
    NativeMarks.checkObeyed(errors);
  }

  private static void configure(Map<String, String> environment, Benchmark benchmark) {
    environment.put("FLITE_NO_CACHE", "1");
    environment.merge(
        "CFLAGS", ShellWords.join(benchmark.cFlags()), (usual, own) -> usual + " " + own);
    environment.computeIfPresent("CC", (name, compiler) -> fromAnyFolder(compiler));
  }

  /** A build may run in the program's folder, where a relative path would mean something else. */
  private static String fromAnyFolder(String command) {
    List<String> words = new ArrayList<>(CCompiler.words(command));
    if (!words.isEmpty() && words.get(0).contains("/")) {
      words.set(0, Path.of(words.get(0)).toAbsolutePath().toString());
    }
    return ShellWords.join(words);
  }

  private ImmutableList<String> command() {
    return ImmutableList.of("sh", script.toString(), jar.toString());
  }
}
