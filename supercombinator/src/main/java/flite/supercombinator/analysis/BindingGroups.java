package flite.supercombinator.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import flite.core.Components;
import flite.core.Expr;
import flite.core.Expr.Binding;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Var;
import flite.core.Trees;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds which of a recursive let's bindings really depend on one another. */
public final class BindingGroups {
  private BindingGroups() {}

  /** Returns the mutually recursive groups, each after those that it mentions. */
  public static ImmutableList<ImmutableList<Binding>> split(
      List<Binding> bindings, Function<Expr, Set<Var>> freeVariables) {
    ImmutableMap<Var, Binding> byVariable = Maps.uniqueIndex(bindings, Binding::variable);
    Function<Var, Binding> binding = variable -> requireNonNull(byVariable.get(variable));
    return Trees.map(
        Components.<Var>of(
            byVariable.keySet(),
            variable ->
                Sets.intersection(
                    freeVariables.apply(binding.apply(variable).value()), byVariable.keySet())),
        group -> Trees.map(group, binding));
  }

  /** Binds the variables round {@code body}, with a plain let wherever there is no recursion. */
  public static Expr nest(
      List<Binding> bindings, Expr body, Function<Expr, Set<Var>> freeVariables) {
    Expr result = body;
    for (ImmutableList<Binding> group : split(bindings, freeVariables).reverse()) {
      Binding first = group.get(0);
      boolean recursive =
          group.size() > 1 || freeVariables.apply(first.value()).contains(first.variable());
      result =
          recursive ? new LetRec(group, result) : new Let(first.variable(), first.value(), result);
    }
    return result;
  }
}
