package flite.frontend.source;

import java.util.ArrayList;
import java.util.List;

/**
 * Builds a text out of pieces of other files, as a preprocessor does, and remembers where each
 * piece came from, so that a message about the result can show what the author wrote.
 */
public final class Derivation {
  /**
   * The text from offset {@code start} up to the next piece.
   *
   * @param isCopy whether it matches {@code span} unit for unit, or only stands for it as a whole
   */
  private record Piece(int start, SourceFile file, Span span, boolean isCopy) {
    Span spanOf(int offset) {
      int copied = span.start() + offset - start;
      return isCopy ? new Span(copied, copied + 1) : span;
    }
  }

  private final SourceFile base;
  private final StringBuilder text = new StringBuilder();
  private final List<Piece> pieces = new ArrayList<>();

  /** Starts an empty text, which takes its name, its start and its end from {@code base}. */
  public Derivation(SourceFile base) {
    this.base = base;
  }

  /** Appends a stretch of a file. */
  public void copy(SourceFile file, int start, int end) {
    if (start < end) {
      add(new Piece(text.length(), file, new Span(start, end), true));
      text.append(file.text(), start, end);
    }
  }

  /** Appends text that stands for a stretch of a file. */
  public void replace(SourceFile file, Span span, String replacement) {
    if (!replacement.isEmpty()) {
      add(new Piece(text.length(), file, span, false));
      text.append(replacement);
    }
  }

  public SourceFile build() {
    return new SourceFile(base.name(), text.toString(), this);
  }

  private void add(Piece piece) {
    if (pieces.isEmpty() || !continues(pieces.get(pieces.size() - 1), piece)) {
      pieces.add(piece);
    }
  }

  private static boolean continues(Piece last, Piece next) {
    return last.file.equals(next.file)
        && last.isCopy == next.isCopy
        && (next.isCopy
            ? last.spanOf(next.start).start() == next.span.start()
            : last.span.equals(next.span));
  }

  /** Traces a span back. One whose ends came from unrelated places shrinks to its first unit. */
  Origin origin(Span span) {
    if (span.end() == 0) {
      return base.origin(span);
    }
    if (span.start() >= text.length()) {
      return base.origin(new Span(base.text().length(), base.text().length()));
    }
    Piece first = pieceAt(span.start());
    Span from = first.spanOf(span.start());
    if (span.end() <= span.start()) {
      return first.file.origin(new Span(from.start(), from.start()));
    }
    int lastOffset = Math.min(span.end(), text.length()) - 1;
    Piece last = pieceAt(lastOffset);
    Span to = last.spanOf(lastOffset);
    boolean isOrdered = first.file.equals(last.file) && from.end() <= to.end();
    return first.file.origin(isOrdered ? from.to(to) : from);
  }

  private Piece pieceAt(int offset) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(middle).start <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return pieces.get(low);
  }
}
