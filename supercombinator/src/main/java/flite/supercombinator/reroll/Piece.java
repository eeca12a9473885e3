package flite.supercombinator.reroll;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One node of a long expression, as a function of its free variables.
 *
 * @param name what stands for it in its parent's body
 * @param expr the node with all that is under it
 * @param body the node, with the call of a child's name in place of each subexpression, and the
 *     call of a join point's target in place of each jump
 * @param shape the same for two pieces just when they can share an arm, or {@link #UNFIT}
 * @param children the pieces that were cut from it
 * @param labels the join points outside it to which it jumps
 * @param constants the globals in it that lead to shared constants
 * @param size its cost to a C compiler: the nodes, and in constant data the characters too
 */
record Piece(
    Var name,
    Expr expr,
    ImmutableList<Var> parameters,
    Expr body,
    List<Expr> holes,
    int shape,
    List<Piece> children,
    Set<Var> labels,
    Set<Global> constants,
    int size,
    boolean isData) {
  /** The shape of a piece that needs too many variables or constants, and of all above it. */
  static final int UNFIT = -1;

  /** Returns this piece and all under it, level by level. */
  List<Piece> withDescendants() {
    List<Piece> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }

  Expr call() {
    return Apply.of(name, parameters);
  }
}
