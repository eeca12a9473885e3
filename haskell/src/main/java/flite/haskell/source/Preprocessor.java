package flite.haskell.source;

import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.source.Derivation;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import flite.haskell.source.Preparation.Includes;
import java.util.Optional;

/**
 * The C preprocessor as GHC runs it, which is {@code cpp -traditional}. A directive starts with a
 * {@code #} in the first column, and any other line, or an unknown directive, is program text.
 *
 * <p>It stops at its first error but for {@code #error}, since a missing macro or file would only
 * bring others on.
 */
final class Preprocessor {
  private static final int INCLUDE_LIMIT = 100;

  /** What finding a file counts for, in characters, so that empty files are not free. */
  private static final int INCLUDE_COST = 500;

  private final Macros macros;
  private final Includes includes;
  private final Log log;
  private final Derivation out;
  private int includeDepth;

  private Preprocessor(Macros macros, Includes includes, Log log, Derivation out) {
    this.macros = macros;
    this.includes = includes;
    this.log = log;
    this.out = out;
  }

  static SourceFile run(SourceFile file, Macros macros, Includes includes, Log log) {
    Derivation out = new Derivation(file);
    try {
      new Preprocessor(macros, includes, log, out).file(file);
    } catch (SyntaxError e) {
      log.report(e.diagnostic());
    }
    return out.build();
  }

  private void file(SourceFile written) {
    SourceFile file = Line.joinContinued(written);
    Conditionals conditionals = new Conditionals(file);
    for (int start = 0; start < file.text().length(); ) {
      Line line = new Line(file, start);
      int end;
      if ((line.peek() == '#' && directive(line, conditionals)) || !conditionals.isActive()) {
        line.rest();
        end = line.offset();
      } else {
        end = Expander.expand(macros, new Line(file, start), out);
      }
      if (end < file.text().length()) {
        out.copy(file, end, end + 1);
      } else if (includeDepth > 0) {
        out.replace(file, new Span(end, end), "\n");
      }
      start = end + 1;
    }
    conditionals.finish();
  }

  /** Obeys a directive, and returns whether it was one. */
  private boolean directive(Line line, Conditionals conditionals) {
    int start = line.offset();
    line.expect("#");
    String name = line.word();
    Span span = new Span(start, line.offset());
    switch (name) {
      case "if" -> conditionals.open(name, span, () -> holds(line));
      case "ifdef" -> conditionals.open(name, span, () -> macros.find(line.name()) != null);
      case "ifndef" -> conditionals.open(name, span, () -> macros.find(line.name()) == null);
      case "elif" -> conditionals.branch(name, span, () -> holds(line));
      case "else" -> conditionals.branch(name, span, () -> true);
      case "endif" -> conditionals.close(span);
      default -> {
        return conditionals.isActive() && command(name, span, line);
      }
    }
    return true;
  }

  private boolean command(String name, Span span, Line line) {
    switch (name) {
      case "define" -> macros.define(line);
      case "undef" -> macros.undefine(line.name());
      case "include" -> include(line);
      case "error" ->
          log.report(Diagnostic.of(line.file(), span, Problem.ERROR_DIRECTIVE, line.rest()));
      case "warning" ->
          log.report(Diagnostic.of(line.file(), span, Problem.WARNING_DIRECTIVE, line.rest()));
      case "line", "pragma" -> {}
      default -> {
        // A lone '#' does nothing, and '# 12' is short for '#line 12'.
        return name.isEmpty() ? line.peek() == '\n' : Line.isDigit(name.charAt(0));
      }
    }
    return true;
  }

  private boolean holds(Line line) {
    return Condition.holds(Expander.operand(macros, line));
  }

  private void include(Line line) {
    line.skipSpace();
    Line operand = Line.startsName(line.peek()) ? Expander.operand(macros, line) : line;
    int start = operand.skipSpace();
    String name = fileName(operand);
    if (includeDepth == INCLUDE_LIMIT) {
      throw operand.error(start, Problem.INCLUDED_TOO_DEEPLY, INCLUDE_LIMIT, name);
    }
    Optional<SourceFile> found = includes.find(name, line.file());
    if (found.isEmpty()) {
      throw operand.error(start, Problem.NO_SUCH_INCLUDE, name);
    }
    long cost = (long) found.get().text().length() + INCLUDE_COST;
    macros.spend(cost, operand.file(), new Span(start, operand.offset()));
    includeDepth++;
    file(found.get());
    includeDepth--;
  }

  private static String fileName(Line line) {
    if (line.skip("\"")) {
      return line.upTo('"');
    } else if (line.skip("<")) {
      return line.upTo('>');
    }
    throw line.expected("a file's name between double quotes");
  }
}
