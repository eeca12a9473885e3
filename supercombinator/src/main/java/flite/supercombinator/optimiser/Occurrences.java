package flite.supercombinator.optimiser;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import flite.core.Expr;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Trees;
import flite.supercombinator.analysis.BindingGroups;
import flite.supercombinator.analysis.Cheap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A body without its dead code, and how often each variable and label is mentioned in it. As there
 * are no lambdas, and join points are not recursive, one mention runs at most once.
 */
final class Occurrences {
  private final Multiset<Var> counts = HashMultiset.create();
  private final Map<Var, List<Var>> joinParameters = new HashMap<>();
  private final Set<Var> letBound = new HashSet<>();
  private final Expr body;

  Occurrences(Expr expr) {
    this.body = visit(expr);
  }

  Expr body() {
    return body;
  }

  int count(Var variable) {
    return counts.count(variable);
  }

  boolean isLetBound(Var variable) {
    return letBound.contains(variable);
  }

  /** Visits a variable's scope before its binding, so that dead code is never counted. */
  private Expr visit(Expr expr) {
    if (expr instanceof Var variable) {
      counts.add(variable);
      return variable;
    }
    if (expr instanceof Let let) {
      letBound.add(let.variable());
      Expr rest = visit(let.body());
      return isUsed(let.variable()) ? new Let(let.variable(), visit(let.value()), rest) : rest;
    }
    if (expr instanceof LetRec let) {
      return visitGroups(let);
    }
    if (expr instanceof Case match && match.alternatives().isEmpty()) {
      Expr rest = visit(match.fallback());
      return !isUsed(match.binder()) && cannotFail(match)
          ? rest
          : Case.strict(visit(match.scrutinee()), match.binder(), match.expected(), rest);
    }
    if (expr instanceof Join join) {
      Expr target = visit(join.target());
      joinParameters.put(join.label(), join.parameters());
      ImmutableList<Var> used =
          ImmutableList.copyOf(Iterables.filter(join.parameters(), this::isUsed));
      return new Join(join.label(), used, target, visit(join.body()));
    }
    if (expr instanceof Jump jump) {
      counts.add(jump.label());
      List<Var> parameters = requireNonNull(joinParameters.get(jump.label()));
      ImmutableList.Builder<Expr> arguments = ImmutableList.builder();
      for (int i = 0; i < parameters.size(); i++) {
        if (isUsed(parameters.get(i))) {
          arguments.add(visit(jump.arguments().get(i)));
        }
      }
      return new Jump(jump.label(), arguments.build());
    }
    return Trees.mapChildren(expr, this::visit);
  }

  private Expr visitGroups(LetRec let) {
    Expr rest = visit(let.body());
    List<Binding> live = new ArrayList<>();
    for (List<Binding> group :
        BindingGroups.split(let.bindings(), Trees::freeVariables).reverse()) {
      if (group.stream().anyMatch(each -> isUsed(each.variable()))) {
        group.forEach(each -> live.add(new Binding(each.variable(), visit(each.value()))));
      }
    }
    return BindingGroups.nest(live, rest, Trees::freeVariables);
  }

  private boolean isUsed(Var variable) {
    return counts.contains(variable);
  }

  /** Whether a case evaluates a total operation, and expects of it what it gives. */
  static boolean cannotFail(Case match) {
    return Cheap.isTotal(match.scrutinee())
        && (match.expected() == Kind.ANY
            || match.expected() == ((Operation) match.scrutinee()).signature().result().kind());
  }
}
