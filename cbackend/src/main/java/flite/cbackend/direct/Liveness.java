package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.supercombinator.analysis.Constants;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What code still needs: its free variables, and the globals that lead to shared constants. A jump
 * needs what its join point does.
 */
public final class Liveness {
  private final Constants constants;
  private final IdentityHashMap<Expr, ImmutableSet<Expr>> known = new IdentityHashMap<>();
  private final Map<Var, Set<Expr>> joins = new HashMap<>();

  Liveness(Constants constants) {
    this.constants = constants;
  }

  /** Must be asked about a whole definition before any part of it that has a jump. */
  public ImmutableSet<Expr> of(Expr expr) {
    if (expr.isAtom()) {
      boolean counts =
          expr instanceof Var || (expr instanceof Global name && constants.leadsToShared(name));
      return counts ? ImmutableSet.of(expr) : ImmutableSet.of();
    }
    ImmutableSet<Expr> live = known.get(expr);
    if (live == null) {
      Set<Expr> needed = new LinkedHashSet<>();
      if (expr instanceof Join join) {
        joins.put(
            join.label(),
            Sets.difference(of(join.target()), ImmutableSet.copyOf(join.parameters())));
      } else if (expr instanceof Jump jump) {
        needed.addAll(requireNonNull(joins.get(jump.label())));
      }
      Trees.children(expr).forEach(child -> needed.addAll(of(child)));
      Trees.binders(expr).forEach(needed::remove);
      live = ImmutableSet.copyOf(needed);
      known.put(expr, live);
    }
    return live;
  }

  /** Returns what must outlive the evaluation of the scrutinee. */
  public Set<Expr> afterScrutinee(Case match) {
    Set<Expr> needed = new LinkedHashSet<>();
    Trees.branches(match).forEach(branch -> needed.addAll(of(branch)));
    Trees.binders(match).forEach(needed::remove);
    return needed;
  }

  public static ImmutableList<Var> variables(Set<Expr> live) {
    return ImmutableList.copyOf(Iterables.filter(live, Var.class));
  }

  public static ImmutableSet<Global> globals(Set<Expr> live) {
    return ImmutableSet.copyOf(Iterables.filter(live, Global.class));
  }
}
