package flite.benchmarks.run;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import flite.benchmarks.run.Venue.Executable;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.ToolException;
import flite.core.WordSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The machine that we run on. */
final class HostVenue implements Venue {
  private static final Tool GHC =
      new Tool(
          List.of("ghc", "-O2"),
          "Install GHC (Debian, Ubuntu: apt install ghc), or leave it out with --engines.");
  private static final Tool SIZE =
      new Tool(List.of("size"), "Install binutils (Debian, Ubuntu: apt install binutils).");

  private final CCompiler compiler = hostCompiler();
  private final List<String> setting = new ArrayList<>();
  private final Stopwatch stopwatch;

  /** Tries out the tools that the plan needs, and keeps its working files in {@code folder}. */
  HostVenue(Plan plan, Path folder) throws IOException {
    setting.add(Setting.hardware());
    setting.add(Setting.of(compiler));
    if (plan.engines().contains(Engine.GHC)) {
      setting.add("GHC " + GHC.run("--numeric-version") + " -O2");
    }
    stopwatch = Stopwatch.build(compiler, folder, plan.timeLimit());
  }

  private static CCompiler hostCompiler() {
    try {
      return CCompiler.forHost();
    } catch (IllegalArgumentException e) {
      throw new ToolException("cannot make sense of CC or CFLAGS: " + e.getMessage(), e);
    }
  }

  @Override
  public Optional<String> board() {
    return Optional.empty();
  }

  @Override
  public String setting() {
    return String.join("; ", setting);
  }

  @Override
  public Optional<Path> expectedOutput(Benchmark benchmark) {
    return benchmark.expectedOutput();
  }

  @Override
  public Executable build(Benchmark benchmark, Engine engine, Path folder) throws IOException {
    Path program = folder.resolve("program");
    if (engine == Engine.GHC) {
      buildWithGhc(benchmark, folder, program);
    } else {
      byte[] source = Files.readAllBytes(benchmark.source());
      compiler.build(engine.emitC(benchmark.source(), source, WordSize.EITHER), program);
    }
    long codeBytes = codeBytes(program);
    return () -> stopwatch.time(program, codeBytes);
  }

  /** GHC gets a copy in UTF-8, the one encoding that it reads. */
  private static void buildWithGhc(Benchmark benchmark, Path folder, Path program)
      throws IOException {
    String text = SavedText.read(benchmark.haskellSource());
    Path source = Files.writeString(folder.resolve(benchmark.name() + ".hs"), text);
    String advice =
        "\nIf it is not a Haskell program, put a twin in %s.ghc.hs, or leave out GHC with --engines."
            .formatted(benchmark.name());
    try {
      GHC.run("-v0", "-outputdir", folder.toString(), "-o", program.toString(), source.toString());
    } catch (ToolException e) {
      throw new BenchmarkException(e.getMessage() + advice);
    }
  }

  /** Instructions, constants and initialised data: the first two figures that "size" gives. */
  private static long codeBytes(Path program) {
    return Splitter.on(CharMatcher.whitespace())
        .splitToStream(SIZE.run(program.toString()))
        .map(Longs::tryParse)
        .filter(Objects::nonNull)
        .limit(2)
        .mapToLong(Long::longValue)
        .sum();
  }
}
