package flite.frontend.tree;

import com.google.common.collect.ImmutableList;
import flite.frontend.tree.Term.Name;

/** A declaration that means something. In F-lite, type synonyms and signatures leave no trace. */
public sealed interface Declaration {

  /** One equation of a function or of a plain variable. */
  record FunctionEquation(Name name, Equation equation) implements Declaration {}

  /** {@code pattern = body}: an equation whose one pattern binds the names. */
  record PatternBinding(Equation equation) implements Declaration {}

  /** One name of {@code a, b :: type}. */
  record TypeOf(Name name, Term type) implements Declaration {}

  /** One operator of an {@code infixl}, {@code infixr} or {@code infix} declaration. */
  record FixityOf(Name operator, Fixity fixity) implements Declaration {}

  /**
   * One constructor of a {@code data} or {@code newtype} declaration.
   *
   * @param strictness for each field, whether it is strict
   * @param wrapsFunction whether the type of its last field is plainly a function
   */
  record Variant(
      Name name,
      ImmutableList<Boolean> strictness,
      boolean isInfix,
      boolean isNewtype,
      boolean wrapsFunction)
      implements Declaration {}
}
