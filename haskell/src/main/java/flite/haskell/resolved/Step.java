package flite.haskell.resolved;

/** One part of a guard, one qualifier of a comprehension, or one statement of a {@code do}. */
public sealed interface Step {

  /** A condition or an action. */
  record Doing(Expression expression) implements Step {}

  /** {@code pattern <- source}. */
  record Drawing(Shape pattern, Expression source) implements Step {}

  /** {@code let bindings}. */
  record Defining(Bindings bindings) implements Step {}
}
