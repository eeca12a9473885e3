package flite.cli;

import com.google.common.collect.ImmutableList;
import java.io.File;
import java.util.stream.Stream;

/**
 * Finds the source that was meant by a name such as {@code foo}, {@code foo.} or {@code foo.c}. It
 * is only pointed at: a command that chose its own input could run the wrong program unnoticed.
 */
final class SourceNames {
  private static final ImmutableList<String> ENDINGS = ImmutableList.of(".hs", ".lhs", ".fl");

  private SourceNames() {}

  static boolean hasSourceEnding(String name) {
    return ENDINGS.stream().anyMatch(name::endsWith);
  }

  /** Returns the end of a message, which is empty unless a source stands beside this name. */
  static String hint(String operand) {
    String name = operand.replaceFirst("/+$", "");
    String stem = name.replaceFirst("(?<=[^/])\\.[^./]*$", "");
    return Stream.of(name, stem)
        .flatMap(start -> ENDINGS.stream().map(ending -> start + ending))
        .filter(other -> !other.equals(operand) && new File(other).isFile())
        .findFirst()
        .map(other -> "; did you mean '" + other + "'?")
        .orElse("");
  }
}
