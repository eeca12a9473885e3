package flite.core;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Apply;
import flite.core.Expr.Literal;
import flite.core.Expr.Var;
import java.util.Collection;
import java.util.List;

/**
 * The argument of a function that needs none. Without a parameter a definition would be a constant,
 * whose value is shared and kept; with this one it is evaluated afresh at each call.
 *
 * <pre>f = e;  g = f + 1   ==>   f _ = e;  g = f 0 + 1</pre>
 */
public final class Dummy {
  /** What is passed for a parameter that nothing reads. */
  public static final Expr ARGUMENT = new Literal(0);

  private Dummy() {}

  /** Returns the parameters of a function that really needs only these. */
  public static ImmutableList<Var> parameters(Collection<Var> needed) {
    return needed.isEmpty() ? ImmutableList.of(new Var("_")) : ImmutableList.copyOf(needed);
  }

  /** Calls such a function with just the arguments that it needs. */
  public static Apply call(Expr function, Collection<? extends Expr> arguments) {
    return (Apply) apply(function, arguments.size(), ImmutableList.copyOf(arguments));
  }

  /** Applies such a function, which needs so many arguments, to any number. */
  public static Expr apply(Expr function, int needed, List<? extends Expr> arguments) {
    return Apply.of(function, needed == 0 ? Trees.concat(List.of(ARGUMENT), arguments) : arguments);
  }
}
