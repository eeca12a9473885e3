package flite.frontend.source;

/** A stretch of a {@link SourceFile}'s text, from offset {@code start} up to {@code end}. */
public record Span(int start, int end) {

  /** Returns the span from the start of this one to the end of a later one. */
  public Span to(Span last) {
    return new Span(start, last.end);
  }
}
