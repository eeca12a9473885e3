package flite.supercombinator.reroll;

import com.google.common.collect.Iterables;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Program;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the operand or argument that an expression evaluates before it does anything else. */
final class FirstNeeded {
  private static final int NONE = -1;

  private final Program program;

  /** For each function that has been looked at, the position of such a parameter. */
  private final Map<Global, Integer> parameters = new HashMap<>();

  FirstNeeded(Program program) {
    this.program = program;
  }

  /** Returns null if this is no operation or call, or if it is not known to have one. */
  @Nullable Expr in(Expr expr) {
    if (expr instanceof Operation operation) {
      return Iterables.find(operation.operands(), each -> !each.isNumber(), null);
    }
    if (!program.isCall(expr)) {
      return null;
    }
    int position = parameterOf(program.calleeOf(expr));
    return position == NONE ? null : ((Apply) expr).arguments().get(position);
  }

  private int parameterOf(Definition function) {
    Integer known = parameters.putIfAbsent(function.name(), NONE);
    if (known != null) {
      return known;
    }
    Expr first = function.body();
    while (first != null && !(first instanceof Var)) {
      first = start(first);
    }
    int position = function.parameters().indexOf(first);
    parameters.put(function.name(), position);
    return position;
  }

  private @Nullable Expr start(Expr expr) {
    if (expr instanceof Case match) {
      return match.scrutinee();
    }
    return expr instanceof Join join ? join.body() : in(expr);
  }
}
