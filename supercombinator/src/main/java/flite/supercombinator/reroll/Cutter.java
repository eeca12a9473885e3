package flite.supercombinator.reroll;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Lambda;
import flite.core.Expr.Literal;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.supercombinator.analysis.Constants;
import flite.supercombinator.analysis.Selector;
import flite.supercombinator.analysis.Skeleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts normalised expressions into {@link Piece}s, and tells which are alike.
 *
 * <p>A piece is passed only the variables that it uses, and shares code only with pieces that
 * mention the same shared constants. So it keeps no more alive than the expression did.
 */
final class Cutter {
  private static final int MOST_PARAMETERS = 16;
  private static final int MOST_CONSTANTS = 64;

  /** What a call or an allocation costs a C compiler, as against arithmetic or a test. */
  private static final int HEAVY = 4;

  private final Constants constants;
  private final Map<List<Object>, Integer> shapes = new HashMap<>();
  private final Multiset<Integer> counts = HashMultiset.create();

  Cutter(Constants constants) {
    this.constants = constants;
  }

  /** Returns how many of all the pieces so far have this one's shape. */
  int occurrences(Piece piece) {
    return counts.count(piece.shape());
  }

  /** Whether a subexpression stays in its parent, and is no piece of its own. */
  static boolean stays(Expr child, Expr parent) {
    return child instanceof Var
        || child instanceof Literal
        || child instanceof Table
        || child instanceof Fail
        || (child instanceof Global
            && parent instanceof Apply call
            && call.function().equals(child))
        || Selector.of(child).isPresent();
  }

  Piece cut(Expr expr) {
    List<Piece> children = new ArrayList<>(2);
    Expr body =
        Trees.mapChildren(
            expr,
            child -> {
              if (stays(child, expr)) {
                return child;
              }
              children.add(cut(child));
              return Trees.last(children).call();
            });
    return describe(expr, body, children);
  }

  private Piece describe(Expr expr, Expr body, List<Piece> children) {
    Map<Var, Set<Global>> mentions = new HashMap<>();
    Set<Global> kept = Sets.filter(Trees.globals(body), constants::leadsToShared);
    boolean fits = true;
    int size = 1;
    for (Piece child : children) {
      mentions.put(child.name(), child.constants());
      kept = union(child.constants(), kept);
      fits &= child.shape() != Piece.UNFIT;
      size += child.size();
    }
    Set<Var> free = Trees.freeVariables(body);
    free.removeIf(mentions::containsKey);
    Var name = new Var("piece");
    if (!fits || free.size() > MOST_PARAMETERS || kept.size() > MOST_CONSTANTS) {
      return new Piece(
          name,
          expr,
          ImmutableList.of(),
          body,
          List.of(),
          Piece.UNFIT,
          children,
          Set.of(),
          size,
          false);
    }
    ImmutableList<Var> parameters = ImmutableList.copyOf(free);
    Skeleton skeleton =
        Skeleton.of(
            parameters,
            body,
            leaf -> leaf instanceof Var it ? mentions.get(it) : Leaves.kindOf(leaf));
    int shape = shapes.computeIfAbsent(skeleton.key(), unused -> shapes.size());
    counts.add(shape);
    boolean isData = kept.isEmpty() && parameters.isEmpty() && isData(expr, children);
    for (Table table : Iterables.filter(skeleton.holes(), Table.class)) {
      isData &= constants.isData(table);
      size += isData ? table.values().length() : 0;
    }
    if (!isData && (expr instanceof Apply || expr instanceof Construct || expr instanceof Lambda)) {
      size += HEAVY - 1;
    }
    return new Piece(
        name,
        expr,
        parameters,
        body,
        skeleton.holes(),
        shape,
        children,
        ImmutableSet.copyOf(kept),
        size,
        isData);
  }

  private static boolean isData(Expr expr, List<Piece> children) {
    return (expr instanceof Construct || expr instanceof Global)
        && children.stream().allMatch(Piece::isData);
  }

  private static Set<Global> union(Set<Global> first, Set<Global> second) {
    return first.containsAll(second) ? first : Sets.union(first, second).immutableCopy();
  }
}
