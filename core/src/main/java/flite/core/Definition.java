package flite.core;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import org.jspecify.annotations.Nullable;

/**
 * A top-level function or, without parameters, a shared constant: one that is evaluated at most
 * once, and collected when no code that can still run mentions it. It is equal only to itself.
 */
public final class Definition {
  private final Global name;
  private final ImmutableList<Var> parameters;
  private final Expr body;
  private @Nullable ImmutableList<Global> mentions;

  public Definition(Global name, ImmutableList<Var> parameters, Expr body) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
  }

  public Global name() {
    return name;
  }

  public ImmutableList<Var> parameters() {
    return parameters;
  }

  public Expr body() {
    return body;
  }

  /** The parameters of a lambda become the definition's. */
  public static Definition of(Global name, Expr value) {
    return value instanceof Expr.Lambda lambda
        ? new Definition(name, lambda.parameters(), lambda.body())
        : new Definition(name, ImmutableList.of(), value);
  }

  public int arity() {
    return parameters.size();
  }

  /** Returns each mention of a global, in order. Nearly every pass asks, so it is found once. */
  public ImmutableList<Global> mentions() {
    if (mentions == null) {
      mentions = ImmutableList.copyOf(Trees.all(body, Global.class));
    }
    return mentions;
  }

  public Definition withBody(Expr other) {
    return new Definition(name, parameters, other);
  }
}
