package flite.cbackend.template;

import flite.core.Expr.Var;

/** What a word of an application or a spine will hold. All but a {@link Local} are fixed. */
sealed interface Node {

  /** An argument, a computed value, or an application that the same body builds. */
  record Local(Var variable) implements Node {}

  record Int(long value) implements Node {}

  /** A constructor, a shared constant or a supercombinator. */
  record Fun(int arity, int number) implements Node {}

  /** The list of literals that starts at this byte of the {@link LiteralTables}. */
  record Table(int offset) implements Node {}

  /** One of {@link TemplateProgram#statics()}. */
  record Static(int index) implements Node {}
}
