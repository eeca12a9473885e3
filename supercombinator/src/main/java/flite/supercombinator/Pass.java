package flite.supercombinator;

import flite.core.Program;
import java.util.function.UnaryOperator;

/** One step from a program to a program with the same meaning. */
public record Pass(String name, UnaryOperator<Program> rewrite) {}
