package flite.core;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Global;
import flite.core.Expr.Var;

/**
 * A top-level function or, without parameters, a shared constant: one that is evaluated at most
 * once, and collected when no code that can still run mentions it.
 */
public record Definition(Global name, ImmutableList<Var> parameters, Expr body) {

  public int arity() {
    return parameters.size();
  }

  public Definition withBody(Expr other) {
    return new Definition(name, parameters, other);
  }
}
