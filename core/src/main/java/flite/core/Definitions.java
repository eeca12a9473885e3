package flite.core;

import flite.core.Expr.Apply;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;

/**
 * A way to look up definitions, and what that tells of an expression. A {@link Program} is one, and
 * so is a pass's view of the program that it is making.
 */
public interface Definitions {
  Definition definition(Global name);

  /** Whether this names a definition that has parameters. */
  default boolean isFunction(Expr expr) {
    return expr instanceof Global name && definition(name).arity() > 0;
  }

  /** Whether this gives a global function exactly its arguments. */
  default boolean isCall(Expr expr) {
    return expr instanceof Apply apply
        && apply.function() instanceof Global name
        && apply.arguments().size() == definition(name).arity();
  }

  /** Returns the function of a call or a closure. */
  default Definition calleeOf(Expr application) {
    return definition((Global) ((Apply) application).function());
  }

  /** Whether this gives a global function too few arguments, and so is a value and not a call. */
  default boolean isClosure(Expr expr) {
    return expr instanceof Apply apply
        && apply.function() instanceof Global name
        && apply.arguments().size() < definition(name).arity();
  }

  /** Whether a let that binds this builds a value at once, and not a thunk. */
  default boolean isAllocation(Expr expr) {
    return (expr instanceof Construct && !expr.isAtom()) || isClosure(expr);
  }
}
