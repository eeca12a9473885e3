package flite.core;

import com.google.common.collect.ImmutableList;

/**
 * A data constructor. Two may share a name, but never a number.
 *
 * @param number its index in {@link Program#constructors()}
 */
public record Constructor(String name, int arity, int number) implements Pattern {
  public static final Constructor FALSE = new Constructor("False", 0, 0);
  public static final Constructor TRUE = new Constructor("True", 0, 1);
  public static final Constructor NIL = new Constructor("Nil", 0, 2);
  public static final Constructor CONS = new Constructor("Cons", 2, 3);

  /** The constructors that the engines themselves build. Every program's list starts with them. */
  public static final ImmutableList<Constructor> BUILT_IN =
      ImmutableList.of(FALSE, TRUE, NIL, CONS);

  public static Constructor of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Constructor constructor && number == constructor.number;
  }

  @Override
  public int hashCode() {
    return number;
  }
}
