package flite.frontend.lex;

import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;

/** A position in the text that only moves forwards, and knows its column. */
final class Cursor {
  /** What is seen beyond either end of the text. */
  static final int END = -1;

  private final String text;
  private final char[] units;
  private int offset;
  private int column = 1;

  Cursor(String text) {
    this.text = text;
    this.units = text.toCharArray();
  }

  int offset() {
    return offset;
  }

  int column() {
    return column;
  }

  int peek() {
    return peek(0);
  }

  /** Returns the code point that starts {@code distance} UTF-16 units ahead. */
  int peek(int distance) {
    int at = offset + distance;
    if (at < 0 || at >= units.length) {
      return END;
    }
    return units[at] < Character.MIN_SURROGATE ? units[at] : text.codePointAt(at);
  }

  /** Moves past one code point, and returns it. */
  int next() {
    int c = peek();
    if (c >= ' ' && c < Character.MIN_SURROGATE) {
      offset++;
      column++;
    } else if (c != END) {
      column = c == '\n' ? 1 : SourceFile.columnAfter(column, units[offset]);
      offset += Character.charCount(c);
    }
    return c;
  }

  /** Moves past {@code ascii} if it comes next. */
  boolean skip(String ascii) {
    if (!text.startsWith(ascii, offset)) {
      return false;
    }
    offset += ascii.length();
    column += ascii.length();
    return true;
  }

  boolean atEndOfLine() {
    return peek() == '\n' || peek() == END;
  }

  /** Moves up to the next line feed. The column is of no use until that has been passed. */
  void skipLine() {
    int end = text.indexOf('\n', offset);
    offset = end < 0 ? units.length : end;
  }

  Span spanFrom(int start) {
    return new Span(start, offset);
  }

  String textFrom(int start) {
    return text.substring(start, offset);
  }
}
