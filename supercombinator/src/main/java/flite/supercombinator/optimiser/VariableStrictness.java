package flite.supercombinator.optimiser;

import com.google.common.collect.Lists;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Join;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Demands;
import flite.supercombinator.analysis.Facts;
import flite.supercombinator.analysis.Flow;
import flite.supercombinator.analysis.FreeVariables;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the variables to evaluate a little sooner, at a place from which more code can see that
 * they have been.
 *
 * <pre>
 * join j = (... x ...) in case x of ...   ==>   case x of x -> join j = ... in case x of ...
 * count n xs                              ==>   case n of n -> count n xs
 * </pre>
 *
 * The second is for a number that a loop is sure to evaluate, which can then stay in a register.
 */
final class VariableStrictness {
  private final Program program;
  private final Flow flow;
  private final Demands demands;
  private final FreeVariables free = new FreeVariables();

  VariableStrictness(Program program, Flow flow, Demands demands) {
    this.program = program;
    this.flow = flow;
    this.demands = demands;
  }

  /** Returns what a node has become, with those evaluations before it. */
  Expr evaluateBefore(Expr node, Expr rewritten) {
    Expr result = rewritten;
    for (Var each : Lists.reverse(variablesFor(node))) {
      result = Case.strict(each, new Var(each.name()), Kind.ANY, result);
    }
    return result;
  }

  private List<Var> variablesFor(Expr node) {
    if (node instanceof Join join
        && Trees.underJoins(join) instanceof Case match
        && match.scrutinee() instanceof Var subject
        && flow.mayBeThunk(subject)
        && free.of(join.target()).contains(subject)) {
      return List.of(subject);
    }
    return program.isTyped() && program.isCall(node) ? numbersFor((Apply) node) : List.of();
  }

  private List<Var> numbersFor(Apply call) {
    Definition callee = program.calleeOf(call);
    List<Var> numbers = new ArrayList<>();
    if (!flow.callGraph().isLoopBreaker(callee.name())) {
      return numbers;
    }
    Demands.Demand demand = demands.ofFunction(callee.name());
    for (int i = 0; i < callee.arity(); i++) {
      Var parameter = callee.parameters().get(i);
      Facts facts = flow.of(parameter);
      if (call.arguments().get(i) instanceof Var argument
          && flow.mayBeThunk(argument)
          && (facts.isSurely(Kind.INTEGER) || facts.isSurely(Kind.REAL))
          && demand.strict().contains(parameter)
          && (parameter.equals(demand.first()) || !flow.of(argument).mayBeSelector())
          && !flow.closesTailLoop(argument, callee.name())) {
        numbers.add(argument);
      }
    }
    return numbers;
  }
}
