package flite.frontend.source;

/** A stretch of a file as its author wrote it. */
public record Origin(SourceFile file, Span span) {

  public int line() {
    return file.line(span.start());
  }

  public int column() {
    return file.column(span.start());
  }
}
