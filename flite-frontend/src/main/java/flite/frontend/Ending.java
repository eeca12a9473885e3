package flite.frontend;

/** What a program does with the value of {@code main}. Each is a function of the prelude. */
public enum Ending {
  /** Shows it, unless it is {@code ()} or the program has written something. */
  AUTO("primRunAuto"),
  ALWAYS("primRunAlways"),
  NEVER("primRunNever"),
  /** Writes only a newline, as York's interpreter does. */
  YORK("primRunYork"),
  /** Shows it whatever was written, as York's interpreter does with {@code -v}. */
  YORK_VERBOSE("primRunYorkVerbose"),
  /** Shows it if the C file is built with {@code -DPRINT_RESULT}, as York's C back end does. */
  YORK_C("primRunYorkC");

  private final String function;

  Ending(String function) {
    this.function = function;
  }

  String function() {
    return function;
  }
}
