package flite.frontend.source;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A named text. Lines and columns count from 1; a column is a code point, or reaches a tab stop.
 *
 * <p>If a {@link Derivation} made the text, offsets are into that text, but lines and columns are
 * those of the place that it came from.
 */
public final class SourceFile {
  private static final int TAB_WIDTH = 8;

  private final String name;
  private final String text;
  private final int[] lineStarts;
  private final @Nullable Derivation derivation;

  public SourceFile(String name, String text) {
    this(name, text, null);
  }

  SourceFile(String name, String text, @Nullable Derivation derivation) {
    this.derivation = derivation;
    this.name = name;
    this.text = text;
    ImmutableIntArray.Builder starts = ImmutableIntArray.builder().add(0);
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      starts.add(end + 1);
    }
    this.lineStarts = starts.build().toArray();
  }

  /** Reads UTF-8, UTF-16 with a byte-order mark, or else Windows-1252, with any line ending. */
  public static SourceFile decode(String name, byte[] bytes) {
    return new SourceFile(name, Encodings.decode(bytes));
  }

  /** Returns the column that follows a UTF-16 unit that stands at {@code column}. */
  public static int columnAfter(int column, char unit) {
    if (unit == '\t') {
      return column + TAB_WIDTH - (column - 1) % TAB_WIDTH;
    }
    return unit == '\uFEFF' || Character.isLowSurrogate(unit) ? column : column + 1;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** Returns where the author wrote a stretch of this text. */
  public Origin origin(Span span) {
    return derivation == null ? new Origin(this, span) : derivation.origin(span);
  }

  /** Returns {@code FILE:LINE} for the origin of an offset. */
  public String place(int offset) {
    Origin origin = originAt(offset);
    return origin.file().name + ":" + origin.line();
  }

  public int line(int offset) {
    return derivation == null ? lineOfText(offset) : originAt(offset).line();
  }

  public int column(int offset) {
    if (derivation != null) {
      return originAt(offset).column();
    }
    int column = 1;
    for (int i = lineAround(offset).start(); i < offset; i++) {
      column = columnAfter(column, text.charAt(i));
    }
    return column;
  }

  /** Returns the line that holds {@code offset}, without its line feed. */
  public Span lineAround(int offset) {
    int line = lineOfText(offset);
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return new Span(lineStarts[line - 1], end);
  }

  private int lineOfText(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private Origin originAt(int offset) {
    return origin(new Span(offset, offset + 1));
  }
}
