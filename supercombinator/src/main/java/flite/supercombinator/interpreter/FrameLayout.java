package flite.supercombinator.interpreter;

import com.google.common.primitives.Ints;
import flite.core.Expr.Var;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out the frame of one {@link Procedure}, and notes which of its slots the code reads. */
final class FrameLayout {
  private final @Nullable FrameLayout outer;
  private final Map<Var, Integer> slots = new HashMap<>();
  private final Deque<Integer> released = new ArrayDeque<>();

  /** For each free variable, its slot here and its slot in the outer frame. */
  private final Map<Integer, Integer> captures = new LinkedHashMap<>();

  private BitSet reads = new BitSet();
  private int size;

  FrameLayout(@Nullable FrameLayout outer) {
    this.outer = outer;
  }

  /** Returns a variable's slot. The first mention of a free one captures it. */
  int read(Var variable) {
    Integer slot = slots.get(variable);
    if (slot == null) {
      if (outer == null) {
        throw new IllegalStateException(variable + " is not in scope");
      }
      // It is filled before the block starts, so no variable may have used its slot yet.
      slot = size++;
      slots.put(variable, slot);
      captures.put(slot, outer.read(variable));
    }
    reads.set(slot);
    return slot;
  }

  void readAll(BitSet others) {
    reads.or(others);
  }

  /** Starts to note reads in another set, and returns those noted so far. */
  BitSet swapReads(BitSet others) {
    BitSet noted = reads;
    reads = others;
    return noted;
  }

  int[] bind(List<Var> variables) {
    int[] bound = new int[variables.size()];
    for (int i = 0; i < bound.length; i++) {
      bound[i] = released.isEmpty() ? size++ : released.pop();
      slots.put(variables.get(i), bound[i]);
    }
    return bound;
  }

  /** Frees the slots of variables whose scope has ended. */
  void release(int[] bound) {
    for (int slot : bound) {
      reads.clear(slot);
      released.push(slot);
    }
  }

  Procedure finish(int arity, Instruction body) {
    return new Procedure(
        arity, size, Ints.toArray(captures.values()), Ints.toArray(captures.keySet()), body);
  }
}
