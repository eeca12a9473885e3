package flite.supercombinator.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Signature.Effect;
import flite.core.Trees;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds which variables an expression is sure to evaluate before it does any input or output.
 *
 * <p>A function's demand on its parameters starts as that of a function that never returns, and is
 * weakened until it agrees with the function's body.
 */
public final class Demands {

  /**
   * What evaluating an expression is sure to evaluate.
   *
   * @param strict the variables that are evaluated on every path that does not fail or loop
   * @param diverges whether there is no such path
   * @param first the variable that is evaluated before anything else can happen, if there is one
   */
  public record Demand(ImmutableSet<Var> strict, boolean diverges, @Nullable Var first) {
    static final Demand NONE = new Demand(ImmutableSet.of(), false, null);
    static final Demand DIVERGES = new Demand(ImmutableSet.of(), true, null);

    static Demand of(Expr atom) {
      return atom instanceof Var variable
          ? new Demand(ImmutableSet.of(variable), false, variable)
          : NONE;
    }

    /** Returns the demand of doing this, then that. */
    Demand then(Demand later) {
      return new Demand(
          Sets.union(strict, later.strict).immutableCopy(), diverges || later.diverges, first);
    }

    /** Returns the demand of doing this or that. */
    Demand or(Demand other) {
      if (diverges != other.diverges) {
        return (diverges ? other : this).withFirst(null);
      }
      return new Demand(Sets.intersection(strict, other.strict).immutableCopy(), diverges, null);
    }

    Demand withFirst(@Nullable Var variable) {
      return new Demand(strict, diverges, variable);
    }

    /** Returns what a call demands, where this is the demand of a body with these parameters. */
    Demand passing(List<Var> parameters, List<Expr> arguments) {
      Function<Var, Expr> actual =
          v -> parameters.contains(v) ? arguments.get(parameters.indexOf(v)) : v;
      return new Demand(
          ImmutableSet.copyOf(Iterables.filter(Trees.map(strict.asList(), actual), Var.class)),
          diverges,
          first != null && actual.apply(first) instanceof Var variable ? variable : null);
    }

    Demand without(Collection<Var> bound) {
      return new Demand(
          ImmutableSet.copyOf(Iterables.filter(strict, each -> !bound.contains(each))),
          diverges,
          first != null && bound.contains(first) ? null : first);
    }
  }

  private final Program program;
  private final Flow flow;
  private final Map<Global, Demand> functions = new HashMap<>();
  private final Map<Var, Demand> letBodies = new HashMap<>();
  private final Map<Var, Function<List<Expr>, Demand>> joins = new HashMap<>();

  public Demands(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
    CallGraph graph = flow.callGraph();
    Set<Global> work = new LinkedHashSet<>();
    for (Definition each : graph.calleesFirst()) {
      work.add(each.name());
      functions.put(each.name(), new Demand(ImmutableSet.copyOf(each.parameters()), true, null));
    }
    while (!work.isEmpty()) {
      Global name = work.iterator().next();
      work.remove(name);
      Demand old = requireNonNull(functions.get(name));
      Demand found = of(program.definition(name).body());
      Demand weakened = old.or(found).withFirst(found.first());
      if (!weakened.equals(old)) {
        functions.put(name, weakened);
        work.addAll(graph.callers(name));
      }
    }
  }

  /** Returns the demand of a function's body. */
  public Demand ofFunction(Global function) {
    return requireNonNull(functions.get(function));
  }

  /** Returns the demand of the body of the let that binds a variable. */
  public Demand ofLetBody(Var variable) {
    return letBodies.getOrDefault(variable, Demand.NONE);
  }

  private Demand of(Expr expr) {
    return switch (expr.form()) {
      case VAR -> Demand.of(expr);
      case GLOBAL, LITERAL, REAL, TABLE, FROZEN, CONSTRUCT, OPERATION, LAMBDA -> Demand.NONE;
      case FAIL -> Demand.DIVERGES;
      case APPLY -> apply((Apply) expr);
      case LET -> let((Let) expr);
      case LET_REC -> {
        ((LetRec) expr).bindings().forEach(each -> of(each.value()));
        yield of(((LetRec) expr).body()).without(Trees.binders(expr));
      }
      case CASE -> match((Case) expr);
      case JOIN -> {
        Join join = (Join) expr;
        Demand target = of(join.target());
        joins.put(join.label(), arguments -> target.passing(join.parameters(), arguments));
        yield of(join.body());
      }
      case JUMP ->
          requireNonNull(joins.get(((Jump) expr).label())).apply(((Jump) expr).arguments());
    };
  }

  private Demand apply(Apply apply) {
    if (!(apply.function() instanceof Global name)) {
      return Demand.of(apply.function());
    }
    Definition callee = program.definition(name);
    return callee.arity() == 0 || program.isClosure(apply)
        ? Demand.NONE
        : ofFunction(name).passing(callee.parameters(), apply.arguments());
  }

  private Demand let(Let let) {
    Var variable = let.variable();
    Demand body = of(let.body());
    Demand value = of(let.value());
    letBodies.put(variable, body);
    Demand both = body.strict().contains(variable) ? body.then(value) : body;
    return both.withFirst(variable.equals(body.first()) ? value.first() : body.first())
        .without(List.of(variable));
  }

  private Demand match(Case match) {
    Demand branches =
        Trees.branches(match).stream()
            .map(this::of)
            .reduce(Demand::or)
            .orElseThrow()
            .without(Trees.binders(match));
    if (Cheap.isTotal(match.scrutinee()) && match.expected() == Kind.ANY) {
      return branches;
    }
    Demand scrutinee = of(match.scrutinee());
    boolean waits =
        match.scrutinee() instanceof Operation operation
            && operation.signature().effect() == Effect.WAITS;
    return waits || flow.ofScrutinee(match).mayHaveEffect() ? scrutinee : scrutinee.then(branches);
  }
}
