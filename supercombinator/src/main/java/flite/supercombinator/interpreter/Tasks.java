package flite.supercombinator.interpreter;

import static java.util.Objects.requireNonNull;

import flite.supercombinator.interpreter.Continuation.Floor;
import flite.supercombinator.interpreter.Continuation.Retry;
import flite.supercombinator.interpreter.Continuation.Update;
import flite.supercombinator.interpreter.Value.Cells;
import flite.supercombinator.interpreter.Value.Closure;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Switches between the scheduler's stack and those of tasks, each of which ends in a {@link Floor}.
 * A task that waits has its stack in its holder, and a new one has a thunk there.
 */
final class Tasks extends Traced {
  private @Nullable Continuation scheduler;
  private @Nullable Cells holder;

  boolean isInOne() {
    return holder != null;
  }

  /** Makes a task the one that runs, and returns what its holder had. */
  Object enter(Cells task, @Nullable Continuation stack) {
    Object held = task.values[0];
    task.values[0] = 0L;
    holder = task;
    scheduler = stack;
    return held;
  }

  /** Puts the running task's stack away, and returns the scheduler's. */
  @Nullable Continuation leave(@Nullable Continuation stack) {
    requireNonNull(holder).values[0] = stack == null ? 0L : stack;
    holder = null;
    return scheduler;
  }

  /** Whether the task waits for a thunk that another is still evaluating. */
  static boolean isStuck(Object held) {
    return held instanceof Retry retry && retry.thunk.result == null && retry.thunk.failure == null;
  }

  static boolean isEvaluating(@Nullable Continuation stack, Closure thunk) {
    for (Continuation each = stack; each != null; each = each.below) {
      if (each instanceof Update update && update.thunk.equals(thunk)) {
        return true;
      }
    }
    return false;
  }

  @Override
  void parts(Consumer<@Nullable Object> visit) {
    visit.accept(scheduler);
    visit.accept(holder);
  }
}
