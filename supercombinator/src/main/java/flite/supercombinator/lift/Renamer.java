package flite.supercombinator.lift;

import flite.core.Expr;
import flite.core.Expr.Var;
import flite.core.Trees;
import java.util.HashMap;
import java.util.Map;

/** Copies expressions, with a new variable for each one that they bind. */
public final class Renamer {
  private final Map<Var, Expr> replacements = new HashMap<>();

  /** Makes the copies mention {@code atom} wherever the originals mention {@code variable}. */
  public void replace(Var variable, Expr atom) {
    replacements.put(variable, atom);
  }

  public Var bind(Var variable) {
    Var fresh = variable.fresh();
    replace(variable, fresh);
    return fresh;
  }

  public Expr copy(Expr expr) {
    if (expr instanceof Var variable) {
      return replacements.getOrDefault(variable, variable);
    }
    Trees.binders(expr).forEach(this::bind);
    return Trees.rebuild(expr, variable -> (Var) copy(variable), this::copy);
  }
}
