package flite.frontend.diag;

import flite.frontend.diag.Diagnostic.Note;
import flite.frontend.source.Origin;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;

/**
 * Lays out one diagnostic.
 *
 * <pre>
 * sort.hs:7:16: error: 'lenght' is not defined
 *   7 | count xs = 1 + lenght xs
 *     |                ^^^^^^
 *     = did you mean 'length'?
 * </pre>
 */
final class Renderer {
  /** How many characters of a long line are shown on each side of the problem's start. */
  private static final int CONTEXT = 100;

  private static final String ELLIPSIS = "...";

  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String MAGENTA = "1;35";
  private static final String CYAN = "1;36";

  private final SourceFile source;
  private final Span span;
  private final boolean colour;
  private final StringBuilder out = new StringBuilder();

  private Renderer(Origin origin, boolean colour) {
    this.source = origin.file();
    this.span = origin.span();
    this.colour = colour;
  }

  static String render(Diagnostic diagnostic, boolean colour) {
    boolean isError = diagnostic.severity() == Severity.ERROR;
    Renderer main = new Renderer(diagnostic.source().origin(diagnostic.span()), colour);
    main.entry(isError ? "error" : "warning", isError ? RED : MAGENTA, diagnostic.message());
    diagnostic.hints().forEach(main::hint);
    for (Note note : diagnostic.notes()) {
      Renderer other = new Renderer(diagnostic.source().origin(note.span()), colour);
      other.entry("note", CYAN, note.message());
      main.out.append(other.out);
    }
    return main.out.toString();
  }

  private void hint(String hint) {
    out.append(margin()).append(paint(CYAN, "=")).append(' ').append(hint).append('\n');
  }

  private void entry(String label, String ink, String message) {
    int start = span.start();
    String place = source.name() + ":" + source.line(start) + ":" + source.column(start) + ":";
    out.append(paint(BOLD, printable(place))).append(' ').append(paint(ink, label + ":"));
    out.append(' ').append(paint(BOLD, printable(message))).append('\n');
    if (span.end() > 0) {
      excerpt(ink);
    }
  }

  private void excerpt(String ink) {
    Span line = source.lineAround(span.start());
    int from = wholeCharacter(Math.max(line.start(), span.start() - CONTEXT));
    int to = wholeCharacter(Math.min(line.end(), span.start() + CONTEXT));
    int end = Math.min(span.end(), to);
    String before = (from > line.start() ? ELLIPSIS : "") + display(from, span.start());
    String marked = display(span.start(), end);
    String after = display(end, to) + (to < line.end() ? ELLIPSIS : "");

    out.append("  ").append(source.line(span.start())).append(" | ");
    out.append((before + marked + after).stripTrailing()).append('\n');
    out.append(margin()).append("| ").append(" ".repeat(width(before)));
    out.append(paint(ink, "^".repeat(Math.max(1, width(marked))))).append('\n');
  }

  /** Returns as many spaces as the line number takes up in an excerpt. */
  private String margin() {
    return " ".repeat(Integer.toString(source.line(span.start())).length() + 3);
  }

  private int wholeCharacter(int offset) {
    String text = source.text();
    boolean splitsPair = offset < text.length() && Character.isLowSurrogate(text.charAt(offset));
    return splitsPair ? offset - 1 : offset;
  }

  /** Returns part of a line with its tabs expanded, so that the caret lines up. */
  private String display(int from, int to) {
    StringBuilder shown = new StringBuilder();
    int column = source.column(from);
    for (int i = from; i < to; i++) {
      char unit = source.text().charAt(i);
      int next = SourceFile.columnAfter(column, unit);
      shown.append(unit == '\t' ? " ".repeat(next - column) : String.valueOf(unit));
      column = next;
    }
    return printable(shown.toString());
  }

  /** Keeps the source's control characters from acting on the terminal. */
  private static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      safe.append(Character.isISOControl(text.charAt(i)) ? '\uFFFD' : text.charAt(i));
    }
    return safe.toString();
  }

  /** Estimates how many cells of a terminal the text fills. */
  private static int width(String text) {
    return text.codePoints().map(Renderer::cells).sum();
  }

  private static int cells(int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean isEmoji = codePoint >= 0x1F300 && codePoint <= 0x1FAFF;
    return switch (Character.UnicodeScript.of(codePoint)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> isEmoji ? 2 : 1;
    };
  }

  private String paint(String ink, String text) {
    return colour ? "\033[" + ink + "m" + text + "\033[0m" : text;
  }
}
