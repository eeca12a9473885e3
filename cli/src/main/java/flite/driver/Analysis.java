package flite.driver;

import com.google.common.collect.ImmutableList;
import flite.core.Language;
import flite.core.Program;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Severity;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the front ends make of a file.
 *
 * @param reason why it is taken to be in its language, as a clause
 * @param signatures gives the type of each top-level name, if the file is Haskell
 */
public record Analysis(
    Language language,
    String reason,
    Optional<Program> program,
    ImmutableList<Diagnostic> diagnostics,
    Supplier<ImmutableList<String>> signatures) {

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(each -> each.severity() == Severity.ERROR);
  }
}
