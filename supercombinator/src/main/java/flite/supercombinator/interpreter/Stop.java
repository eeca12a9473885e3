package flite.supercombinator.interpreter;

import flite.core.Faults;
import flite.supercombinator.interpreter.Value.Data;

/** Ends a run before the program has a value, unless it is a fault and meets a handler. */
final class Stop extends RuntimeException {

  private final int exitCode;

  private final boolean canBeCaught;

  private Stop(int exitCode, String message) {
    this(exitCode, message, /* canBeCaught= */ false);
  }

  private Stop(int exitCode, String message, boolean canBeCaught) {
    super(message, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.exitCode = exitCode;
    this.canBeCaught = canBeCaught;
  }

  static Stop fault(String message) {
    return new Stop(Faults.EXIT_CODE, message, /* canBeCaught= */ true);
  }

  /** A fault after which the program cannot go on, as when a standard stream has failed. */
  static Stop fatal(String message) {
    return new Stop(Faults.EXIT_CODE, message);
  }

  static Stop typeError(String expected, Object found) {
    String description =
        found instanceof Data data
            ? Faults.describe(data.constructor)
            : found instanceof Long ? Faults.AN_INTEGER : Faults.A_FUNCTION;
    return fault(Faults.typeError(expected, description));
  }

  /** Nobody reads the output any more, which is no fault. */
  static Stop quietly() {
    return new Stop(0, "");
  }

  /** The {@code area}, "heap" or "stack", has reached the limit that its option sets. */
  static Stop outOf(String area, long limit) {
    return new Stop(
        Faults.OUT_OF_MEMORY_EXIT_CODE,
        "out of %1$s: the limit is %2$s; raise it with --%1$s".formatted(area, size(limit)));
  }

  /** The {@code area} has filled Java's own heap before reaching its limit. */
  static Stop outOfJavaMemory(String area) {
    long limit = Runtime.getRuntime().maxMemory() >> 20 << 20;
    return new Stop(
        Faults.OUT_OF_MEMORY_EXIT_CODE,
        ("out of %1$s: Java's limit is %2$s, whatever --%1$s says;"
                + " raise it with -Xmx in JDK_JAVA_OPTIONS")
            .formatted(area, size(limit)));
  }

  static Stop outOfSteps(long limit) {
    return new Stop(Faults.OUT_OF_MEMORY_EXIT_CODE, "out of steps: the limit is " + limit);
  }

  boolean canBeCaught() {
    return canBeCaught;
  }

  int exitCode() {
    return exitCode;
  }

  /** Returns a size as the options take it. */
  private static String size(long bytes) {
    for (int unit = 3; unit > 0; unit--) {
      if (bytes != 0 && bytes % (1L << (10 * unit)) == 0) {
        return (bytes >> (10 * unit)) + "KMG".substring(unit - 1, unit);
      }
    }
    return bytes + " bytes";
  }
}
