package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import java.time.Duration;

/**
 * What to measure.
 *
 * @param engines the last is the baseline of the ratios
 * @param timeLimit for one run of one program
 */
public record Plan(
    ImmutableList<Benchmark> benchmarks,
    ImmutableList<Engine> engines,
    int runs,
    Duration timeLimit) {}
