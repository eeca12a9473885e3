package flite.supercombinator.lift;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Trees;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Leaves only an atom, a call or an operation as a scrutinee, and only an atom as a function.
 *
 * <pre>
 * case (if c then f x else y) of alternatives
 *   ==>   join k r = case r of alternatives
 *         in if c then (case f x of v -> k v) else (case y of v -> k v)
 * </pre>
 *
 * The simplifier does this and much more, so this pass runs only in its absence. Expects arguments
 * to be atoms.
 */
public final class Flattener {

  /** What is done with the expression that ends each branch: apply it, then scrutinise it. */
  private record Context(ImmutableList<Expr> arguments, @Nullable UnaryOperator<Expr> scrutiny) {
    static final Context NONE = new Context(ImmutableList.of(), null);
  }

  private Flattener() {}

  public static Program flatten(Program program) {
    return program.mapBodies(each -> flatten(each.body(), Context.NONE));
  }

  private static Expr flatten(Expr expr, Context context) {
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, REAL, TABLE, FROZEN, CONSTRUCT, OPERATION -> finish(expr, context);
      case FAIL, JUMP -> expr;
      case APPLY -> {
        Apply apply = (Apply) expr;
        ImmutableList<Expr> arguments = Trees.concat(apply.arguments(), context.arguments());
        yield flatten(apply.function(), new Context(arguments, context.scrutiny()));
      }
      case LET, LET_REC ->
          Trees.mapTails(
              expr, value -> flatten(value, Context.NONE), body -> flatten(body, context));
      case JOIN -> branch(expr, context);
      case CASE -> {
        Case match = (Case) expr;
        yield flatten(
            match.scrutinee(),
            new Context(
                ImmutableList.of(), simple -> branch(match.withScrutinee(simple), context)));
      }
      case LAMBDA -> throw new IllegalArgumentException("lambdas are lifted first");
    };
  }

  /** Flattens the branches of a node, which share the scrutiny through a join point. */
  private static Expr branch(Expr expr, Context context) {
    UnaryOperator<Expr> scrutiny = context.scrutiny();
    if (scrutiny == null || (expr instanceof Case match && match.alternatives().isEmpty())) {
      return Trees.mapTails(expr, UnaryOperator.identity(), tail -> flatten(tail, context));
    }
    Var label = new Var("k");
    Var result = new Var("r");
    UnaryOperator<Expr> jump =
        simple -> {
          Var value = new Var("v");
          return Case.strict(simple, value, Kind.ANY, new Jump(label, ImmutableList.of(value)));
        };
    Context shared = new Context(context.arguments(), jump);
    return new Join(
        label,
        ImmutableList.of(result),
        scrutiny.apply(result),
        Trees.mapTails(expr, UnaryOperator.identity(), tail -> flatten(tail, shared)));
  }

  private static Expr finish(Expr simple, Context context) {
    boolean applied = !context.arguments().isEmpty();
    UnaryOperator<Expr> scrutiny = context.scrutiny();
    boolean needsName = applied || (scrutiny != null && !(simple instanceof Operation));
    if (needsName && !simple.isAtom()) {
      Var value = new Var("t");
      return new Let(value, simple, finish(value, context));
    }
    Expr call = Apply.of(simple, context.arguments());
    return scrutiny == null ? call : scrutiny.apply(call);
  }
}
