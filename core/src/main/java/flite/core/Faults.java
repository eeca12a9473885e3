package flite.core;

/**
 * The wording of faults, which the C runtime repeats. A fault is one line on standard error: {@link
 * #PREFIX}, then its message.
 */
public final class Faults {
  public static final int EXIT_CODE = 3;
  public static final int OUT_OF_MEMORY_EXIT_CODE = 4;

  public static final String PREFIX = "fault: ";
  public static final String INFINITE_LOOP = "infinite loop: a value depends on itself";
  public static final String DIVISION_BY_ZERO = "division by zero";
  public static final String NEGATIVE_SHIFT = "shift by a negative count";

  public static final String AN_INTEGER = "an integer";
  public static final String A_CONSTRUCTOR = "a constructor";
  public static final String A_FUNCTION = "a function";

  private Faults() {}

  /** Returns the message for a value of the wrong kind, given two of the descriptions here. */
  public static String typeError(String expected, String found) {
    return "type error: expected " + expected + ", found " + found;
  }

  public static String describe(Constructor constructor) {
    return "the constructor " + constructor.name();
  }

  public static String describe(Kind expected) {
    return expected == Kind.INTEGER ? AN_INTEGER : A_CONSTRUCTOR;
  }
}
