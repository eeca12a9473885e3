package flite.haskell.resolved;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.core.Expr;
import flite.core.Expr.Var;
import flite.frontend.source.Span;
import java.util.List;

/**
 * The definitions of one block.
 *
 * @param groups each needs only the types of its own members, of earlier groups, and of the names
 *     that have signatures
 */
public record Bindings(
    ImmutableList<ImmutableList<Member>> groups, ImmutableMap<Expr, Written> signatures) {

  public static final Bindings NONE = new Bindings(ImmutableList.of(), ImmutableMap.of());

  /** One definition. */
  public sealed interface Member {
    Span span();

    /** Returns what it defines: local variables, or globals. */
    List<Expr> names();
  }

  /** A function, or a plain variable. Its span is that of its name. */
  public record Equations(Span span, Expr name, Expression.Rules rules) implements Member {
    @Override
    public List<Expr> names() {
      return List.of(name);
    }
  }

  /** {@code pattern = value}, with the name that each of the pattern's variables defines. */
  public record Unpacking(
      Span span, Shape pattern, Expression.Rules value, ImmutableMap<Var, Expr> variables)
      implements Member {
    @Override
    public List<Expr> names() {
      return variables.values().asList();
    }
  }
}
