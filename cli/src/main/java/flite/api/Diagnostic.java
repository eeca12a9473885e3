package flite.api;

import flite.frontend.diag.Severity;

/**
 * An error or a warning. Lines and columns count from 1.
 *
 * @param message one line, without the place
 * @param text all that the command prints: the place, the message, the source line and any hints
 */
public record Diagnostic(
    boolean isError, String file, int line, int column, String message, String text) {

  static Diagnostic of(flite.frontend.diag.Diagnostic found) {
    return new Diagnostic(
        found.severity() == Severity.ERROR,
        found.file(),
        found.line(),
        found.column(),
        found.message(),
        found.render(/* colour= */ false));
  }
}
