package flite.frontend.match;

import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.frontend.bound.Pat;
import org.jspecify.annotations.Nullable;

/**
 * The literals with which a list pattern starts: all of {@code "let"}, or the two of {@code '<' :
 * '=' : rest}.
 *
 * @param rest the pattern for what follows them, or null if the list must end there
 */
record Run(ImmutableLongArray literals, @Nullable Pat rest) {
  /** Returns null for a pattern that is no list, or whose first element is no literal. */
  static @Nullable Run of(Pat shape) {
    ImmutableLongArray.Builder literals = ImmutableLongArray.builder();
    Pat rest = shape;
    while (is(rest, Constructor.CONS) && Row.fields(rest).get(0) instanceof Pat.Exactly literal) {
      literals.add(literal.value());
      rest = Row.fields(rest).get(1);
    }
    Run run = new Run(literals.build(), is(rest, Constructor.NIL) ? null : rest);
    return run.isClosed() || !run.literals.isEmpty() ? run : null;
  }

  private static boolean is(Pat pattern, Constructor constructor) {
    return pattern instanceof Pat.Data data
        && data.constructor().equals(constructor.name())
        && data.fields().size() == constructor.arity();
  }

  boolean isClosed() {
    return rest == null;
  }

  /**
   * Returns about how many tests of a cell this would need for itself alone, in code. A lexer's
   * operators of one or two characters mostly share theirs.
   */
  int weight() {
    return isClosed() ? literals.length() : Math.max(0, literals.length() - 2);
  }
}
