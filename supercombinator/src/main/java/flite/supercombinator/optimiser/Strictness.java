package flite.supercombinator.optimiser;

import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Demands;
import flite.supercombinator.analysis.Flow;

/**
 * Evaluates at once what is sure to be evaluated later, which saves building and updating a thunk.
 *
 * <pre>let a = f x in g a   ==>   case f x of a -> g a,   if g is strict</pre>
 *
 * That changes the order of evaluation, unless the body would have started with that variable
 * anyway. So it is not done to a value that may hide output, nor to one that may force a selector
 * thunk ahead of the code that consumes the selector's siblings. Expects supercombinator form.
 */
public final class Strictness {
  private final Program program;
  private final Flow flow;
  private final Demands demands;

  private Strictness(Program program) {
    this.program = program;
    this.flow = new Flow(program);
    this.demands = new Demands(program, flow);
  }

  public static Program evaluateEarly(Program program) {
    Strictness pass = new Strictness(program);
    return program.mapBodies(each -> pass.rewrite(each.body()));
  }

  private Expr rewrite(Expr expr) {
    if (expr instanceof Let let && isWorthEvaluating(let)) {
      Var value = new Var(let.variable().name());
      return Case.strict(
          rewrite(let.value()),
          value,
          Kind.ANY,
          new Let(let.variable(), value, rewrite(let.body())));
    }
    return Trees.mapChildren(expr, this::rewrite);
  }

  private boolean isWorthEvaluating(Let let) {
    Var variable = let.variable();
    Demands.Demand demand = demands.ofLetBody(variable);
    if (program.isAllocation(let.value()) || !demand.strict().contains(variable)) {
      return false;
    }
    boolean keepsOrder = variable.equals(demand.first());
    return (keepsOrder || !isOrdered(let)) && !flow.closesTailLoop(variable);
  }

  private boolean isOrdered(Let let) {
    return flow.of(let.variable()).mayHaveEffect()
        || let.variable().isPinned()
        || Trees.freeVariables(let.value()).stream()
            .anyMatch(each -> flow.of(each).mayBeSelector());
  }
}
