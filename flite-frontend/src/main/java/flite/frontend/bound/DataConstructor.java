package flite.frontend.bound;

/**
 * A constructor as one file sees it. Its arity is final only when the whole file has been bound.
 * Those with the same name and arity are one constructor of Core, whichever file names them.
 */
public interface DataConstructor {
  /** The {@link #precedence} of a constructor that was not declared between its fields. */
  int PREFIX = -1;

  String name();

  int arity();

  /** Whether building a value evaluates this field. */
  boolean isStrict(int field);

  /** Returns the precedence with which {@code show} writes it infix, or {@link #PREFIX}. */
  int precedence();
}
