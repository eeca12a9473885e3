package flite.supercombinator.analysis;

import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Var;
import java.util.Optional;

/**
 * An expression that only picks a field: {@code case subject of C a b -> b}. Lazy patterns make
 * these, and the collector evaluates one as soon as its subject has a value.
 */
public record Selector(Var subject, Constructor constructor, int field) {

  public static Optional<Selector> of(Expr expr) {
    if (expr instanceof Case match
        && match.scrutinee() instanceof Var subject
        && match.alternatives().size() == 1
        && match.fallback() instanceof Fail) {
      Alternative only = match.alternatives().get(0);
      if (only.pattern() instanceof Constructor constructor
          && only.body() instanceof Var chosen
          && only.fields().contains(chosen)) {
        return Optional.of(new Selector(subject, constructor, only.fields().indexOf(chosen)));
      }
    }
    return Optional.empty();
  }
}
