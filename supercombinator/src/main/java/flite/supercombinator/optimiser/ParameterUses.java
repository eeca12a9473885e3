package flite.supercombinator.optimiser;

import flite.core.Definition;
import flite.core.Definitions;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How functions use their parameters, which says whether a specialised copy would pay. */
final class ParameterUses {
  /** How many functions a question follows a parameter through. */
  private static final int FURTHEST = 40;

  private final Definitions definitions;

  ParameterUses(Definitions definitions) {
    this.definitions = definitions;
  }

  /** Whether the function, or one that it hands the parameter to, calls it or takes it apart. */
  boolean looksInside(Definition function, int position) {
    return looksInside(function, position, new HashSet<>());
  }

  private boolean looksInside(Definition function, int position, Set<Var> seen) {
    Var parameter = function.parameters().get(position);
    if (seen.size() > FURTHEST || !seen.add(parameter)) {
      return false;
    }
    if (!casesOn(function, position).isEmpty()) {
      return true;
    }
    for (Apply apply : Trees.all(function.body(), Apply.class)) {
      int onward = apply.arguments().indexOf(parameter);
      if (apply.function().equals(parameter)) {
        return true;
      }
      if (onward >= 0 && apply.function() instanceof Global name) {
        Definition callee = definitions.definition(name);
        if (onward < callee.arity() && looksInside(callee, onward, seen)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the cases that take a parameter apart. */
  static List<Case> casesOn(Definition function, int position) {
    Var parameter = function.parameters().get(position);
    List<Case> cases = Trees.all(function.body(), Case.class);
    cases.removeIf(each -> !each.scrutinee().equals(parameter) || each.alternatives().isEmpty());
    return cases;
  }

  /** Whether the first thing that a function evaluates is this parameter, to take it apart. */
  static boolean startsWith(Definition function, Var parameter) {
    Expr rest = function.body();
    while (!Trees.tails(rest).isEmpty()) {
      if (rest instanceof Case match
          && !(match.alternatives().isEmpty() && Occurrences.cannotFail(match))) {
        return match.scrutinee().equals(parameter) && !match.alternatives().isEmpty();
      }
      rest = Trees.last(Trees.tails(rest));
    }
    return false;
  }

  /** Returns what the function passes in this position when it calls itself. */
  static List<Expr> passedToItself(Definition function, int position) {
    List<Expr> passed = new ArrayList<>();
    for (Apply apply : Trees.all(function.body(), Apply.class)) {
      if (apply.function().equals(function.name()) && position < apply.arguments().size()) {
        passed.add(apply.arguments().get(position));
      }
    }
    return passed;
  }

  /**
   * Whether the function calls itself with something newly made in this position. Then each copy
   * would call for another.
   */
  static boolean accumulates(Definition function, int position) {
    List<Expr> passed = passedToItself(function, position);
    return Trees.all(function.body(), Let.class).stream()
        .anyMatch(let -> passed.contains(let.variable()));
  }

  /**
   * Whether the parameter is only ever evaluated, once at most, or handed to a parameter of which
   * the same holds. Then the work of its thunk can be done in place, and no thunk built.
   */
  boolean isLinear(Definition function, int position) {
    return isLinear(function, position, new HashSet<>());
  }

  private boolean isLinear(Definition function, int position, Set<Var> assumed) {
    Var parameter = function.parameters().get(position);
    return !assumed.add(parameter)
        || (assumed.size() <= FURTHEST && evaluations(function.body(), parameter, assumed) <= 1);
  }

  /** Returns the most times that one run may evaluate the variable, counting any other use as 2. */
  private int evaluations(Expr expr, Var variable, Set<Var> assumed) {
    if (expr instanceof Apply apply && apply.function() instanceof Global name) {
      int position = apply.arguments().indexOf(variable);
      Definition callee = definitions.definition(name);
      if (position < 0) {
        return 0;
      }
      boolean handedOn =
          apply.arguments().size() == callee.arity()
              && position == apply.arguments().lastIndexOf(variable)
              && isLinear(callee, position, assumed);
      return handedOn ? 1 : 2;
    }
    if (Trees.tails(expr).isEmpty()) {
      return expr.equals(variable) ? 1 : Trees.children(expr).contains(variable) ? 2 : 0;
    }
    List<Integer> counts =
        Trees.map(Trees.children(expr), each -> evaluations(each, variable, assumed));
    return expr instanceof Case
        ? counts.get(0) + Collections.max(counts.subList(1, counts.size()))
        : counts.stream().mapToInt(count -> count).sum();
  }
}
