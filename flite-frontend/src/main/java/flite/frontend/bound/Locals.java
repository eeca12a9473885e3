package flite.frontend.bound;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Var;

/**
 * Local definitions, which may mention one another.
 *
 * @param forced those that a bang makes strict, in the order in which they are evaluated
 */
public record Locals(ImmutableList<Binding<Var>> bindings, ImmutableList<Var> forced) {
  public static final Locals NONE = new Locals(ImmutableList.of(), ImmutableList.of());

  /** Returns these definitions and the others, as one group. */
  public Locals and(Locals others) {
    if (bindings.isEmpty()) {
      return others;
    }
    return new Locals(
        ImmutableList.<Binding<Var>>builder().addAll(bindings).addAll(others.bindings).build(),
        ImmutableList.<Var>builder().addAll(forced).addAll(others.forced).build());
  }
}
