package flite.frontend.tree;

import com.google.common.collect.ImmutableList;
import flite.frontend.source.Span;

/**
 * One equation of a function, a pattern binding, or one alternative of a {@code case}.
 *
 * @param span the left-hand side
 * @param bodies one without guards, or any number with them
 */
public record Equation(
    Span span,
    ImmutableList<Term> patterns,
    ImmutableList<Guarded> bodies,
    ImmutableList<Declaration> where) {

  /** {@code | guards = body}. */
  public record Guarded(ImmutableList<Statement> guards, Term body) {}
}
