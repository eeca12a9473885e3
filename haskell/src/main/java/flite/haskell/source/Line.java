package flite.haskell.source;

import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.source.Derivation;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;

/** A position in one line, for reading a directive. A C comment may carry the line over others. */
final class Line {
  private final SourceFile file;
  private final String text;
  private int at;

  Line(SourceFile file, int start) {
    this.file = file;
    this.text = file.text();
    this.at = start;
  }

  /** Joins each line that ends in a backslash to the next. As in GHC, that breaks string gaps. */
  static SourceFile joinContinued(SourceFile file) {
    String text = file.text();
    Derivation out = new Derivation(file);
    int copied = 0;
    for (int i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', i + 1)) {
      int end = i + 1;
      while (end < text.length() && isBlank(text.charAt(end))) {
        end++;
      }
      if (text.startsWith("\n", end)) {
        out.copy(file, copied, i);
        copied = end + 1;
      }
    }
    if (copied == 0) {
      return file;
    }
    out.copy(file, copied, text.length());
    return out.build();
  }

  /** Returns the offset after the C comment at {@code start}, or {@code start} if there is none. */
  static int afterComment(SourceFile file, int start) {
    if (!file.text().startsWith("/*", start)) {
      return start;
    }
    int close = file.text().indexOf("*/", start + 2);
    if (close < 0) {
      Span opening = new Span(start, start + 2);
      throw new SyntaxError(Diagnostic.of(file, opening, Problem.OPEN_C_COMMENT));
    }
    return close + 2;
  }

  static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\013';
  }

  static boolean startsName(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  /** Returns the end of the letters, digits and underscores from {@code start} on. */
  static int endOfWord(String text, int start) {
    int end = start;
    while (end < text.length() && (startsName(text.charAt(end)) || isDigit(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  SourceFile file() {
    return file;
  }

  int offset() {
    return at;
  }

  /** Returns the character here, which is a line feed at the end of the file too. */
  char peek() {
    return at < text.length() ? text.charAt(at) : '\n';
  }

  /** Skips blanks and comments, and returns the offset of what follows. */
  int skipSpace() {
    int before;
    do {
      before = at;
      at = isBlank(peek()) ? at + 1 : afterComment(file, at);
    } while (at > before);
    return at;
  }

  /** Takes a symbol if it comes next. */
  boolean skip(String symbol) {
    boolean isNext = text.startsWith(symbol, skipSpace());
    at += isNext ? symbol.length() : 0;
    return isNext;
  }

  void expect(String symbol) {
    if (!skip(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** Takes a name or a number, which is empty if neither comes next. */
  String word() {
    int start = skipSpace();
    at = endOfWord(text, start);
    return text.substring(start, at);
  }

  String name() {
    skipSpace();
    if (!startsName(peek())) {
      throw expected("a name");
    }
    return word();
  }

  /** Takes the text up to a closing character, and that character. */
  String upTo(char close) {
    int start = at;
    while (peek() != close && peek() != '\n') {
      boolean isEscape = text.startsWith("\\'", at) || text.startsWith("\\\\", at);
      at += isEscape ? 2 : 1;
    }
    String taken = text.substring(start, at);
    expect(String.valueOf(close));
    return taken;
  }

  /** Takes the rest of the line. A comment leaves no space, so that it pastes its neighbours. */
  String rest() {
    return rest("");
  }

  /** Takes the rest of the line, with a mark in the place of each comment. */
  String rest(String mark) {
    StringBuilder rest = new StringBuilder();
    Quotes quotes = new Quotes();
    while (peek() != '\n') {
      int after = quotes.isOpen() ? at : afterComment(file, at);
      if (after > at) {
        at = after;
        rest.append(mark);
      } else {
        quotes.pass(peek());
        rest.append(text.charAt(at++));
      }
    }
    return rest.toString().strip();
  }

  SyntaxError expected(String what) {
    return error(at, Problem.BAD_DIRECTIVE, what);
  }

  /** Returns an error about what has been read since {@code start}. */
  SyntaxError error(int start, Problem problem, Object... arguments) {
    return new SyntaxError(Diagnostic.of(file, new Span(start, at), problem, arguments));
  }
}
