package flite.benchmarks.run;

/** A program cannot be found, built or run, or its output is wrong. The message is for users. */
public final class BenchmarkException extends RuntimeException {
  BenchmarkException(String message) {
    super(message);
  }

  static BenchmarkException doesNotCompile(String diagnostics) {
    return new BenchmarkException("does not compile\n" + diagnostics.strip());
  }
}
