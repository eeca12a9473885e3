package flite.frontend.parse;

import com.google.common.collect.ImmutableList;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The tokens as Haskell's layout rule shows them.
 *
 * <p>A block that does not start with a brace takes the column of its first token. From then on, a
 * line that starts in that column is preceded by a {@link TokenKind#NEW_ITEM}, and one that starts
 * left of it by an {@link TokenKind#END_OF_BLOCK}.
 *
 * <p>The rule has one more clause: such a block also ends wherever the next token would otherwise
 * be a parse error, as at the {@code in} of {@code let a = 1 in a}. Only the parser knows that, so
 * layout is no pass of its own. The parser opens and closes the blocks, and this class works out
 * what comes next in the light of those that are open.
 */
final class Layout {
  /** The column of a block in braces. Every token is to the right of it. */
  private static final int BRACED = 0;

  private final ImmutableList<Token> tokens;
  private final Deque<Integer> outer = new ArrayDeque<>();
  private int column = BRACED;
  private int position;
  private Token token;
  private int lastOutdent = -1;

  /** Whether the next token starts a line whose {@code NEW_ITEM}, if any, has not been taken. */
  private boolean isFreshLine;

  Layout(ImmutableList<Token> tokens) {
    this.tokens = tokens;
    this.token = tokens.get(0);
  }

  /** Returns the kind of what comes next, be it a real token or one that the rule puts in. */
  TokenKind kind() {
    if (column != BRACED && token.kind() == TokenKind.END_OF_FILE) {
      return TokenKind.END_OF_BLOCK;
    }
    if (isFreshLine && token.column() <= column) {
      return token.column() == column ? TokenKind.NEW_ITEM : TokenKind.END_OF_BLOCK;
    }
    return token.kind();
  }

  /** Returns the next real token. */
  Token token() {
    return token;
  }

  /** Returns a real token at some distance from the next one, or the nearest that there is. */
  Token token(int distance) {
    return tokens.get(Math.max(0, Math.min(position + distance, tokens.size() - 1)));
  }

  int position() {
    return position;
  }

  /** Moves past what comes next, and returns the real token that was next. */
  Token advance() {
    Token passed = token;
    if (kind() == TokenKind.NEW_ITEM) {
      isFreshLine = false;
    } else {
      moveTo(position + 1);
    }
    return passed;
  }

  void openBraced() {
    outer.push(column);
    column = BRACED;
  }

  /** Opens a block at the next token, unless that is too far left and the block is empty. */
  boolean openIndented(boolean mayBeLevel) {
    if (token.kind() == TokenKind.END_OF_FILE || token.column() <= column - (mayBeLevel ? 1 : 0)) {
      return false;
    }
    outer.push(column);
    column = token.column();
    isFreshLine = false;
    return true;
  }

  void close() {
    if (kind() == TokenKind.END_OF_BLOCK) {
      lastOutdent = position;
    }
    column = outer.pop();
  }

  /** Whether the next token has just ended a block by standing left of it. */
  boolean isOutdented() {
    return lastOutdent == position;
  }

  /** Whether the next token starts a line that is level with the innermost block. */
  boolean isLevel() {
    return token.startsLine() && token.column() == column;
  }

  /** Whether the innermost block is in braces. */
  boolean isBraced() {
    return column == BRACED;
  }

  /** Goes on at the start of a top-level declaration, after an error. */
  void resumeAt(int target) {
    while (outer.size() > 1) {
      close();
    }
    moveTo(target);
    isFreshLine = false;
  }

  private void moveTo(int target) {
    position = Math.min(target, tokens.size() - 1);
    token = tokens.get(position);
    isFreshLine = token.startsLine();
  }
}
