package flite.core;

/** The width of the target's words. An integer has three bits fewer. */
public enum WordSize {
  BITS_32,
  BITS_64,
  /** Left to the C compiler, so the program must be right for both. The interpreter takes 64. */
  EITHER;

  /** Returns the width of an integer, the larger one if that is left open. */
  public int integerBits() {
    return this == BITS_32 ? 29 : 61;
  }

  /** Returns {@code value} wrapped to the width of an integer. */
  public long wrap(long value) {
    int spare = Long.SIZE - integerBits();
    return value << spare >> spare;
  }

  public boolean fits(long value) {
    return wrap(value) == value;
  }
}
