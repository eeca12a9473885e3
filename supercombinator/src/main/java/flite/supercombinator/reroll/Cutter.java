package flite.supercombinator.reroll;

import static java.util.Objects.requireNonNull;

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
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Lambda;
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
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  private record JoinPoint(List<Var> parameters, Piece target) {}

  private final Constants constants;
  private final LeafKinds kinds;
  private final Map<Var, Piece> pieces = new HashMap<>();
  private final Map<Var, JoinPoint> joinPoints = new HashMap<>();
  private final Map<List<Object>, Integer> shapes = new HashMap<>();
  private final Multiset<Integer> counts = HashMultiset.create();

  Cutter(Constants constants, LeafKinds kinds) {
    this.kinds = kinds;
    this.constants = constants;
  }

  /** Returns how many of all the pieces so far have this one's shape. */
  int occurrences(Piece piece) {
    return counts.count(piece.shape());
  }

  /** Returns the pieces that one calls, in order: its children, and the targets of its jumps. */
  List<Piece> callees(Piece piece) {
    return piece.holes().stream().filter(Var.class::isInstance).map(pieces::get).toList();
  }

  /** Whether a subexpression stays in its parent, and is no piece of its own. */
  boolean stays(Expr child, Expr parent) {
    return !(parent instanceof Join)
        && (child instanceof Var
            || child instanceof Fail
            || kinds.of(child) != null
            || (child instanceof Global
                && parent instanceof Apply call
                && call.function().equals(child))
            || Selector.of(child).isPresent());
  }

  Piece cut(Expr expr) {
    List<Piece> children = new ArrayList<>(2);
    Expr body;
    if (expr instanceof Join join) {
      children.add(cut(join.target()));
      joinPoints.put(join.label(), new JoinPoint(join.parameters(), children.get(0)));
      children.add(cut(join.body()));
      body = children.get(1).call();
    } else {
      body =
          Trees.mapChildren(
              expr,
              child -> {
                if (stays(child, expr)) {
                  return child;
                }
                children.add(cut(child));
                return Trees.last(children).call();
              });
    }
    Piece piece = describe(expr, body instanceof Jump jump ? call(jump) : body, children);
    pieces.put(piece.name(), piece);
    return piece;
  }

  private Expr call(Jump jump) {
    JoinPoint point = requireNonNull(joinPoints.get(jump.label()));
    return Apply.of(
        point.target().name(),
        Trees.map(
            point.target().parameters(),
            each -> {
              int position = point.parameters().indexOf(each);
              return position < 0 ? each : jump.arguments().get(position);
            }));
  }

  private Piece describe(Expr expr, Expr body, List<Piece> children) {
    Set<Var> free = Trees.freeVariables(body);
    List<Piece> callees = free.stream().map(pieces::get).filter(Objects::nonNull).toList();
    free.removeIf(pieces::containsKey);
    Set<Global> kept = Sets.filter(Trees.globals(body), constants::leadsToShared);
    for (Piece callee : callees) {
      kept = union(callee.constants(), kept);
    }
    boolean fits =
        free.size() <= MOST_PARAMETERS
            && kept.size() <= MOST_CONSTANTS
            && Stream.concat(callees.stream(), children.stream())
                .allMatch(each -> each.shape() != Piece.UNFIT);
    ImmutableList<Var> parameters = fits ? ImmutableList.copyOf(free) : ImmutableList.of();
    Skeleton skeleton = Skeleton.of(parameters, body, this::kindOf);
    boolean isData = fits && kept.isEmpty() && free.isEmpty() && isData(expr, children, skeleton);
    return new Piece(
        new Var("piece"),
        expr,
        parameters,
        body,
        skeleton.holes(),
        fits ? shapeOf(skeleton) : Piece.UNFIT,
        children,
        fits ? labels(expr, children) : Set.of(),
        fits ? ImmutableSet.copyOf(kept) : Set.of(),
        size(expr, skeleton, isData) + children.stream().mapToInt(Piece::size).sum(),
        isData);
  }

  /** The arity tells a call of a piece from a call of the function that a piece returns. */
  private @Nullable Object kindOf(Expr leaf) {
    Piece callee = leaf instanceof Var ? pieces.get(leaf) : null;
    return callee != null
        ? List.of(callee.parameters().size(), callee.constants())
        : kinds.of(leaf);
  }

  private int shapeOf(Skeleton skeleton) {
    int shape = shapes.computeIfAbsent(skeleton.key(), unused -> shapes.size());
    counts.add(shape);
    return shape;
  }

  private static Set<Var> labels(Expr expr, List<Piece> children) {
    Set<Var> labels = expr instanceof Jump jump ? Set.of(jump.label()) : Set.of();
    for (Piece child : children) {
      labels = union(child.labels(), labels);
    }
    return expr instanceof Join join
        ? Sets.difference(labels, Set.of(join.label())).immutableCopy()
        : labels;
  }

  private static boolean isData(Expr expr, List<Piece> children, Skeleton skeleton) {
    return (expr instanceof Construct || expr instanceof Global)
        && children.stream().allMatch(Piece::isData)
        && Iterables.all(Iterables.filter(skeleton.holes(), Table.class), Constants::isShort);
  }

  private static int size(Expr expr, Skeleton skeleton, boolean isData) {
    if (!isData) {
      return expr instanceof Apply || expr instanceof Construct || expr instanceof Lambda
          ? HEAVY
          : 1;
    }
    int size = 1;
    for (Table table : Iterables.filter(skeleton.holes(), Table.class)) {
      size += table.values().length();
    }
    return size;
  }

  private static <T> Set<T> union(Set<T> first, Set<T> second) {
    return first.containsAll(second) ? first : Sets.union(first, second).immutableCopy();
  }
}
