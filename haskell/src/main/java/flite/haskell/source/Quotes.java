package flite.haskell.source;

/**
 * Follows quotes as a traditional C preprocessor does. It knows no Haskell: the prime of {@code x'}
 * opens a quote, which hides macros and comments up to the next prime or the end of the line.
 */
final class Quotes {
  private static final char NONE = 0;

  private char open = NONE;
  private boolean isEscaped;

  /** Takes note of the next character of the line. */
  void pass(char c) {
    if (!isEscaped && (c == '"' || c == '\'') && (open == NONE || open == c)) {
      open = open == NONE ? c : NONE;
    }
    isEscaped = c == '\\' && !isEscaped;
  }

  boolean isOpen() {
    return open != NONE;
  }

  boolean isInString() {
    return open == '"';
  }
}
