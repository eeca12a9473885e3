package flite.haskell.source;

import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.source.Derivation;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Expands the macros of one line, in the traditional way: on characters, not tokens. Arguments are
 * put into the body as they stand, and the result is read again, together with what follows it.
 */
final class Expander {
  private static final int DEPTH_LIMIT = 1000;

  private final Macros macros;
  private final SourceFile file;
  private final Input input;
  private final Derivation out;
  private final boolean isDirective;

  /** Where the file names the macro that is being expanded. */
  private int callStart;

  private Expander(Macros macros, Line line, Derivation out, boolean isDirective) {
    this.macros = macros;
    this.file = line.file();
    this.input = new Input(file, line.offset());
    this.out = out;
    this.isDirective = isDirective;
  }

  /** Expands a line of the program, and returns its end. A call may carry it over further lines. */
  static int expand(Macros macros, Line line, Derivation out) {
    return new Expander(macros, line, out, false).line();
  }

  /** Returns the rest of a directive, with its macros and its uses of {@code defined} replaced. */
  static Line operand(Macros macros, Line line) {
    Derivation out = new Derivation(line.file());
    // The leading space keeps an error's span from meaning the file as a whole.
    out.replace(line.file(), new Span(line.offset(), line.offset()), " ");
    int end = new Expander(macros, line, out, true).line();
    out.replace(line.file(), new Span(end, end), "\n");
    return new Line(out.build(), 1);
  }

  private int line() {
    Quotes quotes = new Quotes();
    for (int c = input.peek(); c != '\n' && c != Input.END; c = input.peek()) {
      callStart = input.depth() == 0 ? input.offset() : callStart;
      quotes.pass((char) c);
      if (!quotes.isOpen() && input.skipComment()) {
        out.replace(file, call(), isDirective ? " " : "");
      } else if (!quotes.isOpen() && Line.startsName(c)) {
        name(input.takeName());
      } else {
        write((char) c, input.take());
      }
    }
    return input.offset();
  }

  private void name(Fragment written) {
    String name = written.text();
    Macro macro = macros.find(name);
    if (isDirective && name.equals("defined")) {
      defined();
    } else if (macro == null
        || (macro.arity() != Macro.PLAIN && !input.isAtParenthesis(!isDirective))) {
      for (int i = 0; i < written.length(); i++) {
        write(written.charAt(i), written.offsetAt(i));
      }
    } else if (name.equals(Macros.LINE)) {
      push(name, Macro.plain(Integer.toString(file.line(callStart))));
    } else if (name.equals(Macros.FILE)) {
      push(name, Macro.plain('"' + file.name().replace("\\", "\\\\").replace("\"", "\\\"") + '"'));
    } else {
      push(name, macro);
    }
  }

  private void push(String name, Macro macro) {
    List<Fragment> arguments = macro.arity() == Macro.PLAIN ? List.of() : arguments(name, macro);
    if (input.depth() == DEPTH_LIMIT) {
      throw error(Problem.RECURSIVE_MACRO, DEPTH_LIMIT, name);
    }
    macros.spend(macro.cost(arguments), file, call());
    input.push(macro.apply(arguments));
  }

  private List<Fragment> arguments(String name, Macro macro) {
    skipSpace(!isDirective);
    input.take();
    List<Fragment> arguments = new ArrayList<>();
    Fragment argument = new Fragment();
    Quotes quotes = new Quotes();
    for (int depth = 1; depth > 0; ) {
      int c = input.peek();
      if (c == Input.END || (c == '\n' && isDirective)) {
        throw error(Problem.OPEN_MACRO_CALL, name);
      }
      quotes.pass((char) c);
      if (!quotes.isOpen() && input.skipComment()) {
        continue;
      }
      int offset = input.take();
      depth += quotes.isOpen() ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0 || (depth == 1 && c == ',' && !quotes.isOpen())) {
        arguments.add(argument);
        argument = new Fragment();
      } else {
        argument.add(c == '\n' ? ' ' : (char) c, c == '\n' ? Fragment.NOWHERE : offset);
      }
    }
    int arity = macro.arity();
    boolean isEmpty = arguments.size() == 1 && arguments.get(0).text().isBlank();
    if (arguments.size() != arity && !(arity == 0 && isEmpty)) {
      String wanted = arity + (arity == 1 ? " argument" : " arguments");
      throw error(Problem.MACRO_ARITY, name, wanted, arguments.size());
    }
    return arguments;
  }

  private void defined() {
    boolean isEnclosed = skip('(');
    skipSpace(false);
    if (!Line.startsName(input.peek())) {
      throw error(Problem.BAD_DIRECTIVE, "a name after 'defined'");
    }
    boolean isDefined = macros.find(input.takeName().text()) != null;
    if (isEnclosed && !skip(')')) {
      throw error(Problem.BAD_DIRECTIVE, "')'");
    }
    out.replace(file, call(), isDefined ? " 1 " : " 0 ");
  }

  private boolean skip(char symbol) {
    skipSpace(false);
    boolean isNext = input.peek() == symbol;
    if (isNext) {
      input.take();
    }
    return isNext;
  }

  private void skipSpace(boolean crossesLines) {
    while (true) {
      int c = input.peek();
      if (Line.isBlank(c) || (crossesLines && c == '\n')) {
        input.take();
      } else if (!input.skipComment()) {
        return;
      }
    }
  }

  private void write(char c, int offset) {
    if (offset == Fragment.NOWHERE) {
      out.replace(file, call(), String.valueOf(c));
    } else {
      out.copy(file, offset, offset + 1);
    }
  }

  private Span call() {
    return new Span(callStart, input.offset());
  }

  private SyntaxError error(Problem problem, Object... arguments) {
    return new SyntaxError(Diagnostic.of(file, call(), problem, arguments));
  }
}
