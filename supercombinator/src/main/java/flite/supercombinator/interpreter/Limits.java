package flite.supercombinator.interpreter;

/**
 * How much a run may use. The sizes are those of the interpreter's own objects, which are larger
 * than the C machines'.
 *
 * @param steps how many functions and thunks it may enter, for callers that need an answer in time.
 *     Each byte of a new array or large number counts as one too
 */
public record Limits(long heapBytes, long stackBytes, long steps) {
  public static final Limits DEFAULT = new Limits(4L << 30, 1L << 30);

  public Limits(long heapBytes, long stackBytes) {
    this(heapBytes, stackBytes, Long.MAX_VALUE);
  }
}
