package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import flite.benchmarks.report.BuildTime;
import flite.cbackend.host.CCompiler;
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
  BuildTime build(Benchmark benchmark, Engine engine, Path program, Stopwatch stopwatch)
      throws IOException {
    List<String> line = new ArrayList<>(command());
    line.add("build");
    line.addAll(benchmark.flags());
    if (benchmark.isHaskell()) {
      line.add("--language=haskell");
    }
    if (engine.isTemplate()) {
      line.add("--machine=template");
    }
    line.add(engine.skipsOptimiser() ? "-O0" : "-O2");
    line.addAll(List.of("-o", program.toString(), benchmark.source().toAbsolutePath().toString()));

    ProcessBuilder process = benchmark.buildProcess(line);
    configure(process.environment(), benchmark);
    Stopwatch.Reading reading = stopwatch.time(process);
    String errors = reading.run().errors();
    return switch (reading.run().status()) {
      case 0 -> reading.asBuildTime();
      case INPUT, USAGE -> throw BenchmarkException.doesNotCompile(errors);
      default -> throw new ToolException(("'flite build' failed\n" + errors).strip());
    };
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
