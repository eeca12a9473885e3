package flite.frontend.parse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;

/**
 * Guesses where the next top-level declaration starts after a syntax error, and which names the
 * broken one was meant to define. Positions are indices of tokens; each guess moves forwards.
 */
final class Recovery {
  private final ImmutableList<Token> tokens;
  private final int last;
  private final ImmutableSet.Builder<String> excused = ImmutableSet.builder();
  private boolean isCutShort;

  Recovery(ImmutableList<Token> tokens) {
    this.tokens = tokens;
    this.last = tokens.size() - 1;
  }

  ImmutableSet<String> excused() {
    return excused.build();
  }

  /** Whether a comment that is never closed hides the rest of the file. */
  boolean isCutShort() {
    return isCutShort;
  }

  /** Returns the start of the body: after the header's {@code where}, or at the next line. */
  int afterHeader(int error) {
    int next = error;
    while (next < last && !startsLineBy(next, 1) && kind(next - 1) != TokenKind.WHERE) {
      next++;
    }
    return next;
  }

  /** Returns the next line, from the error on, that starts in the top level's column. */
  int nextInLayout(int start, int error, int column) {
    int next = Math.max(error, start + 1);
    while (next < last && !startsLineBy(next, column)) {
      next++;
    }
    return skipped(start, next);
  }

  /**
   * Returns the next {@code ;} or <code>}</code> outside the declaration's own braces. As those may
   * be what is wrong, a later line that starts a name no further right will do too.
   */
  int nextInBraces(int start, int error) {
    int column = tokens.get(start).column();
    int depth = 0;
    int next = start;
    for (; next < last; next++) {
      TokenKind kind = kind(next);
      boolean isEnd = depth == 0 && (kind == TokenKind.SEMICOLON || kind == TokenKind.CLOSE_BRACE);
      boolean isStart = kind == TokenKind.VARIABLE && startsLineBy(next, column);
      if (next > start && next >= error && (isEnd || isStart)) {
        break;
      }
      if (kind == TokenKind.OPEN_BRACE) {
        depth++;
      } else if (kind == TokenKind.CLOSE_BRACE) {
        depth--;
      }
    }
    return skipped(start, next);
  }

  /** Excuses the names of the skipped tokens that may have been about to be defined. */
  private int skipped(int start, int end) {
    boolean definesAll = false;
    boolean isLeftSide = true;
    for (int i = start; i < end; i++) {
      Token token = tokens.get(i);
      definesAll |=
          switch (token.kind()) {
            case CLASS, INSTANCE, DATA, NEWTYPE, IMPORT -> i == start || token.startsLine();
            default -> false;
          };
      isLeftSide |= token.startsLine();
      isLeftSide &= token.kind() != TokenKind.EQUALS && token.kind() != TokenKind.BAR;
      if ((definesAll || isLeftSide) && !token.text().isEmpty()) {
        excused.add(token.text());
      }
      isCutShort |= token.error() != null && token.error().problem() == Problem.OPEN_COMMENT;
    }
    return end;
  }

  private boolean startsLineBy(int position, int column) {
    return tokens.get(position).startsLine() && tokens.get(position).column() <= column;
  }

  private TokenKind kind(int position) {
    return tokens.get(position).kind();
  }
}
