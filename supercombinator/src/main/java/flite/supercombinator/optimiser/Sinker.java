package flite.supercombinator.optimiser;

import com.google.common.collect.Lists;
import flite.core.Expr;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import flite.supercombinator.analysis.FreeVariables;
import flite.supercombinator.analysis.Selector;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.lift.Renamer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Moves a let into the branches that use it, so that the other branches allocate nothing.
 *
 * <pre>let x = e in if c then f x x else 0   ==>   if c then (let x = e in f x x) else 0</pre>
 *
 * A small value is copied if several branches need it; only one of them runs. Expects
 * supercombinator form.
 */
public final class Sinker {
  private static final int LARGEST_COPY = 24;

  private final FreeVariables free = new FreeVariables();

  private Sinker() {}

  public static Program sink(Program program) {
    return program.mapBodies(each -> sink(each.body()));
  }

  static Expr sink(Expr body) {
    // Copies of a let bind the same variables until they are renamed.
    return new Renamer().copy(new Sinker().sink(body, List.of()));
  }

  /** Places the pending bindings, given outermost first, as deep in {@code expr} as they can go. */
  private Expr sink(Expr expr, List<Binding> pending) {
    if (expr instanceof Let let) {
      return sink(
          let.body(), Trees.concat(pending, List.of(new Binding(let.variable(), let.value()))));
    }
    List<Expr> tails = Trees.tails(expr);
    List<Expr> children = Trees.children(expr);
    Set<Var> neededHere = new HashSet<>(tails.isEmpty() ? free.of(expr) : Set.of());
    children
        .subList(0, children.size() - tails.size())
        .forEach(each -> neededHere.addAll(free.of(each)));
    List<Set<Var>> needs = Trees.map(tails, each -> new HashSet<>(free.of(each)));
    List<Deque<Binding>> shares = Trees.map(tails, each -> new ArrayDeque<>());
    Deque<Binding> here = new ArrayDeque<>();
    for (Binding binding : Lists.reverse(pending)) {
      int[] users =
          IntStream.range(0, tails.size())
              .filter(i -> needs.get(i).contains(binding.variable()))
              .toArray();
      if (neededHere.contains(binding.variable())
          || (users.length > 0 && !mayEnter(expr, binding, users.length))) {
        here.addFirst(binding);
        neededHere.addAll(free.of(binding.value()));
      } else {
        for (int user : users) {
          shares.get(user).addFirst(binding);
          needs.get(user).addAll(free.of(binding.value()));
        }
      }
    }
    int[] next = {0};
    Expr rebuilt =
        tails.isEmpty()
            ? expr
            : Trees.mapTails(
                expr,
                other -> sink(other, List.of()),
                tail -> sink(tail, List.copyOf(shares.get(next[0]++))));
    return place(List.copyOf(here), rebuilt);
  }

  private static boolean mayEnter(Expr node, Binding binding, int users) {
    if (binding.variable().isPinned() && node instanceof Case match) {
      boolean isBrief =
          Cheap.isTotal(match.scrutinee())
              || Selector.of(binding.value())
                  .filter(each -> each.subject().equals(match.scrutinee()))
                  .isPresent();
      if (!isBrief) {
        return false;
      }
    }
    return users == 1 || (node instanceof Case && Size.of(binding.value()) <= LARGEST_COPY);
  }

  private Expr place(List<Binding> bindings, Expr body) {
    return Trees.let(
        Trees.map(bindings, each -> new Binding(each.variable(), sink(each.value(), List.of()))),
        body);
  }
}
