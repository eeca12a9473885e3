package flite.haskell.types;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One sort of fact about top-level names: what the stored library says, and what is added to that.
 */
public final class Shelf<T> {
  private final Function<String, @Nullable T> stored;
  private final Map<String, T> known = new LinkedHashMap<>();

  Shelf(Function<String, @Nullable T> stored) {
    this.stored = stored;
  }

  public @Nullable T find(String key) {
    return known.computeIfAbsent(key, stored);
  }

  public T get(String key) {
    return requireNonNull(find(key), key);
  }

  public void put(String key, T fact) {
    known.put(key, fact);
  }

  /** Returns what has been put or found. */
  public Map<String, T> contents() {
    return Collections.unmodifiableMap(known);
  }
}
