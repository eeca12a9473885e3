package flite.frontend.diag;

import com.google.common.collect.ImmutableList;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers the diagnostics of one file, so that a phase can go on after a problem. */
public final class Log {
  /** Beyond this many errors, or warnings, they are only counted: nobody reads so far. */
  private static final int LIMIT = 1000;

  private final SourceFile source;
  private final List<Diagnostic> kept = new ArrayList<>();
  private int errors;
  private int warnings;

  public Log(SourceFile source) {
    this.source = source;
  }

  public SourceFile source() {
    return source;
  }

  /** Returns a diagnostic about this file without reporting it, so that it can be added to. */
  public Diagnostic draft(Span span, Problem problem, Object... arguments) {
    return Diagnostic.of(source, span, problem, arguments);
  }

  public void report(Span span, Problem problem, Object... arguments) {
    report(draft(span, problem, arguments));
  }

  public void report(Diagnostic diagnostic) {
    int earlier = diagnostic.severity() == Severity.ERROR ? errors++ : warnings++;
    if (earlier < LIMIT) {
      kept.add(diagnostic);
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Whether an error has been reported on the line where a span starts. */
  public boolean hasErrorOnLineOf(Span span) {
    return hasErrorWithin(source.lineAround(span.start()));
  }

  /** Whether an error has been reported that starts in a span, or at its end. */
  public boolean hasErrorWithin(Span span) {
    return kept.stream()
        .anyMatch(
            each ->
                each.severity() == Severity.ERROR
                    && !each.span().equals(Diagnostic.WHOLE_FILE)
                    && each.span().start() >= span.start()
                    && each.span().start() <= span.end());
  }

  public int errorCount() {
    return errors;
  }

  /** Whether a further error would only be counted, so that no effort need go into its hints. */
  public boolean isFull() {
    return errors >= LIMIT;
  }

  /** Returns the diagnostics in the order of their places in the file. */
  public ImmutableList<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(kept);
    if (all.size() > 1) {
      all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    }
    if (errors > LIMIT) {
      all.add(draft(Diagnostic.WHOLE_FILE, Problem.TOO_MANY_ERRORS, LIMIT, errors));
    }
    return ImmutableList.copyOf(all);
  }
}
