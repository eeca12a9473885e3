package flite.frontend.diag;

import com.google.common.collect.ImmutableList;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;

/**
 * A {@link Problem} at a place in a file. If the file is derived from others, the place that is
 * reported is the span's origin.
 *
 * @param hints what the author might do about it
 * @param notes other places that have a part in it
 */
public record Diagnostic(
    Problem problem,
    SourceFile source,
    Span span,
    String message,
    ImmutableList<String> hints,
    ImmutableList<Note> notes) {

  /** The span of a problem with the file as a whole, for which no line is shown. */
  public static final Span WHOLE_FILE = new Span(0, 0);

  /** A remark about another place in the same file. */
  public record Note(Span span, String message) {}

  /** Returns the problem with its wording filled in from {@code arguments}. */
  public static Diagnostic of(SourceFile source, Span span, Problem problem, Object... arguments) {
    String hint = problem.hint(arguments);
    ImmutableList<String> hints = hint.isEmpty() ? ImmutableList.of() : ImmutableList.of(hint);
    return new Diagnostic(
        problem, source, span, problem.message(arguments), hints, ImmutableList.of());
  }

  public Diagnostic withHint(String hint) {
    return new Diagnostic(problem, source, span, message, append(hints, hint), notes);
  }

  /** Asks whether a word was meant to be the nearest of some others, if any is near. */
  public Diagnostic withNearest(String word, Iterable<String> candidates) {
    return Spelling.closest(word, candidates)
        .map(near -> withHint("did you mean '" + near + "'?"))
        .orElse(this);
  }

  public Diagnostic withNote(Span other, String note) {
    return new Diagnostic(
        problem, source, span, message, hints, append(notes, new Note(other, note)));
  }

  /** Returns another problem at the same place, whose one argument is this one's message. */
  public Diagnostic restatedAs(Problem other) {
    return new Diagnostic(
        other, source, span, other.message(message), append(hints, other.hint(message)), notes);
  }

  public Severity severity() {
    return problem.severity();
  }

  public String file() {
    return source.origin(span).file().name();
  }

  public int line() {
    return source.origin(span).line();
  }

  public int column() {
    return source.origin(span).column();
  }

  /** Returns the lines to show, in the form that editors parse, with or without ANSI colours. */
  public String render(boolean colour) {
    return Renderer.render(this, colour);
  }

  @Override
  public String toString() {
    return render(false);
  }

  private static <T> ImmutableList<T> append(ImmutableList<T> items, T last) {
    return ImmutableList.<T>builder().addAll(items).add(last).build();
  }
}
