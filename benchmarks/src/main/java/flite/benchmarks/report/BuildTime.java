package flite.benchmarks.report;

/**
 * What one build took, from its source to an executable.
 *
 * @param processorSeconds summed over all its processes and threads, so it may exceed the other
 */
public record BuildTime(double elapsedSeconds, double processorSeconds) {}
