package flite.supercombinator.interpreter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Measures the live heap. Java's collector frees the memory; this only follows the same pointers,
 * so that the heap's limit means the same on every JVM and beside other work.
 */
final class HeapGauge {
  /** What one closure or constructor counts for, with its frame or fields. */
  static final int VALUE_BYTES = 64;

  private final Deque<Traced> pending = new ArrayDeque<>();
  private int round;

  /** The subject of each watcher, for as long as a measurement finds that alive. */
  private final Map<Object, Traced> subjects = new HashMap<>();

  void watch(Object watcher, Traced subject) {
    subjects.put(watcher, subject);
  }

  boolean isAlive(Object watcher) {
    return subjects.containsKey(watcher);
  }

  boolean isWatching() {
    return !subjects.isEmpty();
  }

  /** Returns the size of the values that the roots keep alive. */
  long liveBytes(@Nullable Object... roots) {
    round++;
    reach(roots);
    long bytes = 0;
    while (!pending.isEmpty()) {
      Traced node = pending.pop();
      bytes += node instanceof Value value ? value.bytes() : 0;
      node.parts(this::reach);
    }
    subjects.values().removeIf(each -> each.counted != round);
    return bytes;
  }

  private void reach(@Nullable Object part) {
    if (part instanceof Object[] parts) {
      for (Object each : parts) {
        reach(each);
      }
    } else if (part instanceof Traced node && node.counted != round) {
      node.counted = round;
      pending.push(node);
    }
  }
}
