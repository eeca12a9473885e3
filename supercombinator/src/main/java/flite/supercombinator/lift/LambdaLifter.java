package flite.supercombinator.lift;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Global;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.BindingGroups;
import flite.supercombinator.analysis.FreeVariables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Moves every local function to the top level, where it takes its free variables as arguments.
 *
 * <pre>
 * scale k xs = map (\x -> k * x) xs   ==>   scale k xs = map (scale#1 k) xs
 *                                           scale#1 k x = k * x
 * </pre>
 *
 * A closure is from here on a global with too few arguments. Recursive lets are split into their
 * smallest groups first, so that no function captures what only an unrelated neighbour needs.
 */
public final class LambdaLifter {
  private final NewDefinitions definitions;
  private final String owner;
  private final boolean onlyNamed;
  private final FreeVariables free = new FreeVariables();

  /** For each local function, the closure that stands for it. */
  private final Map<Var, Expr> closures = new HashMap<>();

  private LambdaLifter(NewDefinitions definitions, String owner, boolean onlyNamed) {
    this.definitions = definitions;
    this.owner = owner;
    this.onlyNamed = onlyNamed;
  }

  public static Program lift(Program program) {
    return lift(program, /* onlyNamed= */ false);
  }

  /** Lifts the functions that a let names, and leaves other lambdas where they stand. */
  public static Program liftNamed(Program program) {
    return lift(program, /* onlyNamed= */ true);
  }

  private static Program lift(Program program, boolean onlyNamed) {
    NewDefinitions definitions = new NewDefinitions(program);
    for (Definition each : program.definitions().values()) {
      LambdaLifter lifter = new LambdaLifter(definitions, each.name().name(), onlyNamed);
      if (each.name().equals(program.entry())) {
        definitions.put(each.withBody(lifter.rewrite(each.body())));
      } else {
        lifter.define(each.name(), each.parameters(), each.body());
      }
    }
    return definitions.program();
  }

  private void define(Global name, List<Var> leading, Expr value) {
    ImmutableList.Builder<Var> parameters = ImmutableList.<Var>builder().addAll(leading);
    Expr body = value;
    while (body instanceof Lambda lambda) {
      parameters.addAll(lambda.parameters());
      body = lambda.body();
    }
    definitions.put(new Definition(name, parameters.build(), rewrite(body)));
  }

  private Expr rewrite(Expr expr) {
    if (expr instanceof Var variable) {
      return closures.getOrDefault(variable, variable);
    }
    if (expr instanceof Lambda && !onlyNamed) {
      List<Var> captured = captured(List.of(expr), Set.of());
      Global name = definitions.name(owner);
      define(name, captured, expr);
      return Apply.of(name, captured);
    }
    if (expr instanceof Let let && let.value() instanceof Lambda) {
      liftFunctions(List.of(new Binding(let.variable(), let.value())));
      return rewrite(let.body());
    }
    if (expr instanceof LetRec let) {
      return rewriteGroups(let);
    }
    Expr rewritten = Trees.mapChildren(expr, this::rewrite);
    // A closure that is called at once is a plain call.
    return rewritten instanceof Apply call && call.function() instanceof Apply inner
        ? Apply.of(inner.function(), Trees.concat(inner.arguments(), call.arguments()))
        : rewritten;
  }

  private Expr rewriteGroups(LetRec let) {
    List<Binding> values = new ArrayList<>();
    for (List<Binding> group : BindingGroups.split(let.bindings(), free::of)) {
      liftFunctions(group.stream().filter(each -> each.value() instanceof Lambda).toList());
      for (Binding each : group) {
        if (!(each.value() instanceof Lambda)) {
          values.add(new Binding(each.variable(), rewrite(each.value())));
        }
      }
    }
    return BindingGroups.nest(values, rewrite(let.body()), free::of);
  }

  private void liftFunctions(List<Binding> functions) {
    List<Var> captured =
        captured(
            Trees.map(functions, Binding::value),
            new HashSet<>(Trees.map(functions, Binding::variable)));
    List<Global> names = new ArrayList<>();
    for (Binding function : functions) {
      Global name = definitions.name(owner + "." + function.variable().name());
      names.add(name);
      closures.put(function.variable(), Apply.of(name, captured));
    }
    for (int i = 0; i < functions.size(); i++) {
      define(names.get(i), captured, functions.get(i).value());
    }
  }

  /** Returns the free variables, with those that a lifted function captures in place of it. */
  private List<Var> captured(List<Expr> functions, Set<Var> own) {
    Set<Var> captured = new LinkedHashSet<>();
    for (Expr function : functions) {
      for (Var variable : Sets.difference(free.of(function), own)) {
        captured.addAll(free.of(closures.getOrDefault(variable, variable)));
      }
    }
    return ImmutableList.copyOf(captured);
  }
}
