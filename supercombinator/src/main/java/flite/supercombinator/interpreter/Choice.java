package flite.supercombinator.interpreter;

import flite.core.Faults;
import flite.core.Kind;
import flite.supercombinator.interpreter.Value.Data;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a case does with a value. It is apart from the scrutinee, whose constants may then die. */
final class Choice extends Traced {
  private final Kind expected;
  private final int binder;

  /** Each alternative's integer or constructor number, in rising order. */
  private final long[] keys;

  private final int[][] fieldSlots;
  private final Instruction[] bodies;
  private final Instruction fallback;

  /** The slots that must outlive the evaluation of the scrutinee. */
  final int[] live;

  Choice(
      Kind expected,
      int binder,
      long[] keys,
      int[][] fieldSlots,
      Instruction[] bodies,
      Instruction fallback,
      int[] live) {
    this.expected = expected;
    this.binder = binder;
    this.keys = keys;
    this.fieldSlots = fieldSlots;
    this.bodies = bodies;
    this.fallback = fallback;
    this.live = live;
  }

  /** Checks an evaluated value, puts it and its fields in the frame, and returns its branch. */
  Instruction select(Object value, Object[] frame) {
    frame[binder] = value;
    if (expected == Kind.ANY || expected == Kind.REAL) {
      return fallback;
    }
    if (expected == Kind.INTEGER && value instanceof Long integer) {
      int index = Arrays.binarySearch(keys, integer);
      return index < 0 ? fallback : bodies[index];
    }
    if (expected == Kind.CONSTRUCTOR && value instanceof Data data) {
      int index = Arrays.binarySearch(keys, data.constructor.number());
      if (index < 0) {
        return fallback;
      }
      int[] slots = fieldSlots[index];
      for (int i = 0; i < slots.length; i++) {
        frame[slots[i]] = data.fields[i];
      }
      return bodies[index];
    }
    throw Stop.typeError(Faults.describe(expected), value);
  }

  @Override
  void parts(Consumer<@Nullable Object> visit) {
    visit.accept(bodies);
    visit.accept(fallback);
  }
}
