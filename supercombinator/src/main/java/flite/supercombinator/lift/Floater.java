package flite.supercombinator.lift;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Binding;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Signature.Effect;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Demands;
import flite.supercombinator.analysis.Flow;
import flite.supercombinator.analysis.FreeVariables;
import flite.supercombinator.analysis.Size;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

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
