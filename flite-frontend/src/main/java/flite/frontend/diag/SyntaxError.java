package flite.frontend.diag;

/** Abandons the token or declaration that is being read. It never leaves the parser. */
public final class SyntaxError extends RuntimeException {
  private final Diagnostic diagnostic;

  public SyntaxError(Diagnostic diagnostic) {
    super(
        diagnostic.message(),
        null,
        /* enableSuppression= */ false,
        /* writableStackTrace= */ false);
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
