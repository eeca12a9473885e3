package flite.supercombinator.analysis;

import flite.core.Equivalence;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Jump;
import flite.core.Expr.Var;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is left of an expression without the names of its variables, and without some of its leaves.
 *
 * @param key equal for two expressions just when they differ only in those
 * @param holes the leaves that were left out, from left to right
 */
public record Skeleton(List<Object> key, List<Expr> holes) {
  /** Chooses the leaves to leave out. */
  public interface Holes {
    /** Returns what the key is to say of a leaf that is left out, and null for one that stays. */
    @Nullable Object kindOf(Expr leaf);
  }

  /** Free variables are numbered as the parameters are, and any others in order of mention. */
  public static Skeleton of(List<Var> parameters, Expr expr, Holes holes) {
    Map<Var, Integer> numbers = new HashMap<>();
    Function<Var, Integer> number =
        variable -> numbers.computeIfAbsent(variable, unused -> numbers.size());
    Skeleton skeleton = new Skeleton(new ArrayList<>(), new ArrayList<>());
    skeleton.key.add(Trees.map(parameters, number).size());
    skeleton.add(expr, number, holes);
    return skeleton;
  }

  private void add(Expr node, Function<Var, Integer> number, Holes choice) {
    Object kind = choice.kindOf(node);
    if (kind != null) {
      key.add(Optional.of(kind));
      holes.add(node);
      return;
    }
    List<Expr> children = Trees.children(node);
    key.add(node.form());
    key.add(children.size());
    key.add(Trees.map(Trees.binders(node), number));
    key.add(Equivalence.head(node));
    if ((node instanceof Jump jump ? jump.label() : node) instanceof Var variable) {
      key.add(number.apply(variable));
    }
    Holes inside = inside(node, choice);
    children.forEach(child -> add(child, number, inside));
  }

  /** Returns the expression with its holes replaced, from left to right. */
  public static Expr fill(Expr node, Holes holes, UnaryOperator<Expr> filling) {
    Holes inside = inside(node, holes);
    return holes.kindOf(node) != null
        ? filling.apply(node)
        : Trees.mapChildren(node, child -> fill(child, inside, filling));
  }

  /** A selector's fault is no hole, so that it is still a selector when they are filled. */
  private static Holes inside(Expr node, Holes holes) {
    return Selector.of(node).isPresent()
        ? leaf -> leaf instanceof Fail ? null : holes.kindOf(leaf)
        : holes;
  }
}
