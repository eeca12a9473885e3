package flite.supercombinator.analysis;

import com.google.common.collect.ImmutableSet;
import flite.core.Expr;
import flite.core.Expr.Jump;
import flite.core.Expr.Var;
import flite.core.Trees;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Remembers the free variables of each node, for passes that ask at every level of a tree. The
 * labels of jumps count as variables.
 */
public final class FreeVariables {
  private final IdentityHashMap<Expr, ImmutableSet<Var>> known = new IdentityHashMap<>();

  public ImmutableSet<Var> of(Expr expr) {
    if (expr.isAtom()) {
      return expr instanceof Var variable ? ImmutableSet.of(variable) : ImmutableSet.of();
    }
    ImmutableSet<Var> free = known.get(expr);
    if (free == null) {
      Set<Var> mentioned = new LinkedHashSet<>();
      if (expr instanceof Jump jump) {
        mentioned.add(jump.label());
      }
      for (Expr child : Trees.children(expr)) {
        mentioned.addAll(of(child));
      }
      Trees.binders(expr).forEach(mentioned::remove);
      free = ImmutableSet.copyOf(mentioned);
      known.put(expr, free);
    }
    return free;
  }
}
