package flite.frontend.bound;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Expr.Var;
import java.util.List;

/** A nested pattern. Lazy patterns are gone: each became a variable and some {@link Locals}. */
public sealed interface Pat {
  /** Matches anything, and evaluates nothing. */
  record Any() implements Pat {}

  /** Names the value, and matches it against {@code inner}. */
  record Named(Var variable, Pat inner) implements Pat {}

  /** Evaluates the value, and matches it against {@code inner}. */
  record Forced(Pat inner) implements Pat {}

  /** Matches one integer. */
  record Exactly(long value) implements Pat {}

  /** Matches the constructor that has this name and this many fields. */
  record Data(String constructor, ImmutableList<Pat> fields) implements Pat {}

  static Pat list(List<Pat> elements) {
    Pat list = new Data(Constructor.NIL.name(), ImmutableList.of());
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Data(Constructor.CONS.name(), ImmutableList.of(elements.get(i), list));
    }
    return list;
  }

  /** Returns the pattern under any names and bangs, which is what decides a match. */
  default Pat shape() {
    if (this instanceof Named named) {
      return named.inner().shape();
    }
    return this instanceof Forced forced ? forced.inner().shape() : this;
  }

  /** Returns how many integers and constructors are tested for: so many ways it can fail. */
  default int tests() {
    Pat shape = shape();
    int tests = shape instanceof Any ? 0 : 1;
    if (shape instanceof Data data) {
      for (Pat field : data.fields()) {
        tests += field.tests();
      }
    }
    return tests;
  }

  /** Whether matching evaluates the value. */
  default boolean evaluates() {
    return this instanceof Named named ? named.inner().evaluates() : !(this instanceof Any);
  }
}
