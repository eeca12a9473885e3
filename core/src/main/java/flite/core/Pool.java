package flite.core;

import com.google.common.primitives.ImmutableLongArray;
import java.util.HashMap;
import java.util.Map;

/** Builds a program's {@linkplain Program#pool pool}, in which equal runs share their place. */
public final class Pool {
  private final ImmutableLongArray.Builder values = ImmutableLongArray.builder();
  private final Map<ImmutableLongArray, Integer> positions = new HashMap<>();
  private int length;

  /** Adds a run of integers, and returns where it starts. */
  public int add(ImmutableLongArray run) {
    Integer known = positions.putIfAbsent(run, length);
    if (known != null) {
      return known;
    }
    values.addAll(run);
    length += run.length();
    return length - run.length();
  }

  public ImmutableLongArray build() {
    return values.build();
  }
}
