package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import java.time.Duration;

/**
 * What to measure.
 *
 * @param engines in the order that decides which ratios are reported
 * @param asFlite whether flite reads every program as F-lite
 * @param timeLimit for one run of one program
 */
public record Plan(
    ImmutableList<Benchmark> benchmarks,
    ImmutableList<Engine> engines,
    boolean asFlite,
    int runs,
    Duration timeLimit) {
  public boolean needsGhc() {
    return engines.stream().anyMatch(Engine::isGhc);
  }

  /** Returns what the {@code flite} command is told, for one of its engines. */
  ImmutableList<String> options(Benchmark benchmark, Engine engine) {
    ImmutableList.Builder<String> options = ImmutableList.builder();
    options.addAll(benchmark.flags()).addAll(engine.options().flags());
    if (benchmark.isHaskell()) {
      options.add("--language=haskell");
    } else if (asFlite) {
      options.add("--language=flite");
    }
    return options.build();
  }
}
