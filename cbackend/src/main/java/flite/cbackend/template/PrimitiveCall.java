package flite.cbackend.template;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A primitive applied like a function, so that all its uses share the code that evaluates operands.
 *
 * <pre>case a of !x -> case b of !y -> x + y   ==>   (+) a b</pre>
 */
record PrimitiveCall(Primitive primitive, ImmutableList<Expr> arguments) {

  /** Recognises an operation under cases that evaluate its operands, from the left, and no more. */
  static Optional<PrimitiveCall> of(Expr expr) {
    List<Case> evaluations = new ArrayList<>();
    while (expr instanceof Case match && evaluatesAnAtom(match)) {
      evaluations.add(match);
      expr = match.fallback();
    }
    if (!(expr instanceof Operation operation)
        || operation.operands().isEmpty()
        || !operation.signature().takesOnlyIntegers()) {
      return Optional.empty();
    }
    List<Expr> arguments = new ArrayList<>(operation.operands());
    int previous = -1;
    for (Case evaluation : evaluations) {
      int place = arguments.indexOf(evaluation.binder());
      if (place <= previous) {
        return Optional.empty();
      }
      previous = place;
    }
    for (Case evaluation : Lists.reverse(evaluations)) {
      Collections.replaceAll(arguments, evaluation.binder(), evaluation.scrutinee());
    }
    return Optional.of(new PrimitiveCall(operation.primitive(), ImmutableList.copyOf(arguments)));
  }

  private static boolean evaluatesAnAtom(Case match) {
    return match.expected() == Kind.INTEGER
        && match.alternatives().isEmpty()
        && match.scrutinee().isAtom();
  }

  /** Returns the body of the shared function. */
  static Expr body(Primitive primitive, List<Var> parameters) {
    return new Operation(primitive, ImmutableList.copyOf(parameters))
        .evaluatingOperands(unused -> false, ready -> ready);
  }
}
