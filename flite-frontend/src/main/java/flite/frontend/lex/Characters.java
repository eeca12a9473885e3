package flite.frontend.lex;

import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;

/** Haskell's classes of characters. Each test settles ASCII without looking at Unicode's tables. */
final class Characters {
  private static final int ASCII = 128;
  private static final String SYMBOLS = "!#$%&*+./<=>?@\\^|-~:";

  // What word processors and web pages put in place of plain quotes and hyphens.
  private static final String DOUBLE_QUOTES = "“”„‟";
  private static final String SINGLE_QUOTES = "‘’‚‛";
  private static final String DASHES = "‐‑‒–—―−";
  private static final String TYPOGRAPHIC = DOUBLE_QUOTES + SINGLE_QUOTES + DASHES;

  private Characters() {}

  static boolean isSpace(int c) {
    if (c < ASCII) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c == 0xFEFF || Character.isSpaceChar(c);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns the value of an ASCII digit, or -1 if it is none in this radix. */
  static int digit(int c, int radix) {
    return c < ASCII ? Character.digit(c, radix) : -1;
  }

  static boolean isCapital(int c) {
    return c < ASCII ? c >= 'A' && c <= 'Z' : Character.isUpperCase(c) || Character.isTitleCase(c);
  }

  static boolean startsName(int c) {
    if (c < ASCII) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
    return Character.isLetter(c);
  }

  static boolean continuesName(int c) {
    if (c < ASCII) {
      return startsName(c) || isDigit(c) || c == '\'';
    }
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.OTHER_NUMBER;
  }

  static boolean isSymbol(int c) {
    if (c < ASCII) {
      return SYMBOLS.indexOf(c) >= 0;
    }
    return switch (Character.getType(c)) {
      case Character.MATH_SYMBOL,
          Character.CURRENCY_SYMBOL,
          Character.MODIFIER_SYMBOL,
          Character.OTHER_SYMBOL,
          Character.DASH_PUNCTUATION,
          Character.CONNECTOR_PUNCTUATION,
          Character.OTHER_PUNCTUATION ->
          TYPOGRAPHIC.indexOf(c) < 0 && c != 0xFFFD;
      default -> false;
    };
  }

  /** Returns the error for a character that can start no token. */
  static Diagnostic stray(SourceFile source, Span span) {
    int c = source.text().codePointAt(span.start());
    String code = "U+%04X".formatted(c);
    String shown = source.text(span) + " (" + code + ")";
    if (DASHES.indexOf(c) >= 0) {
      return Diagnostic.of(source, span, Problem.TYPOGRAPHIC_CHARACTER, "long dash", shown, "-");
    }
    if (TYPOGRAPHIC.indexOf(c) >= 0) {
      String plain = DOUBLE_QUOTES.indexOf(c) >= 0 ? "\"" : "'";
      return Diagnostic.of(
          source, span, Problem.TYPOGRAPHIC_CHARACTER, "curly quote", shown, plain);
    }
    boolean isInvisible = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    String name = Character.getName(c);
    String described = isInvisible && name != null ? code + " (" + name + ")" : shown;
    return Diagnostic.of(source, span, Problem.STRAY_CHARACTER, described);
  }
}
