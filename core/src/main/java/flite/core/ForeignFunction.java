package flite.core;

import com.google.common.collect.ImmutableList;

/**
 * One foreign declaration, as C sees it. Core knows it only by its number: each side leaves the
 * arguments or the result in numbered slots, and {@link Primitive#CALL} makes the call.
 *
 * @param number counts from 1, over the whole program
 * @param symbol its name in C, or empty if it has none
 */
public record ForeignFunction(
    int number, Form form, String symbol, ImmutableList<CType> parameters, CType result) {

  /** The most C functions that stand for Haskell's in one declaration. */
  private static final int MOST_CALLBACKS = 64;

  /** What the call of such a number does. */
  public enum Form {
    /** Calls the symbol. */
    CALL,
    /** Gives the symbol's address. */
    ADDRESS,
    /** Calls its first argument with the others. */
    DYNAMIC,
    /** Given n, gives the n-th C function of this type that calls Haskell, or null. */
    WRAPPER,
    /** Nothing: the symbol is a C function that calls Haskell. */
    EXPORT
  }

  /** How a value lies in the slots. */
  public enum Slot {
    NONE(0),
    INTEGER(1),
    /** An integer of 64 bits, which is in halves if words have 32. */
    WIDE(2),
    REAL(1),
    ADDRESS(1);

    private final int count;

    Slot(int count) {
      this.count = count;
    }

    public int count() {
      return count;
    }
  }

  /** A type that can be marshalled, and how C writes it. */
  public record CType(String spelling, Slot slot) {
    public static final CType VOID = new CType("void", Slot.NONE);
    public static final CType POINTER = new CType("void *", Slot.ADDRESS);
    public static final CType FUNCTION = new CType("flite_function", Slot.ADDRESS);
  }

  public boolean callsHaskell() {
    return form == Form.WRAPPER || form == Form.EXPORT;
  }

  /** Returns the number by which C asks for its first Haskell function. Any others follow. */
  public int firstCallback() {
    return number * MOST_CALLBACKS;
  }

  /** Returns the first slot of a parameter or, given their count, how many slots they all take. */
  public int slotOf(int parameter) {
    return parameters.stream().limit(parameter).mapToInt(each -> each.slot().count()).sum();
  }
}
