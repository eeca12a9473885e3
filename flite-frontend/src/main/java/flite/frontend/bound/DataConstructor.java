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

  /**
   * Whether this is a newtype round a function, as parsers and state monads are. It has no box,
   * which would hide the function from the optimiser, and which only {@code show} could miss.
   */
  boolean isTransparent();

  /** Returns the precedence with which {@code show} writes it infix, or {@link #PREFIX}. */
  int precedence();
}
