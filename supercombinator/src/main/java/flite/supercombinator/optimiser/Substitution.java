package flite.supercombinator.optimiser;

import flite.core.Expr;
import flite.core.Expr.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the variables and labels of one copy of a body stand for while it is simplified. */
final class Substitution {

  /** An expression that is still to be simplified, or with no scope, an atom that has been. */
  record Argument(Expr expr, @Nullable Substitution scope) {
    static Argument done(Expr atom) {
      return new Argument(atom, null);
    }
  }

  private final @Nullable Occurrences uses;
  private final Map<Var, Argument> arguments = new HashMap<>();
  private final Map<Var, BiFunction<List<Argument>, Context, Expr>> jumps = new HashMap<>();

  /** Takes null for code that is simplified already, in which any variable may be used often. */
  Substitution(@Nullable Occurrences uses) {
    this.uses = uses;
  }

  int uses(Var variable) {
    return uses == null ? Integer.MAX_VALUE : uses.count(variable);
  }

  void bind(Var variable, Argument argument) {
    arguments.put(variable, argument);
  }

  /** Binds a variable to a new one, and returns that. */
  Var rename(Var variable) {
    Var fresh = variable.fresh();
    bind(variable, Argument.done(fresh));
    return fresh;
  }

  Argument lookUp(Expr atom) {
    Argument bound = atom instanceof Var variable ? arguments.get(variable) : null;
    return bound != null ? bound : Argument.done(atom);
  }

  /** Says what a jump to a label becomes, given its arguments and context. */
  void bindLabel(Var label, BiFunction<List<Argument>, Context, Expr> jump) {
    jumps.put(label, jump);
  }

  @Nullable BiFunction<List<Argument>, Context, Expr> lookUpLabel(Var label) {
    return jumps.get(label);
  }
}
