package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import flite.core.Definition;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Constants;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Removes a parameter that is never used, or that is given the same constant by every caller.
 *
 * <pre>go m u n = ... go m u (n `mod` m) ... go 7 x 9   ==>   go n = ... go (n `mod` 7) ... go 9
 * </pre>
 *
 * Lambda lifting and specialisation leave many of both. Expects supercombinator form.
 */
public final class Parameters {
  private static final int FURTHEST = 64;

  private final Program program;
  private final Constants constants;

  /** The fewest arguments with which each function is mentioned. Later parameters must stay. */
  private final Map<Global, Integer> fewestArguments = new HashMap<>();

  private final SetMultimap<Var, Expr> passed = LinkedHashMultimap.create();
  private final Set<Var> used = new HashSet<>();
  private final Map<Var, Expr> removed = new HashMap<>();

  private Parameters(Program program) {
    this.program = program;
    this.constants = new Constants(program);
  }

  public static Program trim(Program program) {
    Parameters pass = new Parameters(program);
    program.definitions().values().forEach(each -> pass.survey(each.body()));
    pass.decide();
    return program.withDefinitions(
        Iterables.transform(program.definitions().values(), pass::rewrite));
  }

  private void survey(Expr expr) {
    if (expr instanceof Var variable) {
      used.add(variable);
    } else if (expr instanceof Global name) {
      fewestArguments.put(name, 0);
    } else if (expr instanceof Apply apply && apply.function() instanceof Global name) {
      List<Var> parameters = program.definition(name).parameters();
      fewestArguments.merge(name, apply.arguments().size(), Math::min);
      for (int i = 0; i < apply.arguments().size(); i++) {
        Expr argument = apply.arguments().get(i);
        if (i < parameters.size()) {
          passed.put(parameters.get(i), argument);
        }
        if (i >= parameters.size() || !(argument instanceof Var)) {
          survey(argument);
        }
      }
    } else {
      Trees.children(expr).forEach(this::survey);
    }
  }

  private void decide() {
    Set<Var> removable = new LinkedHashSet<>();
    for (Definition each : program.definitions().values()) {
      int fewest = Math.min(each.arity(), fewestArguments.getOrDefault(each.name(), 0));
      removable.addAll(each.parameters().subList(0, fewest));
      used.addAll(each.parameters().subList(fewest, each.arity()));
    }
    Deque<Var> work = new ArrayDeque<>(used);
    while (!work.isEmpty()) {
      for (Var argument : Iterables.filter(passed.get(work.remove()), Var.class)) {
        if (used.add(argument)) {
          work.add(argument);
        }
      }
    }
    for (Var parameter : removable) {
      if (!used.contains(parameter)) {
        removed.put(parameter, Dummy.ARGUMENT);
      } else {
        onlyConstant(parameter, removable).ifPresent(constant -> removed.put(parameter, constant));
      }
    }
  }

  /** Follows a parameter back through the parameters that are passed to it, but only so far. */
  private Optional<Expr> onlyConstant(Var parameter, Set<Var> removable) {
    Set<Expr> seen = new HashSet<>(Set.of(parameter));
    Deque<Var> work = new ArrayDeque<>(List.of(parameter));
    Expr constant = null;
    while (!work.isEmpty()) {
      for (Expr argument : passed.get(work.remove())) {
        if (!seen.add(argument)) {
          continue;
        }
        if (argument instanceof Var variable
            && removable.contains(variable)
            && seen.size() < FURTHEST) {
          work.add(variable);
        } else if (constant != null
            || argument instanceof Var
            || constants.shared().contains(argument)) {
          return Optional.empty();
        } else {
          constant = argument;
        }
      }
    }
    return Optional.ofNullable(constant);
  }

  private Definition rewrite(Definition definition) {
    List<Var> kept = kept(definition.name(), definition.parameters());

    return new Definition(
        definition.name(),
        definition.arity() == 0 ? ImmutableList.of() : Dummy.parameters(kept),
        rewrite(definition.body()));
  }

  private Expr rewrite(Expr expr) {
    if (expr instanceof Var variable) {
      return removed.getOrDefault(variable, variable);
    }
    if (expr instanceof Apply apply
        && apply.function() instanceof Global name
        && program.isFunction(name)) {
      int needed = kept(name, program.definition(name).parameters()).size();
      return Dummy.apply(name, needed, kept(name, Trees.map(apply.arguments(), this::rewrite)));
    }
    return Trees.mapChildren(expr, this::rewrite);
  }

  private <T> List<T> kept(Global function, List<T> items) {
    List<Var> parameters = program.definition(function).parameters();
    List<T> kept = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (i >= parameters.size() || !removed.containsKey(parameters.get(i))) {
        kept.add(items.get(i));
      }
    }
    return kept;
  }
}
