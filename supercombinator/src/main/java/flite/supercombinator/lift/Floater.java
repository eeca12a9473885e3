package flite.supercombinator.lift;

import flite.core.Expr;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;

/**
 * Makes a constant of a let that depends on no argument, so that the calls of its function share
 * the work. Haskell programs count on that for their tables.
 *
 * <pre>
 * nth n = let primes = sieve [2 ..] in primes !! n   ==>   nth n = primes !! n;  primes = sieve [2 ..]
 * </pre>
 *
 * Expects no lambdas.
 */
public final class Floater {
  private final SharedWork work;

  private Floater(Program program) {
    this.work = new SharedWork(program);
  }

  public static Program floatOut(Program program) {
    if (!program.isTyped()) {
      return program;
    }
    Floater pass = new Floater(program);
    return pass.work.rewrite(pass::rewrite);
  }

  private Expr rewrite(Expr expr) {
    if (expr instanceof Let let && work.isClosed(let.variable(), let.value())) {
      return floated(let.variable(), let.value(), let.body());
    }
    if (expr instanceof LetRec let && let.bindings().size() == 1) {
      Var variable = let.bindings().get(0).variable();
      Expr knot = new LetRec(let.bindings(), variable);
      if (work.isClosed(variable, knot) && work.isWorthSharing(knot)) {
        return floated(variable, knot, let.body());
      }
    }
    return Trees.mapChildren(expr, this::rewrite);
  }

  private Expr floated(Var variable, Expr value, Expr body) {
    Expr shared = work.isWorthSharing(value) ? work.share(variable, value) : value;
    work.noteClosed(variable, shared);
    return new Let(variable, shared, rewrite(body));
  }
}
