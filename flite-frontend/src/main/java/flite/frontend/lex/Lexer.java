package flite.frontend.lex;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Language;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a text into Haskell's tokens, always taking the longest that fits.
 *
 * <p>The lexer reports nothing itself. It leaves an {@link TokenKind#ERROR} token for the parser to
 * trip over, so that a declaration gets one error, and text that is skipped gets none.
 */
public final class Lexer {
  private static final ImmutableMap<String, TokenKind> RESERVED = reserved();

  private final SourceFile source;
  private final Language language;
  private final Cursor cursor;
  private final Literals literals;
  private final List<Span> blockComments = new ArrayList<>();

  // Where the token that is being read began.
  private int start;
  private int column;
  private boolean startsLine = true;

  private Lexer(SourceFile source, Language language) {
    this.source = source;
    this.language = language;
    this.cursor = new Cursor(source.text());
    this.literals = new Literals(source, cursor, language);
  }

  /** Returns the tokens, of which the last is {@link TokenKind#END_OF_FILE}. */
  public static ImmutableList<Token> tokens(SourceFile source, Language language) {
    return new Lexer(source, language).all();
  }

  /** Returns the places of the block comments, pragmas among them, but not of nested ones. */
  public static ImmutableList<Span> blockComments(SourceFile source, Language language) {
    Lexer lexer = new Lexer(source, language);
    lexer.all();
    return ImmutableList.copyOf(lexer.blockComments);
  }

  private ImmutableList<Token> all() {
    if (cursor.skip("#!")) {
      cursor.skipLine();
    }
    ImmutableList.Builder<Token> tokens = ImmutableList.builder();
    Token token;
    do {
      try {
        skipSpace();
        token = token();
      } catch (SyntaxError e) {
        token = finish(TokenKind.ERROR, "", ImmutableLongArray.of(), e.diagnostic());
      }
      tokens.add(token);
      startsLine = false;
    } while (token.kind() != TokenKind.END_OF_FILE);
    return tokens.build();
  }

  private void skipSpace() {
    while (true) {
      start = cursor.offset();
      column = cursor.column();
      int c = cursor.peek();
      if (Characters.isSpace(c)) {
        startsLine |= cursor.next() == '\n';
      } else if (c == '-' && startsLineComment()) {
        cursor.skipLine();
      } else if (c == '{' && cursor.skip("{-")) {
        skipBlockComment();
        blockComments.add(cursor.spanFrom(start));
      } else {
        return;
      }
    }
  }

  /** Dashes start a comment unless they are part of an operator, such as {@code -->}. */
  private boolean startsLineComment() {
    int dashes = 1;
    while (cursor.peek(dashes) == '-') {
      dashes++;
    }
    return dashes >= 2 && !Characters.isSymbol(cursor.peek(dashes));
  }

  private void skipBlockComment() {
    int depth = 1;
    while (depth > 0) {
      if (cursor.skip("{-")) {
        depth++;
      } else if (cursor.skip("-}")) {
        depth--;
      } else if (cursor.peek() == Cursor.END) {
        Span opening = new Span(start, start + 2);
        throw new SyntaxError(Diagnostic.of(source, opening, Problem.OPEN_COMMENT));
      } else {
        startsLine |= cursor.next() == '\n';
      }
    }
  }

  private Token token() {
    int c = cursor.peek();
    if (c == Cursor.END) {
      return named(TokenKind.END_OF_FILE, "");
    } else if (Characters.startsName(c)) {
      return name();
    } else if (Characters.isSymbol(c)) {
      return operator();
    } else if (Characters.isDigit(c)) {
      return number();
    } else if (c == '\'') {
      TokenKind kind = language.isTyped() ? TokenKind.CHARACTER : TokenKind.INTEGER;
      return literal(kind, ImmutableLongArray.of(literals.character()));
    } else if (c == '"') {
      return literal(TokenKind.STRING, literals.string());
    }
    cursor.next();
    TokenKind punctuation = RESERVED.get(cursor.textFrom(start));
    if (punctuation == null) {
      throw new SyntaxError(Characters.stray(source, cursor.spanFrom(start)));
    }
    return named(punctuation, punctuation.spelling());
  }

  private Token number() {
    ImmutableLongArray whole = ImmutableLongArray.of(literals.integer());
    if (!literals.skipFraction(start)) {
      return literal(TokenKind.INTEGER, whole);
    }
    if (!language.isTyped()) {
      throw new SyntaxError(
          Diagnostic.of(source, cursor.spanFrom(start), Problem.NO_FLOATING_POINT));
    }
    return literal(TokenKind.FRACTION, whole);
  }

  /** name → (Module .)* (variable | Constructor | operator) */
  private Token name() {
    boolean isAscii = true;
    boolean isCapital;
    do {
      isCapital = Characters.isCapital(cursor.peek());
      for (int c = cursor.peek(); Characters.continuesName(c); c = cursor.peek()) {
        isAscii &= cursor.next() <= Byte.MAX_VALUE;
      }
    } while (isCapital && Characters.startsName(cursor.peek(1)) && cursor.skip("."));
    if (isCapital && Characters.isSymbol(cursor.peek(1)) && isQualifierDot()) {
      cursor.next();
      return operator();
    }
    // An accent may be saved as part of its letter or after it. Both spell the same name.
    String text = cursor.textFrom(start);
    String name = isAscii ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    return named(isCapital ? TokenKind.CONSTRUCTOR : reservedOr(TokenKind.VARIABLE, name), name);
  }

  /** In F-lite the dots of {@code [A..B]} are a range, although Haskell reads an operator of A. */
  private boolean isQualifierDot() {
    return cursor.peek() == '.'
        && (language.isTyped() || cursor.peek(1) != '.' || Characters.isSymbol(cursor.peek(2)));
  }

  private Token operator() {
    int before = cursor.peek(-1);
    int first = cursor.peek();
    while (Characters.isSymbol(cursor.peek())) {
      cursor.next();
    }
    String text = cursor.textFrom(start);
    if (text.length() == 1) {
      boolean isPrefix = isPrefix(before, cursor.peek());
      if (first == '!' && isPrefix) {
        return named(TokenKind.BANG, text);
      } else if (first == '~' && (isPrefix || language.isTyped())) {
        return named(TokenKind.TILDE, text);
      } else if (first == '@' && isPrefix && language.isTyped()) {
        return named(TokenKind.PREFIX_AT, text);
      }
    }
    TokenKind kind = first == ':' ? TokenKind.CONSTRUCTOR_OPERATOR : TokenKind.OPERATOR;
    return named(reservedOr(kind, text), text);
  }

  /**
   * GHC's rule: {@code f !x} marks a pattern, while {@code a ! i} and {@code a!i} are operators.
   */
  private static boolean isPrefix(int before, int after) {
    boolean endsTerm = Characters.continuesName(before) || ")]\"".indexOf(before) >= 0;
    boolean startsTerm = Characters.continuesName(after) || "([\"".indexOf(after) >= 0;
    return startsTerm && !endsTerm;
  }

  private static TokenKind reservedOr(TokenKind kind, String text) {
    TokenKind reserved = RESERVED.get(text);
    return reserved == null ? kind : reserved;
  }

  private Token named(TokenKind kind, String text) {
    return finish(kind, text, ImmutableLongArray.of(), null);
  }

  private Token literal(TokenKind kind, ImmutableLongArray values) {
    return finish(kind, "", values, null);
  }

  private Token finish(
      TokenKind kind, String text, ImmutableLongArray values, @Nullable Diagnostic error) {
    return new Token(kind, cursor.spanFrom(start), column, startsLine, text, values, error);
  }

  private static ImmutableMap<String, TokenKind> reserved() {
    ImmutableMap.Builder<String, TokenKind> kinds = ImmutableMap.builder();
    for (TokenKind kind : TokenKind.values()) {
      if (!kind.spelling().isEmpty()) {
        kinds.put(kind.spelling(), kind);
      }
    }
    return kinds.buildOrThrow();
  }
}
