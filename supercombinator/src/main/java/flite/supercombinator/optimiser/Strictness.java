package flite.supercombinator.optimiser;

import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Demands;
import flite.supercombinator.analysis.Facts;
import flite.supercombinator.analysis.Flow;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates at once what is sure to be evaluated later, which saves building and updating a thunk.
 *
 * <pre>let a = f x in g a   ==>   case f x of a -> g a,   if g is strict</pre>
 *
 * That changes the order of evaluation, unless the body would have started with that variable
 * anyway. So it is not done to an F-lite value that may hide output, nor to one that may force a
 * selector thunk ahead of the code that consumes the selector's siblings. Expects supercombinator
 * form.
 */
public final class Strictness {
  private final Program program;
  private final Flow flow;
  private final Demands demands;

  private final @Nullable VariableStrictness variables;

  private Strictness(Program program, boolean ofVariables) {
    this.program = program;
    this.flow = new Flow(program);
    this.demands = new Demands(program, flow);
    this.variables = ofVariables ? new VariableStrictness(program, flow, demands) : null;
  }

  public static Program evaluateEarly(Program program) {
    return new Strictness(program, /* ofVariables= */ false).run();
  }

  /**
   * Also applies {@link VariableStrictness}, after which a case on a parameter is harder to see.
   */
  public static Program evaluateVariablesToo(Program program) {
    return new Strictness(program, /* ofVariables= */ true).run();
  }

  private Program run() {
    return program.mapBodies(each -> rewrite(each.body(), each.name(), /* isDeep= */ false));
  }

  /** {@code isDeep} says that the function has waited for a call of itself on the way here. */
  private Expr rewrite(Expr expr, Global owner, boolean isDeep) {
    if (expr instanceof Let let && isWorthEvaluating(let, isDeep)) {
      Var value = new Var(let.variable().name());
      Expr body = rewrite(let.body(), owner, isDeep || endsInCallOf(owner, let.value()));
      return Case.strict(
          rewrite(let.value(), owner, /* isDeep= */ false),
          value,
          Kind.ANY,
          new Let(let.variable(), value, body));
    }
    boolean deepens = expr instanceof Case match && endsInCallOf(owner, match.scrutinee());
    Expr rewritten =
        Trees.mapTails(
            expr,
            other -> rewrite(other, owner, /* isDeep= */ false),
            tail -> rewrite(tail, owner, isDeep || deepens));
    return variables == null ? rewritten : variables.evaluateBefore(expr, rewritten);
  }

  private boolean endsInCallOf(Global function, Expr expr) {
    return program.isTyped()
        && Trees.leaves(expr).stream()
            .anyMatch(leaf -> program.isCall(leaf) && ((Apply) leaf).function().equals(function));
  }

  private boolean isWorthEvaluating(Let let, boolean isDeep) {
    Var variable = let.variable();
    Demands.Demand demand = demands.ofLetBody(variable);
    if (program.isAllocation(let.value()) || !demand.strict().contains(variable)) {
      return false;
    }
    boolean keepsOrder = variable.equals(demand.first());
    return (keepsOrder || !isOrdered(let, demand)) && (isDeep || !flow.closesTailLoop(variable));
  }

  /** In Haskell only unsafe functions hide output in a value, and they promise no order. */
  private boolean isOrdered(Let let, Demands.Demand demand) {
    boolean forcesSelector =
        let.variable().isPinned()
            || Trees.freeVariables(let.value()).stream()
                .anyMatch(each -> flow.of(each).mayBeSelector());
    if (!program.isTyped()) {
      return forcesSelector || flow.of(let.variable()).mayHaveEffect();
    }
    return forcesSelector
        && demand.strict().stream()
            .anyMatch(each -> !each.equals(let.variable()) && mayBeSibling(flow.of(each)));
  }

  private static boolean mayBeSibling(Facts facts) {
    return facts.mayBeThunk() || facts.mayBe(Constructor.CONS);
  }
}
