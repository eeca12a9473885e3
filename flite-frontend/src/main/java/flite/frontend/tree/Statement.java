package flite.frontend.tree;

import com.google.common.collect.ImmutableList;

/** One part of a guard, one qualifier of a comprehension, or one step of a {@code do}. */
public sealed interface Statement {

  /** A test that must give {@code True}, or an action. */
  record Condition(Term test) implements Statement {}

  /** {@code pattern <- source}. */
  record Generator(Term pattern, Term source) implements Statement {}

  /** {@code let declarations}. */
  record Declarations(ImmutableList<Declaration> declarations) implements Statement {}
}
