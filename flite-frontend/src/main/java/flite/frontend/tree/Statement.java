package flite.frontend.tree;

import com.google.common.collect.ImmutableList;

/** One part of a guard, or one qualifier of a comprehension. */
public sealed interface Statement {

  /** A test that must give {@code True}. */
  record Condition(Term test) implements Statement {}

  /** {@code pattern <- source}. */
  record Generator(Term pattern, Term source) implements Statement {}

  /** {@code let declarations}. */
  record Declarations(ImmutableList<Declaration> declarations) implements Statement {}
}
