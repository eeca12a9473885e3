package flite.cbackend.direct;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import flite.core.Expr.Var;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What is known at a point in a block about the way that led there.
 *
 * @param allocated the most words allocated since the heap was last checked
 * @param slots the variables that a popped frame has left just above the top of the stack, by their
 *     offset. The next frame need not store them again
 */
record Path(int allocated, ImmutableMap<Var, Integer> slots) {
  static final Path START = new Path(0, ImmutableMap.of());

  Path allocating(int words) {
    return new Path(allocated + words, slots);
  }

  /** Returns what holds whichever of the two ways was taken. */
  Path meet(Path other) {
    return new Path(
        Math.max(allocated, other.allocated),
        ImmutableMap.copyOf(Maps.difference(slots, other.slots).entriesInCommon()));
  }

  /** Gives each variable an offset from 1 up, leaving it where it is if it can. */
  ImmutableMap<Var, Integer> frameFor(ImmutableList<Var> saved) {
    Map<Var, Integer> frame = new LinkedHashMap<>();
    BitSet taken = new BitSet();
    for (Var variable : saved) {
      Integer slot = slots.get(variable);
      if (slot != null && slot <= saved.size()) {
        frame.put(variable, slot);
        taken.set(slot);
      }
    }
    // What is mentioned last tends to live longest, and so goes where a smaller frame still
    // reaches.
    for (Var variable : saved.reverse()) {
      if (!frame.containsKey(variable)) {
        int slot = taken.nextClearBit(1);
        frame.put(variable, slot);
        taken.set(slot);
      }
    }
    return ImmutableMap.copyOf(frame);
  }
}
