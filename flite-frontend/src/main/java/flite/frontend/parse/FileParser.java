package flite.frontend.parse;

import static flite.frontend.lex.TokenKind.CLOSE_BRACE;
import static flite.frontend.lex.TokenKind.END_OF_BLOCK;
import static flite.frontend.lex.TokenKind.END_OF_FILE;
import static flite.frontend.lex.TokenKind.MODULE;
import static flite.frontend.lex.TokenKind.NEW_ITEM;
import static flite.frontend.lex.TokenKind.OPEN_BRACE;
import static flite.frontend.lex.TokenKind.SEMICOLON;

import com.google.common.collect.ImmutableList;
import flite.core.Language;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.lex.Lexer;
import flite.frontend.lex.Token;
import flite.frontend.tree.Excuses;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads the frame of a file in either language: a header, then a block of top-level items. A syntax
 * error abandons only the item that it is in.
 *
 * @param <T> what the items are read as
 */
public final class FileParser<T> {
  private final Log log;
  private final Layout layout;
  private final Tokens tokens;
  private final DeclarationParser declarations;
  private final Recovery recovery;
  private final List<T> items = new ArrayList<>();
  private Supplier<? extends List<? extends T>> item = List::of;
  private boolean wasUnderIndented;

  public FileParser(Log log, Language language) {
    ImmutableList<Token> all = Lexer.tokens(log.source(), language);
    this.log = log;
    this.layout = new Layout(all);
    this.tokens = new Tokens(log.source(), language, layout);
    this.declarations = new DeclarationParser(tokens);
    this.recovery = new Recovery(all);
  }

  public Tokens tokens() {
    return tokens;
  }

  public DeclarationParser declarations() {
    return declarations;
  }

  /** Returns what the items with syntax errors excuse, once the file has been read. */
  public Excuses excuses() {
    return new Excuses(recovery.excused(), recovery.isCutShort());
  }

  /** file → [module header] { item ; … } */
  public ImmutableList<T> file(Runnable header, Supplier<? extends List<? extends T>> item) {
    this.item = item;
    if (tokens.skip(MODULE)) {
      try {
        header.run();
      } catch (SyntaxError e) {
        log.report(e.diagnostic());
        tokens.resumeAt(recovery.afterHeader(layout.position()));
      }
    }
    Token first = tokens.peek(0);
    if (tokens.skip(OPEN_BRACE)) {
      bracedBody(first);
    } else if (layout.openIndented(/* mayBeLevel= */ false)) {
      indentedBody(first.column());
    }
    return ImmutableList.copyOf(items);
  }

  private void bracedBody(Token opening) {
    layout.openBraced();
    boolean isInStep = true;
    while (skipSeparators() && !tokens.at(CLOSE_BRACE)) {
      int start = layout.position();
      isInStep = topItem("';'");
      if (!isInStep) {
        tokens.resumeAt(recovery.nextInBraces(start, layout.position()));
      }
    }
    if (!tokens.skip(CLOSE_BRACE)) {
      if (isInStep) {
        log.report(opening.span(), Problem.UNCLOSED, opening.text());
      }
    } else if (skipSeparators()) {
      log.report(
          tokens.peek(0).span(),
          tokens.isHaskell() ? Problem.TEXT_AFTER_MODULE : Problem.TRAILING_TEXT);
    }
  }

  private void indentedBody(int column) {
    while (skipSeparators()) {
      int start = layout.position();
      if (!topItem("the end of the declaration")) {
        tokens.resumeAt(recovery.nextInLayout(start, layout.position(), column));
      }
    }
  }

  /** Skips what may stand between declarations, and returns whether anything follows. */
  private boolean skipSeparators() {
    while (tokens.at(SEMICOLON) || tokens.at(NEW_ITEM)) {
      tokens.take();
    }
    return tokens.peek(0).kind() != END_OF_FILE;
  }

  /** Reads a declaration up to its end, or else reports why not and returns false. */
  private boolean topItem(String terminator) {
    try {
      if (tokens.at(END_OF_BLOCK)) {
        // If the first declaration is the one that is wrong, every other would get this error.
        if (!wasUnderIndented) {
          log.report(tokens.error(Problem.UNDER_INDENTED).diagnostic());
        }
        wasUnderIndented = true;
        return false;
      }
      Token first = tokens.peek(0);
      List<? extends T> read = item.get();
      tokens.checkNoRunOn(first);
      if (!atEndOfDeclaration()) {
        throw tokens.expected(terminator);
      }
      items.addAll(read);
      return true;
    } catch (SyntaxError e) {
      log.report(e.diagnostic());
      return false;
    }
  }

  private boolean atEndOfDeclaration() {
    return switch (tokens.kind()) {
      case SEMICOLON, NEW_ITEM, END_OF_BLOCK, END_OF_FILE -> true;
      case CLOSE_BRACE -> layout.isBraced();
      default -> false;
    };
  }
}
