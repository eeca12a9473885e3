package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import java.time.Duration;

/**
 * What to measure.
 *
 * @param engines in the order that decides which ratios are reported
 * @param timeLimit for one run of one program
 */
public record Plan(
    ImmutableList<Benchmark> benchmarks,
    ImmutableList<Engine> engines,
    int runs,
    Duration timeLimit) {
  public boolean needsGhc() {
    return engines.stream().anyMatch(Engine::isGhc);
  }
}
