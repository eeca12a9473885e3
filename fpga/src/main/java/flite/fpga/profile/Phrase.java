package flite.fpga.profile;

import com.google.common.base.CharMatcher;

/**
 * One side of a setting's {@code =}, without its comment. It may stand in quotes: straight ones as
 * in TOML, or the curly ones that a word processor makes of them.
 *
 * @param written as it is in the file
 * @param text without the quotes, if one pair encloses all of it
 */
record Phrase(String written, String text) {
  private static final CharMatcher SPACE = CharMatcher.whitespace();
  private static final CharMatcher DOUBLE = CharMatcher.anyOf("\"“”„«»");
  private static final CharMatcher SINGLE = CharMatcher.anyOf("'‘’‚");
  private static final CharMatcher BEFORE_QUOTE = SPACE.or(CharMatcher.is('='));
  private static final CharMatcher AFTER_QUOTE = SPACE.or(CharMatcher.is('#'));
  private static final int NONE = -1;

  static Phrase of(String source) {
    String written = SPACE.trimFrom(source).replace('\u00a0', ' ');
    if (written.length() < 2 || closingQuote(written, 0) != written.length() - 1) {
      return new Phrase(written, written);
    }
    String inside = written.substring(1, written.length() - 1);
    boolean hasEscapes = DOUBLE.matches(written.charAt(0));
    return new Phrase(
        written, SPACE.trimFrom(hasEscapes ? inside.replaceAll("\\\\([\"\\\\])", "$1") : inside));
  }

  boolean isQuoted() {
    return !text.equals(written);
  }

  /** Tells whether the quotes are such as a shell knows. */
  boolean hasStraightQuotes() {
    char first = isQuoted() ? written.charAt(0) : ' ';
    return (first == '"' || first == '\'') && written.charAt(written.length() - 1) == first;
  }

  /** Cuts a line at the first {@code #} that starts a word and is outside quotes. */
  static String withoutComment(String line) {
    boolean mayQuote = true;
    for (int i = 0; i < line.length(); i++) {
      char before = i == 0 ? ' ' : line.charAt(i - 1);
      if (line.charAt(i) == '#' && SPACE.matches(before)) {
        return line.substring(0, i);
      }
      // In the middle of a word, such a mark is an apostrophe or stands for inches.
      if (mayQuote && BEFORE_QUOTE.matches(before) && DOUBLE.or(SINGLE).matches(line.charAt(i))) {
        int end = closingQuote(line, i);
        if (end != NONE && line.startsWith("#", end + 1)) {
          return line.substring(0, end + 1);
        }
        mayQuote = end != NONE;
        i = Math.max(i, end);
      }
    }
    return line;
  }

  /** Returns the place of the mark that pairs with this one, if that ends a word. */
  private static int closingQuote(String text, int start) {
    char opening = text.charAt(start);
    CharMatcher kin = DOUBLE.matches(opening) ? DOUBLE : SINGLE;
    if (!kin.matches(opening)) {
      return NONE;
    }
    // Between two straight quotes, a curly one is text. Else any pair will do, for editors mix
    // them.
    boolean isStraight = CharMatcher.ascii().matches(opening);
    int end = isStraight ? unescaped(text, start, CharMatcher.is(opening)) : NONE;
    end = end == NONE ? unescaped(text, start, kin) : end;
    return end == text.length() - 1 || AFTER_QUOTE.matches(text.charAt(end + 1)) ? end : NONE;
  }

  private static int unescaped(String text, int start, CharMatcher mark) {
    for (int i = start + 1; i < text.length(); i++) {
      if (mark.matches(text.charAt(i)) && !isApostrophe(text, i)) {
        return i;
      }
      if (text.charAt(i) == '\\' && DOUBLE.matches(text.charAt(start))) {
        i++;
      }
    }
    return NONE;
  }

  private static boolean isApostrophe(String text, int i) {
    return SINGLE.matches(text.charAt(i))
        && i + 1 < text.length()
        && Character.isLetter(text.charAt(i - 1))
        && Character.isLetter(text.charAt(i + 1));
  }
}
