package flite.haskell.source;

import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The macros that are defined, and how much more text they and included files may add. */
final class Macros {
  static final String LINE = "__LINE__";
  static final String FILE = "__FILE__";

  /** The library is like base-4.15.1. */
  private static final String HAS_BASE =
      "((a) < 4 || (a) == 4 && ((b) < 15 || (b) == 15 && (c) <= 1))";

  /** Bounds the time and memory that a small file can ask for. */
  private static final int LIMIT_MB = 8;

  private final Map<String, Macro> defined = new HashMap<>();
  private long allowance = LIMIT_MB << 20;

  /** Starts with the built-in macros, then those of the command line, then those of the header. */
  Macros(Map<String, String> commandLine, Map<String, String> header, Log log) {
    // The expander supplies the text of these two.
    defined.put(LINE, Macro.plain(""));
    defined.put(FILE, Macro.plain(""));
    defined.put("__FLITE__", Macro.plain("1"));
    defineOption("MIN_VERSION_base(a, b, c)", HAS_BASE, log);
    commandLine.forEach((head, body) -> defineOption(head, body, log));
    header.forEach((head, body) -> defineOption(head, body, log));
  }

  private void defineOption(String head, String body, Log log) {
    try {
      define(new Line(new SourceFile("<option -D>", head + " " + body), 0));
    } catch (SyntaxError e) {
      log.report(e.diagnostic());
    }
  }

  /** Reads what follows {@code #define}. */
  void define(Line line) {
    defined.put(line.name(), Macro.read(line));
  }

  void undefine(String name) {
    defined.remove(name);
  }

  @Nullable Macro find(String name) {
    return defined.get(name);
  }

  /** Accounts for text that a stretch of a file is about to add. */
  void spend(long characters, SourceFile file, Span span) {
    allowance -= characters;
    if (allowance < 0) {
      throw new SyntaxError(Diagnostic.of(file, span, Problem.EXPANSION_TOO_LARGE, LIMIT_MB));
    }
  }
}
