package flite.frontend.lower;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Var;
import org.jspecify.annotations.Nullable;

/**
 * The code that follows when a match or a guard fails. It stands in place if there is just one way
 * to reach it, or if it is trivial. Otherwise it becomes a join point.
 *
 * @param exit what to put at each place that fails
 */
record FallThrough(Expr target, Expr exit, @Nullable Var label) {

  /** Prepares to reach {@code target} from as many places as {@code exits}. */
  static FallThrough to(Expr target, int exits) {
    if (exits <= 1 || isTrivial(target)) {
      return new FallThrough(target, target, null);
    }
    Var label = new Var("next");
    return new FallThrough(target, new Jump(label, ImmutableList.of()), label);
  }

  private static boolean isTrivial(Expr expr) {
    return expr.isAtom() || expr instanceof Fail || expr instanceof Jump;
  }

  /** Completes the code that holds the exits. */
  Expr around(Expr body) {
    return label == null ? body : new Join(label, ImmutableList.of(), target, body);
  }
}
