package flite.frontend.parse;

import static flite.frontend.lex.TokenKind.CLOSE_BRACE;
import static flite.frontend.lex.TokenKind.END_OF_BLOCK;
import static flite.frontend.lex.TokenKind.END_OF_FILE;
import static flite.frontend.lex.TokenKind.NEW_ITEM;
import static flite.frontend.lex.TokenKind.OPEN_BRACE;
import static flite.frontend.lex.TokenKind.SEMICOLON;

import flite.core.Language;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import java.util.Locale;

/** What all the parsers share: taking tokens, reading blocks, and saying what was expected. */
public final class Tokens {
  /** How deep brackets may nest, and likewise the forms that start with a keyword. */
  private static final int MAX_DEPTH = 10_000;

  /** How much of a token a message quotes. */
  private static final int MAX_QUOTED = 40;

  private final SourceFile source;
  private final Language language;
  private final Layout layout;
  private int brackets;
  private int forms;

  Tokens(SourceFile source, Language language, Layout layout) {
    this.language = language;
    this.source = source;
    this.layout = layout;
  }

  boolean isHaskell() {
    return language == Language.HASKELL;
  }

  /** Refuses the next token in F-lite. */
  void requireHaskell(Problem problem, Object... arguments) {
    if (!isHaskell()) {
      throw error(problem, arguments);
    }
  }

  public String text(Span span) {
    return source.text(span);
  }

  public TokenKind kind() {
    return layout.kind();
  }

  public boolean at(TokenKind kind) {
    return layout.kind() == kind;
  }

  public boolean at(TokenKind kind, String text) {
    return at(kind) && layout.token().text().equals(text);
  }

  /** Returns a real token: the next one for 0, the last one taken for -1. */
  public Token peek(int distance) {
    return layout.token(distance);
  }

  public Token take() {
    return layout.advance();
  }

  public boolean skip(TokenKind kind) {
    boolean found = at(kind);
    if (found) {
      take();
    }
    return found;
  }

  /** Takes a word that is no keyword, such as {@code qualified}, if it comes next. */
  public boolean skipWord(String word) {
    return at(TokenKind.VARIABLE, word) && skip(TokenKind.VARIABLE);
  }

  public Token expect(TokenKind kind) {
    if (!at(kind)) {
      throw expected("'" + kind.spelling() + "'");
    }
    return take();
  }

  public Token expect(TokenKind kind, String description) {
    if (!at(kind)) {
      throw expected(description);
    }
    return take();
  }

  /** Returns the span from {@code start} to the end of the last token taken. */
  public Span from(Span start) {
    return start.to(peek(-1).span());
  }

  /** Takes an opening bracket. */
  public Token open() {
    checkDepth(++brackets);
    return take();
  }

  /** Takes the bracket that matches {@code opening}, and returns the span of both. */
  public Span close(Token opening, TokenKind closing) {
    if (!at(closing)) {
      throw unclosed(opening, "'" + closing.spelling() + "'");
    }
    brackets--;
    return opening.span().to(take().span());
  }

  /** Takes a record's opening brace, after which indentation means nothing. */
  public Token openRecord() {
    layout.openBraced();
    return open();
  }

  public Span closeRecord(Token opening) {
    Span span = close(opening, CLOSE_BRACE);
    layout.close();
    return span;
  }

  /** Takes the token that starts a nested form, which {@link #leave} ends. */
  public Token enter() {
    checkDepth(++forms);
    return take();
  }

  public void leave() {
    forms--;
  }

  private void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw error(Problem.NESTED_TOO_DEEPLY, String.format(Locale.ROOT, "%,d", MAX_DEPTH));
    }
  }

  /** Goes on at the top-level declaration that starts at {@code position}. */
  void resumeAt(int position) {
    layout.resumeAt(position);
    brackets = 0;
    forms = 0;
  }

  /** Opens a block, in braces or not, and returns the reader of its items. */
  public Block block() {
    return block(/* mayBeLevel= */ false);
  }

  /** Likewise. The block of a {@code do} may be level with the one round it, as in GHC. */
  Block block(boolean mayBeLevel) {
    Token first = layout.token();
    if (first.kind() == OPEN_BRACE) {
      layout.openBraced();
      take();
      return new Block(first, /* isOpen= */ true);
    }
    return new Block(first, layout.openIndented(mayBeLevel));
  }

  /** block → { item ; … ; item }, where any item may be empty and layout may supply the marks. */
  public final class Block {
    private final Token first;
    private final boolean isOpen;
    private boolean isAfterItem;

    private Block(Token first, boolean isOpen) {
      this.first = first;
      this.isOpen = isOpen;
    }

    /** Moves to the next item, or else closes the block and returns false. */
    public boolean hasItem() {
      if (!isOpen) {
        return false;
      }
      boolean isSeparated = !isAfterItem;
      while (skip(SEMICOLON) || skip(NEW_ITEM)) {
        isSeparated = true;
      }
      isAfterItem = true;
      if (isSeparated && !endsBlock()) {
        return true;
      }
      if (first.kind() == OPEN_BRACE) {
        if (!at(CLOSE_BRACE)) {
          throw unclosed(first, "';' or '}'");
        }
        take();
      }
      layout.close();
      return false;
    }
  }

  /**
   * Whether the next token cannot start an item but may follow a block, which it therefore ends.
   */
  private boolean endsBlock() {
    return switch (kind()) {
      case END_OF_BLOCK, END_OF_FILE, CLOSE_BRACE, CLOSE_PAREN, CLOSE_BRACKET, COMMA, DOTS -> true;
      case IN, THEN, ELSE, OF, WHERE, BAR, HAS_TYPE, BACKTICK, CONSTRUCTOR_OPERATOR -> true;
      case OPERATOR -> !layout.token().text().equals("-");
      default -> false;
    };
  }

  private SyntaxError unclosed(Token opening, String wanted) {
    if (isAtEndOfItem()) {
      Diagnostic open = Diagnostic.of(source, opening.span(), Problem.UNCLOSED, opening.text());
      return new SyntaxError(open);
    }
    Diagnostic diagnostic = expected(wanted).diagnostic();
    boolean isOnEarlierLine = source.line(opening.span().start()) < diagnostic.line();
    if (isOnEarlierLine && diagnostic.problem() == Problem.EXPECTED) {
      diagnostic = diagnostic.withNote(opening.span(), "to close this");
    }
    return new SyntaxError(diagnostic);
  }

  private boolean isAtEndOfItem() {
    return at(NEW_ITEM) || at(END_OF_BLOCK) || at(END_OF_FILE);
  }

  /** Returns the error for finding what comes next in place of {@code wanted}. */
  public SyntaxError expected(String wanted) {
    Token found = layout.token();
    if (isAtEndOfItem()) {
      int end = peek(-1).span().end();
      Span after = new Span(end, end);
      return found.kind() == END_OF_FILE
          ? error(after, Problem.EXPECTED, wanted, "the end of the file")
          : error(after, Problem.UNFINISHED, wanted, source.line(found.span().start()));
    }
    if (found.error() != null) {
      return new SyntaxError(found.error());
    }
    String text = source.text(found.span());
    String quoted = text.length() > MAX_QUOTED ? "a long token" : "'" + text + "'";
    Diagnostic diagnostic = error(Problem.EXPECTED, wanted, quoted).diagnostic();
    if (text.startsWith("--")) {
      diagnostic = diagnostic.withHint("to start a comment, put a space after the dashes");
    } else if (layout.isLevel()) {
      diagnostic = diagnostic.withHint("if this goes on from the line above, indent it further");
    } else if (layout.isOutdented()) {
      diagnostic =
          diagnostic.withHint("this line is left of the items above, so it ends their block");
    }
    return new SyntaxError(diagnostic);
  }

  /** Returns an error at the next token. */
  public SyntaxError error(Problem problem, Object... arguments) {
    return error(layout.token().span(), problem, arguments);
  }

  public SyntaxError error(Span span, Problem problem, Object... arguments) {
    return new SyntaxError(Diagnostic.of(source, span, problem, arguments));
  }

  /**
   * Checks that the item which began with {@code first} has not run into the next. That shows as an
   * {@code =} or {@code ->} on a later line, after the next item's left side was read as arguments.
   */
  void checkNoRunOn(Token first) {
    if (!at(TokenKind.EQUALS) && !at(TokenKind.ARROW)) {
      return;
    }
    int distance = 0;
    while (!peek(distance).startsLine() && peek(distance).span().start() > first.span().start()) {
      distance--;
    }
    Token lineStart = peek(distance);
    if (distance == 0 || lineStart.span().start() <= first.span().start()) {
      return;
    }
    for (int i = distance; i < 0; i++) {
      if (peek(i).kind() == kind()) {
        return;
      }
    }
    throw layout.isBraced()
        ? error(lineStart.span(), Problem.MISSING_SEMICOLON)
        : error(Problem.OVER_INDENTED, peek(0).text());
  }
}
