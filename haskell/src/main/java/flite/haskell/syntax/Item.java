package flite.haskell.syntax;

import com.google.common.collect.ImmutableList;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Name;
import flite.haskell.types.Overlap;
import java.util.Optional;

/** What may stand at the top level of a module. A head, such as {@code Eq a => T a}, is a type. */
public sealed interface Item {

  /** An import. One without a list is taken to hide nothing. */
  record Import(
      Name module,
      String qualifier,
      boolean isQualified,
      boolean isHiding,
      ImmutableList<Listed> names)
      implements Item {
    /** Whether its list would let a name through, if the module had it. */
    public boolean mayBring(String name) {
      return isHiding || names.stream().anyMatch(each -> each.mayCover(name));
    }
  }

  /** An equation, signature or fixity. */
  record Plain(Declaration declaration) implements Item {}

  /** {@code data} or {@code newtype}. */
  record DataItem(
      boolean isNewtype,
      Term head,
      Optional<Term> kind,
      ImmutableList<Alternative> constructors,
      ImmutableList<Term> derived)
      implements Item {}

  /**
   * One constructor.
   *
   * @param result present in GADT syntax
   */
  record Alternative(
      Name name,
      ImmutableList<Term> variables,
      ImmutableList<Term> context,
      ImmutableList<Term> fields,
      ImmutableList<Name> labels,
      boolean isInfix,
      Optional<Term> result) {}

  /** {@code type head = meaning}. */
  record SynonymItem(Term head, Term meaning) implements Item {}

  /** {@code class head | dependencies where body}. */
  record ClassItem(
      Term head, ImmutableList<Determination> dependencies, ImmutableList<Declaration> body)
      implements Item {}

  /** A functional dependency, {@code from -> to}. */
  record Determination(ImmutableList<Name> from, ImmutableList<Name> to) {}

  /** {@code instance head where body} or, with no body at all, {@code deriving instance head}. */
  record InstanceItem(Term head, Overlap overlap, Optional<ImmutableList<Declaration>> body)
      implements Item {}

  /** {@code default (types)}. */
  record Defaults(Span span, ImmutableList<Term> types) implements Item {}

  /** {@code foreign import convention safety "entity" name :: type}, or an export. */
  record ForeignItem(
      boolean isExport, Name convention, boolean isSafe, String entity, Name name, Term type)
      implements Item {}
}
