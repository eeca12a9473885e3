package flite.api;

import java.util.List;
import java.util.Optional;

/**
 * What compiling a program gives.
 *
 * @param c the whole C file, which is absent exactly when a diagnostic is an error
 * @param diagnostics all that {@code flite check} would report
 */
public record Output(Optional<String> c, List<Diagnostic> diagnostics) {
  public Output {
    diagnostics = List.copyOf(diagnostics);
  }
}
