package flite.supercombinator.interpreter;

import flite.supercombinator.interpreter.Value.Closure;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An entry of the machine's stack: something that waits for a value. */
abstract sealed class Continuation extends Traced {
  private static final int ENTRY_BYTES = 48;
  private static final int SLOT_BYTES = 4;

  final @Nullable Continuation below;

  /** The size of the stack up to and including this entry. */
  final long stackBytes;

  private Continuation(@Nullable Continuation below, int slots) {
    this.below = below;
    this.stackBytes =
        (below == null ? 0 : below.stackBytes) + ENTRY_BYTES + (long) SLOT_BYTES * slots;
  }

  /** A case waits, with a frame that holds only the variables that its branches use. */
  static final class Select extends Continuation {
    final Choice branches;
    final Object[] frame;

    Select(Choice branches, Object[] frame, @Nullable Continuation below) {
      super(below, frame.length);
      this.branches = branches;
      this.frame = frame;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(branches);
      visit.accept(frame);
      visit.accept(below);
    }
  }

  /** Arguments wait for a function. */
  static final class Arguments extends Continuation {
    final Object[] values;

    Arguments(Object[] values, @Nullable Continuation below) {
      super(below, values.length);
      this.values = values;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(values);
      visit.accept(below);
    }
  }

  /** An attempt waits for a value or a fault. */
  static final class Handler extends Continuation {
    Handler(@Nullable Continuation below) {
      super(below, 0);
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(below);
    }
  }

  /** The bottom of a task's stack. */
  static final class Floor extends Continuation {
    Floor() {
      super(null, 0);
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {}
  }

  /** A task waits for a thunk that another is evaluating. It is given whether that is in vain. */
  static final class Retry extends Continuation {
    final Closure thunk;

    Retry(Closure thunk, @Nullable Continuation below) {
      super(below, 0);
      this.thunk = thunk;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(thunk);
      visit.accept(below);
    }
  }

  /** A thunk waits for its result. */
  static final class Update extends Continuation {
    final Closure thunk;

    Update(Closure thunk, @Nullable Continuation below) {
      super(below, 0);
      this.thunk = thunk;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(thunk);
      visit.accept(below);
    }
  }
}
