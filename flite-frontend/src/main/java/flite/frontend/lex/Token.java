package flite.frontend.lex;

import com.google.common.primitives.ImmutableLongArray;
import flite.frontend.diag.Diagnostic;
import flite.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A token, with what the layout rule needs to know of its position.
 *
 * @param text the spelling of a name or symbol; empty for a literal
 * @param values an integer's value, capped at {@link Long#MAX_VALUE}, or a string's code points
 * @param error what is wrong, if the kind is {@link TokenKind#ERROR}
 */
public record Token(
    TokenKind kind,
    Span span,
    int column,
    boolean startsLine,
    String text,
    ImmutableLongArray values,
    @Nullable Diagnostic error) {

  public boolean is(TokenKind other, String spelling) {
    return kind == other && text.equals(spelling);
  }

  public long value() {
    return values.get(0);
  }
}
