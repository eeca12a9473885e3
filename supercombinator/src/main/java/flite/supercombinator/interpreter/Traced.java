package flite.supercombinator.interpreter;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Anything that can keep values alive: a value, a continuation, or code that names a constant. */
abstract class Traced {
  /** The last {@link HeapGauge} that counted this. */
  int counted;

  /** Visits what this keeps alive: nodes, integers, arrays of those, and nulls. */
  abstract void parts(Consumer<@Nullable Object> visit);
}
