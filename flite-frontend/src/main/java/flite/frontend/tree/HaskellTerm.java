package flite.frontend.tree;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import flite.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The terms that F-lite lacks, and that its parser therefore never gives. */
public sealed interface HaskellTerm extends Term {

  /** One constant for each kind of node. */
  enum Sort {
    NUMERIC,
    ANNOTATED,
    DO,
    CASES,
    MULTI_IF,
    FIELDS,
    ARROW,
    TYPE_ARGUMENT,
    GAPS,
    QUANTIFIED
  }

  Sort sort();

  @Override
  default Form form() {
    return Form.HASKELL;
  }

  /** A number, as it is spelt but for underscores. */
  record Numeric(Span span, String digits, boolean isFraction) implements HaskellTerm {
    @Override
    public Sort sort() {
      return Sort.NUMERIC;
    }
  }

  /** {@code term :: type}, or in a type {@code type :: kind}. */
  record Annotated(Span span, Term term, Term type) implements HaskellTerm {
    @Override
    public Sort sort() {
      return Sort.ANNOTATED;
    }
  }

  /** {@code do statements}. */
  record Do(Span span, ImmutableList<Statement> statements) implements HaskellTerm {
    @Override
    public Sort sort() {
      return Sort.DO;
    }
  }

  /** {@code \case alternatives}. */
  record Cases(Span span, ImmutableList<Equation> alternatives) implements HaskellTerm {
    @Override
    public Sort sort() {
      return Sort.CASES;
    }
  }

  /** {@code if | guards -> body | ...}. */
  record MultiIf(Span span, ImmutableList<Equation.Guarded> bodies) implements HaskellTerm {
    @Override
    public Sort sort() {
      return Sort.MULTI_IF;
    }
  }

  /** <code>subject { a = x, b, .. }</code>: a record's construction, update or pattern. */
  record Fields(Span span, Term subject, ImmutableList<Field> fields, boolean hasDots)
      implements HaskellTerm {
    @Override
    public Sort sort() {
      return Sort.FIELDS;
    }
  }

  /** One field between the braces. Without a value, it is a pun. */
  record Field(Name label, Optional<Term> value) {}

  /** {@code from -> to}: a function type, or a view pattern. */
  record Arrow(Span span, Term from, Term to) implements HaskellTerm {
    @Override
    public Sort sort() {
      return Sort.ARROW;
    }
  }

  /** An argument {@code @term}: a type or, in a pattern, what the variable before it names. */
  record TypeArgument(Span span, Term term) implements HaskellTerm {
    /**
     * Reads some terms as patterns, among which Haskell 2010 lets {@code x @p} mean {@code x@p}.
     */
    public static ImmutableList<Term> asAliases(List<Term> terms) {
      List<Term> joined = new ArrayList<>();
      for (Term each : terms) {
        if (each instanceof TypeArgument it
            && !joined.isEmpty()
            && Trees.last(joined) instanceof Name name
            && !name.isConstructor()) {
          joined.set(joined.size() - 1, new Alias(name.span().to(it.span()), name, it.term()));
        } else {
          joined.add(each);
        }
      }
      return ImmutableList.copyOf(joined);
    }

    @Override
    public Sort sort() {
      return Sort.TYPE_ARGUMENT;
    }
  }

  /** A tuple section, such as {@code (a, , c)}. */
  record Gaps(Span span, ImmutableList<Optional<Term>> elements) implements HaskellTerm {
    @Override
    public Sort sort() {
      return Sort.GAPS;
    }
  }

  /** The type {@code forall variables . context => body}, in which either list may be empty. */
  record Quantified(
      Span span, ImmutableList<Term> variables, ImmutableList<Term> context, Term body)
      implements HaskellTerm {
    @Override
    public Sort sort() {
      return Sort.QUANTIFIED;
    }
  }
}
