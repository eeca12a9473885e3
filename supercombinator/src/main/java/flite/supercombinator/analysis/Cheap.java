package flite.supercombinator.analysis;

import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Real;
import flite.core.Kind;
import flite.core.Signature.Guard;
import flite.core.Signature.Representation;
import flite.core.Trees;

/**
 * Recognises a few steps of arithmetic that cannot fail once their variables hold integers. Doing
 * them at once then costs less than building the thunk that would put them off.
 */
public final class Cheap {
  private static final int MOST_STEPS = 14;

  private int steps;

  private Cheap() {}

  /** Whether {@code expr} is cheap and safe when each of its free variables is an integer. */
  public static boolean onIntegers(Expr expr) {
    return !expr.isAtom() && new Cheap().admits(expr);
  }

  /** Whether this is an operation that can be done early, or not at all, with no one the wiser. */
  public static boolean isTotal(Expr expr) {
    if (!(expr instanceof Operation operation) || !operation.signature().isPure()) {
      return false;
    }
    Guard guard = operation.signature().guard();
    return guard == Guard.NONE
        || (Trees.last(operation.operands()) instanceof Literal last && guard.admits(last.value()));
  }

  private boolean admits(Expr expr) {
    if (expr instanceof Case match) {
      if (++steps > MOST_STEPS || !admits(match.scrutinee())) {
        return false;
      }
      boolean isTest =
          match.scrutinee() instanceof Operation operation && operation.signature().isTest();
      if (isTest) {
        return match.expected() != Kind.INTEGER
            && admitsBranch(match, true)
            && admitsBranch(match, false);
      }
      return match.alternatives().isEmpty()
          && (match.expected() == Kind.ANY || match.expected() == Kind.INTEGER)
          && !(match.scrutinee() instanceof Construct || match.scrutinee() instanceof Case)
          && admits(match.fallback());
    }
    if (expr instanceof Operation operation) {
      return isTotal(operation)
          && operation.signature().takesOnlyIntegers()
          && operation.signature().result() != Representation.REAL;
    }
    return expr.isAtom() && !(expr instanceof Global || expr instanceof Real);
  }

  private boolean admitsBranch(Case match, boolean truth) {
    Expr branch = match.branchFor(Constructor.of(truth));
    // The test's result is no integer, so the branch must not use it.
    return admits(branch) && !Trees.freeVariables(branch).contains(match.binder());
  }
}
