package flite.driver;

import com.google.common.collect.ImmutableList;
import flite.cbackend.foreign.Header;
import flite.core.Expr.Global;
import flite.core.Language;
import flite.core.Program;
import flite.core.Provenance.Origin;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Severity;
import flite.haskell.types.Outside;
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
    Supplier<ImmutableList<String>> signatures,
    Outside outside) {

  /** Returns {@code flite.h}, with the program's own exports, ports and interrupts. */
  public String header() {
    return Header.of(outside.boundary(/* hasMain= */ true, key -> true));
  }

  /** Returns the error for a symbol that the linker cannot find, if a foreign import names it. */
  public Optional<Diagnostic> missing(String symbol) {
    return outside.missing(symbol);
  }

  /** Returns why the interpreter cannot run the program, if it cannot. */
  public Optional<Diagnostic> beyondInterpreter() {
    return program.flatMap(it -> outside.beyondInterpreter(it.boundary()));
  }

  /** Takes any definition that a pass has made of the program. */
  public Optional<String> moduleOf(String definition) {
    return program
        .flatMap(it -> it.provenance().originOf(new Global(definition)))
        .map(Origin::module);
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(each -> each.severity() == Severity.ERROR);
  }
}
