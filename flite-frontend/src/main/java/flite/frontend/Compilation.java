package flite.frontend;

import com.google.common.collect.ImmutableList;
import flite.core.Program;
import flite.frontend.diag.Diagnostic;
import java.util.Optional;

/**
 * What the front end makes of a file.
 *
 * @param program absent just when one of the diagnostics is an error
 * @param diagnostics in the order of their places in the file
 */
public record Compilation(Optional<Program> program, ImmutableList<Diagnostic> diagnostics) {}
