package flite.supercombinator.lift;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.core.Definition;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Cuts a huge definition into functions of modest size. Later passes, and above all the C compiler,
 * take more than linear time in the size of one function.
 *
 * <pre>f x = a (b (c x))   ==>   f x = a (f#1 x);  f#1 x = b (c x)</pre>
 *
 * Expects no lambdas.
 */
public final class Outliner {
  private static final int HUGE = 1500;
  private static final int PIECE = 300;
  private static final int MOST_ALTERNATIVES = 64;

  private record Sized(Expr expr, int size) {}

  private final NewDefinitions definitions;
  private final String owner;

  /** No jump can leave a function, so each join point becomes a function, called as given here. */
  private final Map<Var, Function<List<Expr>, Expr>> joins = new HashMap<>();

  private Outliner(NewDefinitions definitions, String owner) {
    this.definitions = definitions;
    this.owner = owner;
  }

  public static Program outline(Program program) {
    NewDefinitions definitions = new NewDefinitions(program);
    for (Definition each : program.definitions().values()) {
      if (Size.of(each.body()) > HUGE) {
        definitions.put(
            each.withBody(new Outliner(definitions, each.name().name()).cut(each.body()).expr()));
      }
    }
    return definitions.program();
  }

  private Sized cut(Expr expr) {
    if (expr instanceof Join join) {
      Expr target = cut(join.target()).expr();
      List<Var> captured = new ArrayList<>(Trees.freeVariables(target));
      captured.removeAll(join.parameters());
      Global name = definitions.name(owner);
      definitions.put(
          new Definition(
              name, Dummy.parameters(Trees.concat(captured, join.parameters())), target));
      joins.put(join.label(), arguments -> Dummy.call(name, Trees.concat(captured, arguments)));
      return cut(join.body());
    }
    if (expr instanceof Jump jump) {
      return cut(requireNonNull(joins.get(jump.label())).apply(jump.arguments()));
    }
    if (expr instanceof Case match && match.alternatives().size() > MOST_ALTERNATIVES) {
      return cut(inStages(match));
    }
    int[] size = {Size.ofNode(expr)};
    Expr rebuilt =
        Trees.mapChildren(
            expr,
            child -> {
              Sized piece = cut(child);
              size[0] += piece.size();
              return piece.expr();
            });
    if (size[0] <= PIECE) {
      return new Sized(rebuilt, size[0]);
    }
    Apply call = definitions.outline(owner, rebuilt);
    // However wide the call is, cutting again just above it would gain nothing.
    return new Sized(call, 1);
  }

  /** Returns a case that tries a few alternatives, and leaves the rest to its fallback. */
  private static Case inStages(Case match) {
    ImmutableList<Alternative> all = match.alternatives();
    Var value = match.binder();
    Case rest =
        new Case(
            value,
            value.fresh(),
            match.expected(),
            all.subList(MOST_ALTERNATIVES, all.size()),
            match.fallback());
    return new Case(
        match.scrutinee(), value, match.expected(), all.subList(0, MOST_ALTERNATIVES), rest);
  }
}
