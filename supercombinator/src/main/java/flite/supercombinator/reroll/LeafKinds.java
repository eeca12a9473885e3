package flite.supercombinator.reroll;

import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Literal;
import flite.core.Expr.Table;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Constants;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells what pieces of code may differ in and still be alike: literals, faults and constant data.
 *
 * <p>Usually all of a constant such as {@code (1, "a")} is one leaf, which is laid out in full as
 * it would have been. In a program with too much data for that, the data is <em>packed</em>: a
 * string is a leaf, and constructors are code.
 */
final class LeafKinds {
  enum LeafKind {
    INTEGER,
    FAULT,
    /** A table that is unpacked each time that it is used. */
    PACKED,
    LAID_OUT
  }

  private final IdentityHashMap<Expr, Boolean> closed = new IdentityHashMap<>();
  private final boolean packs;

  /** A handler must find a fault's message whole, and a leaf's is written out piece by piece. */
  private final boolean catches;

  LeafKinds(Program program, Thresholds thresholds) {
    long[] size = {0};
    for (Definition each : program.definitions().values()) {
      Trees.forEach(each.body(), node -> size[0] += sizeAsData(node));
    }
    this.packs = size[0] >= thresholds.data();
    this.catches = program.primitives().contains(Primitive.ATTEMPT);
  }

  private static int sizeAsData(Expr node) {
    if (node instanceof Table table && Constants.isShort(table)) {
      return table.values().length();
    }
    return node instanceof Construct ? 1 : 0;
  }

  boolean packs() {
    return packs;
  }

  /** Returns null for what is no leaf. */
  @Nullable LeafKind of(Expr expr) {
    if (expr instanceof Literal) {
      return LeafKind.INTEGER;
    }
    if (expr instanceof Fail) {
      return catches || expr.equals(Fail.UNREACHABLE) ? null : LeafKind.FAULT;
    }
    if (!packs && isClosed(expr)) {
      return LeafKind.LAID_OUT;
    }
    return expr instanceof Table ? LeafKind.PACKED : null;
  }

  private boolean isClosed(Expr expr) {
    if (!(expr instanceof Construct data)) {
      return expr.isNumber() || (expr instanceof Table table && Constants.isShort(table));
    }
    Boolean known = closed.get(data);
    if (known == null) {
      known = data.fields().stream().allMatch(this::isClosed);
      closed.put(data, known);
    }
    return known;
  }
}
