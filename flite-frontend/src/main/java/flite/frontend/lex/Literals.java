package flite.frontend.lex;

import com.google.common.collect.ImmutableList;
import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Language;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.source.SourceFile;

/** Reads numbers, characters and strings. Each method starts at its literal's first character. */
final class Literals {
  private static final String ESCAPE_LETTERS = "abfnrtv\\\"'";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\\\"'";

  /** The names of the codes from 0 to 32. SOH comes before SO, so the longer one wins. */
  private static final ImmutableList<String> CONTROL_NAMES =
      ImmutableList.of(
          "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF",
          "CR", "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM",
          "SUB", "ESC", "FS", "GS", "RS", "US", "SP");

  private final SourceFile source;
  private final Cursor cursor;
  private final Language language;

  Literals(SourceFile source, Cursor cursor, Language language) {
    this.language = language;
    this.source = source;
    this.cursor = cursor;
  }

  /** integer → decimal | 0x hexadecimal | 0o octal | 0b binary */
  long integer() {
    int radix = cursor.peek() == '0' ? radix(cursor.peek(1)) : 10;
    if (radix != 10 && Characters.digit(cursor.peek(2 + underscores(2)), radix) >= 0) {
      skip(2 + underscores(2));
      return digits(radix, /* grouped= */ true);
    }
    return digits(10, /* grouped= */ true);
  }

  /** fraction → [. decimal] [e [+ | -] decimal], after the integer that began at {@code start}. */
  boolean skipFraction(int start) {
    int end = cursor.offset();
    if (end > start + 1 && radix(cursor.peek(start + 1 - end)) != 10) {
      return false;
    }
    if (startsFraction()) {
      cursor.next();
      digits(10, /* grouped= */ true);
    }
    if (startsExponent()) {
      do {
        cursor.next();
      } while (!Characters.isDigit(cursor.peek()));
      digits(10, /* grouped= */ true);
    }
    return cursor.offset() > end;
  }

  private boolean startsFraction() {
    return cursor.peek() == '.' && Characters.isDigit(cursor.peek(1));
  }

  private boolean startsExponent() {
    int letter = underscores(0);
    int sign = cursor.peek(letter + 1) == '-' || cursor.peek(letter + 1) == '+' ? 1 : 0;
    return (cursor.peek(letter) == 'e' || cursor.peek(letter) == 'E')
        && Characters.isDigit(cursor.peek(letter + 1 + sign));
  }

  /** Counts the underscores from some way ahead. F-lite allows one only between two digits. */
  private int underscores(int distance) {
    int count = 0;
    while (language.isTyped() && cursor.peek(distance + count) == '_') {
      count++;
    }
    return count;
  }

  private void skip(int count) {
    for (int i = 0; i < count; i++) {
      cursor.next();
    }
  }

  private static int radix(int letter) {
    return switch (letter) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  /** Reads digits, which if {@code grouped} may have underscores between them, as in 1_000. */
  private long digits(int radix, boolean grouped) {
    long value = 0;
    while (Characters.digit(cursor.peek(), radix) >= 0) {
      int digit = Characters.digit(cursor.next(), radix);
      value = LongMath.saturatedAdd(LongMath.saturatedMultiply(value, radix), digit);
      int gap = Math.max(1, underscores(0));
      if (grouped && cursor.peek() == '_' && Characters.digit(cursor.peek(gap), radix) >= 0) {
        skip(gap);
      }
    }
    return value;
  }

  /** character → ' (any | escape) ' */
  long character() {
    int start = cursor.offset();
    cursor.next();
    if (!cursor.atEndOfLine() && cursor.peek() != '\'') {
      long value = cursor.peek() == '\\' ? escape() : cursor.next();
      if (cursor.skip("'")) {
        return value;
      }
    }
    while (Characters.continuesName(cursor.peek())) {
      cursor.next();
    }
    throw error(start, Problem.BAD_CHARACTER_LITERAL);
  }

  /** string → " (any | escape | \&amp; | gap)* " */
  ImmutableLongArray string() {
    int start = cursor.offset();
    cursor.next();
    ImmutableLongArray.Builder values = ImmutableLongArray.builder();
    while (!cursor.skip("\"")) {
      if (cursor.atEndOfLine()) {
        throw error(start, Problem.OPEN_STRING);
      } else if (cursor.peek() != '\\') {
        values.add(cursor.next());
      } else if (!cursor.skip("\\&") && !skipGap()) {
        values.add(escapeInString());
      }
    }
    return values.build();
  }

  /** gap → \ space+ \ */
  private boolean skipGap() {
    int length = 1;
    while (Characters.isSpace(cursor.peek(length))) {
      length++;
    }
    if (length == 1 || cursor.peek(length) != '\\') {
      return false;
    }
    skip(length + 1);
    return true;
  }

  /** After a bad escape, passes the rest of the string, which would otherwise be read as code. */
  private long escapeInString() {
    try {
      return escape();
    } catch (SyntaxError e) {
      while (!cursor.atEndOfLine() && !cursor.skip("\"")) {
        if (!cursor.skip("\\\\") && !cursor.skip("\\\"")) {
          cursor.next();
        }
      }
      throw e;
    }
  }

  /** escape → \ (letter | ^ control | name | decimal | x hexadecimal | o octal) */
  private long escape() {
    int start = cursor.offset();
    cursor.next();
    int c = cursor.peek();
    if (ESCAPE_LETTERS.indexOf(c) >= 0) {
      return ESCAPED.charAt(ESCAPE_LETTERS.indexOf(cursor.next()));
    }
    if (c == '^' && cursor.peek(1) >= '@' && cursor.peek(1) <= '_') {
      cursor.next();
      return (long) cursor.next() - '@';
    }
    if (Characters.isDigit(c)) {
      return codePoint(start, 10);
    }
    if (radix(c) != 10 && radix(c) != 2 && Characters.digit(cursor.peek(1), radix(c)) >= 0) {
      return codePoint(start, radix(cursor.next()));
    }
    for (int code = 0; code < CONTROL_NAMES.size(); code++) {
      if (cursor.skip(CONTROL_NAMES.get(code))) {
        return code;
      }
    }
    if (cursor.skip("DEL")) {
      return 0x7F;
    }
    if (!cursor.atEndOfLine()) {
      cursor.next();
    }
    throw error(start, Problem.BAD_ESCAPE, cursor.textFrom(start));
  }

  private long codePoint(int start, int radix) {
    long value = digits(radix, /* grouped= */ false);
    if (value > Character.MAX_CODE_POINT) {
      throw error(start, Problem.ESCAPE_OUT_OF_RANGE);
    }
    return value;
  }

  private SyntaxError error(int start, Problem problem, Object... arguments) {
    return new SyntaxError(Diagnostic.of(source, cursor.spanFrom(start), problem, arguments));
  }
}
