package flite.benchmarks.run;

import flite.benchmarks.report.BuildTime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds programs with {@code ghc -O2}, from copies in UTF-8, the one encoding that it reads. */
final class Ghc {
  private static final Tool TOOL =
      new Tool(
          List.of("ghc", "-O2"),
          "Install GHC (Debian, Ubuntu: apt install ghc), or leave it out with --engines.");

  /** A program's flags may define this for flite's sake. GHC has its own value for it. */
  private static final String OWN_MACRO = "-D__GLASGOW_HASKELL__(=.*)?";

  /** The runtime takes its options from GHCRTS alone, so every argument is the program's. */
  private static final String RUNTIME_OPTIONS = "-rtsopts=ignore";

  private Ghc() {}

  static String setting() {
    return "GHC " + TOOL.run("--numeric-version") + " -O2";
  }

  /** Builds from nothing, with its working files beside {@code program}. */
  static BuildTime build(Benchmark benchmark, Path program, Stopwatch stopwatch)
      throws IOException {
    Path sources = program.resolveSibling("sources");
    List<String> line = new ArrayList<>(TOOL.command());
    // Modules come from the copies. A file that is included from outside them is found by -I.
    line.addAll(List.of("-v0", RUNTIME_OPTIONS, "-i", "-i" + sources, "-I."));
    benchmark.flags().stream().filter(flag -> !flag.matches(OWN_MACRO)).forEach(line::add);
    line.addAll(List.of("-outputdir", program.resolveSibling("objects").toString()));
    line.addAll(List.of("-o", program.toString(), copySources(benchmark, sources).toString()));

    Stopwatch.Reading reading = stopwatch.time(benchmark.buildProcess(line));
    if (reading.run().status() != 0) {
      String errors = reading.run().errors().replace(sources + "/", "").strip();
      throw BenchmarkException.doesNotCompile(errors + "\n" + advice(benchmark));
    }
    return reading.asBuildTime();
  }

  /** Makes the folder {@code copies}, and returns the main module in it. */
  private static Path copySources(Benchmark benchmark, Path copies) throws IOException {
    if (!benchmark.isFolder()) {
      String text = SavedText.read(benchmark.twin().orElse(benchmark.source()));
      return Files.writeString(
          Files.createDirectory(copies).resolve(benchmark.name() + ".hs"), text);
    }
    FileTree.copy(benchmark.path(), copies);
    for (Path file : FileTree.walk(copies)) {
      if (file.toString().matches("(?s).*\\.l?hs") && Files.isRegularFile(file)) {
        SavedText.replace(file, SavedText.read(file));
      }
    }
    return copies.resolve(benchmark.source().getFileName());
  }

  private static String advice(Benchmark benchmark) {
    return benchmark.isHaskell()
        ? "An extension that only flite has always on can be named in %s.flags."
            .formatted(benchmark.name())
        : "If it is not Haskell, put a twin in %s.ghc.hs, or leave out GHC with --engines."
            .formatted(benchmark.name());
  }
}
