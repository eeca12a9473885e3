package flite.haskell.source;

import com.google.common.base.Ascii;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.source.Derivation;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;

/**
 * Takes the program out of a literate file: the lines that start with {@code >}, those between
 * {@code \begin{code}} and {@code \end{code}}, and the preprocessor's. All others become empty.
 */
public final class Literate {
  public static final String SUFFIX = ".lhs";

  private static final String BEGIN = "\\begin{code}";
  private static final String END = "\\end{code}";

  /** What a line is. Only tracks and comments mind their neighbours. */
  private enum Kind {
    TRACK,
    COMMENT,
    OPENING,
    BLOCK,
    OTHER
  }

  private final Log log;
  private final SourceFile file;
  private final Derivation out;

  private Literate(Log log) {
    this.log = log;
    this.file = log.source();
    this.out = new Derivation(file);
  }

  public static boolean isLiterate(String fileName) {
    return Ascii.toLowerCase(fileName).endsWith(SUFFIX);
  }

  static SourceFile program(Log log) {
    return new Literate(log).program();
  }

  private SourceFile program() {
    int length = file.text().length();
    Kind above = Kind.OTHER;
    Span lastCode = Diagnostic.WHOLE_FILE;
    for (int start = 0; start < length; ) {
      Span line = file.lineAround(start);
      Kind kind = isInBlock(above) ? lineOfBlock(line) : line(line);
      if (kind == Kind.TRACK || kind == Kind.OPENING) {
        lastCode = line;
      }
      if ((kind == Kind.TRACK && above == Kind.COMMENT)
          || (kind == Kind.COMMENT && above == Kind.TRACK)) {
        log.report(lastCode, Problem.CODE_NEXT_TO_COMMENT);
      }
      above = kind;
      start = line.end() + 1;
      out.copy(file, line.end(), Math.min(line.end() + 1, length));
    }
    if (isInBlock(above)) {
      log.report(lastCode, Problem.OPEN_CODE_BLOCK);
    } else if (lastCode.equals(Diagnostic.WHOLE_FILE)) {
      log.report(lastCode, Problem.NO_CODE);
    }
    return out.build();
  }

  private static boolean isInBlock(Kind above) {
    return above == Kind.OPENING || above == Kind.BLOCK;
  }

  private Kind lineOfBlock(Span line) {
    if (file.text().startsWith(END, line.start())) {
      return Kind.OTHER;
    }
    out.copy(file, line.start(), line.end());
    return Kind.BLOCK;
  }

  private Kind line(Span line) {
    String text = file.text(line);
    if (text.startsWith(">")) {
      track(line);
      return Kind.TRACK;
    } else if (text.strip().equals(BEGIN)) {
      return Kind.OPENING;
    } else if (text.strip().equals(END)) {
      log.report(line, Problem.STRAY_CODE_END);
    } else if (text.startsWith("#") && !text.startsWith("#!")) {
      out.copy(file, line.start(), line.end());
    } else if (!text.isBlank() && !text.startsWith("#!")) {
      return Kind.COMMENT;
    }
    return Kind.OTHER;
  }

  /** Blanks the mark. Tabs become spaces as they do in GHC, even inside a string. */
  private void track(Span line) {
    int column = 1;
    for (int i = line.start(); i < line.end(); i++) {
      char unit = file.text().charAt(i);
      int next = SourceFile.columnAfter(column, unit);
      if (i == line.start() || unit == '\t') {
        out.replace(file, new Span(i, i + 1), " ".repeat(next - column));
      } else {
        out.copy(file, i, i + 1);
      }
      column = next;
    }
  }
}
