package flite.benchmarks.run;

import flite.benchmarks.report.BuildTime;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.ToolException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The machine that we run on. */
final class HostVenue implements Venue {
  private final CCompiler compiler = hostCompiler();
  private final List<String> setting = new ArrayList<>();
  private final FliteCommand flite = FliteCommand.find();
  private final Map<Benchmark, Binary> builtByGhc = new HashMap<>();
  private final Plan plan;
  private final Stopwatch stopwatch;

  private record Binary(Benchmark benchmark, Path file, BuildTime time) {}

  /** Tries out the tools that the plan needs, and keeps its working files in {@code folder}. */
  HostVenue(Plan plan, Path folder) throws IOException {
    setting.add(Setting.hardware());
    setting.add(Setting.of(List.of(compiler)));
    if (plan.needsGhc()) {
      setting.add(Ghc.setting());
    }
    this.plan = plan;
    stopwatch = Stopwatch.build(compiler, folder);
    flite.warmUp();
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
  public Optional<String> obstacle(Benchmark benchmark) {
    return Optional.empty();
  }

  @Override
  public Optional<Path> expectedOutput(Benchmark benchmark) {
    return benchmark.expectedOutput();
  }

  @Override
  public Build build(Benchmark benchmark, Engine engine, Path folder) throws IOException {
    Binary binary = binary(benchmark, engine, folder.resolve("program"));
    Optional<String> area =
        engine == Engine.GHC_TUNED
            ? Optional.of(
                AllocationArea.best(size -> run(binary, Optional.of(size)).orThrow().cost()))
            : Optional.empty();
    return new Build(
        () -> run(binary, area),
        StoredSize.of(binary.file()),
        /* imageBytes= */ Optional.empty(),
        Optional.of(binary.time()),
        area);
  }

  /** GHC's two engines share one executable. */
  private Binary binary(Benchmark benchmark, Engine engine, Path file) throws IOException {
    if (!engine.isGhc()) {
      List<String> options = plan.options(benchmark, engine);
      return new Binary(benchmark, file, flite.build(benchmark, options, file, stopwatch));
    }
    Binary binary = builtByGhc.get(benchmark);
    if (binary == null) {
      binary = new Binary(benchmark, file, Ghc.build(benchmark, file, stopwatch));
      builtByGhc.put(benchmark, binary);
    }
    return binary;
  }

  /** Each run of a folder gets a fresh copy to work in, so that none sees what another wrote. */
  private Run run(Binary binary, Optional<String> allocationArea) throws IOException {
    Benchmark benchmark = binary.benchmark();
    ProcessBuilder process = new ProcessBuilder(binary.file().toString());
    process.command().addAll(benchmark.arguments());
    process.environment().put("GHCRTS", allocationArea.map(size -> "-A" + size).orElse(""));
    benchmark.input().ifPresent(file -> process.redirectInput(file.toFile()));
    try (Scratch scratch = Scratch.create()) {
      if (benchmark.isFolder()) {
        Path copy = scratch.resolve(benchmark.name());
        FileTree.copy(benchmark.path(), copy);
        process.directory(copy.toFile());
      }
      return stopwatch.time(process, plan.timeLimit()).run();
    }
  }
}
