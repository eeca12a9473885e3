package flite.haskell.source;

import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** The {@code #if}s that are open in one file. A test that cannot matter is not even read. */
final class Conditionals {
  private enum State {
    /** No test has held so far. */
    WAITING,
    ACTIVE,
    /** An earlier branch was taken, or the whole conditional is being skipped. */
    DONE
  }

  private record Open(String name, Span span, State state, boolean hasElse) {}

  private final SourceFile file;
  private final Deque<Open> open = new ArrayDeque<>();

  Conditionals(SourceFile file) {
    this.file = file;
  }

  /** Whether the lines here are part of the program. */
  boolean isActive() {
    return open.isEmpty() || open.getFirst().state == State.ACTIVE;
  }

  void open(String name, Span span, BooleanSupplier test) {
    open.push(new Open(name, span, next(isActive(), test), false));
  }

  /** Goes on to an {@code #elif} or {@code #else}. */
  void branch(String name, Span span, BooleanSupplier test) {
    Open last = pop(name, span);
    if (last.hasElse) {
      throw error(span, Problem.DIRECTIVE_AFTER_ELSE, name);
    }
    State state = next(last.state == State.WAITING, test);
    open.push(new Open(last.name, last.span, state, name.equals("else")));
  }

  void close(Span span) {
    pop("endif", span);
  }

  /** Checks that the file leaves nothing open. */
  void finish() {
    if (!open.isEmpty()) {
      throw error(open.getFirst().span, Problem.OPEN_CONDITIONAL, open.getFirst().name);
    }
  }

  private static State next(boolean isEligible, BooleanSupplier test) {
    return !isEligible ? State.DONE : test.getAsBoolean() ? State.ACTIVE : State.WAITING;
  }

  private Open pop(String name, Span span) {
    if (open.isEmpty()) {
      throw error(span, Problem.STRAY_DIRECTIVE, name);
    }
    return open.pop();
  }

  private SyntaxError error(Span span, Problem problem, String name) {
    return new SyntaxError(Diagnostic.of(file, span, problem, name));
  }
}
