package flite.frontend.tree;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.frontend.source.Span;

/**
 * An expression or a pattern. The two look alike until a later {@code =} or {@code <-} tells them
 * apart, so the parser reads both with one grammar and never backtracks; the binder rejects what is
 * out of place. F-lite reads types and drops them. In Haskell a type is a term too.
 */
public sealed interface Term
    permits Term.Name,
        Term.Numeral,
        Term.Text,
        Term.Application,
        Term.Chain,
        Term.Negation,
        Term.Parenthesised,
        Term.Section,
        Term.Sequence,
        Term.Range,
        Term.Comprehension,
        Term.Abstraction,
        Term.LetIn,
        Term.Conditional,
        Term.CaseOf,
        Term.Wildcard,
        Term.Alias,
        Term.Marked,
        HaskellTerm {

  /** One constant for each kind of node. */
  enum Form {
    NAME,
    NUMERAL,
    TEXT,
    APPLICATION,
    CHAIN,
    NEGATION,
    PARENTHESISED,
    SECTION,
    SEQUENCE,
    RANGE,
    COMPREHENSION,
    ABSTRACTION,
    LET_IN,
    CONDITIONAL,
    CASE_OF,
    WILDCARD,
    ALIAS,
    MARKED,
    /** Any {@link HaskellTerm}. */
    HASKELL
  }

  Form form();

  Span span();

  /**
   * A variable, constructor or operator, perhaps qualified. Tuples and {@code ()} are constructors.
   */
  record Name(Span span, String text, boolean isConstructor) implements Term {
    @Override
    public Form form() {
      return Form.NAME;
    }
  }

  /** A character or, in F-lite, an integer. */
  record Numeral(Span span, long value) implements Term {
    @Override
    public Form form() {
      return Form.NUMERAL;
    }
  }

  /** A string, as code points. */
  record Text(Span span, ImmutableLongArray values) implements Term {
    @Override
    public Form form() {
      return Form.TEXT;
    }
  }

  /** {@code f a b}, and also a tuple, or an operator once its operands are known. */
  record Application(Span span, Term function, ImmutableList<Term> arguments) implements Term {
    @Override
    public Form form() {
      return Form.APPLICATION;
    }
  }

  /** {@code a + b * c}, not yet grouped. There is one operand more than there are operators. */
  record Chain(Span span, ImmutableList<Term> operands, ImmutableList<Name> operators)
      implements Term {
    @Override
    public Form form() {
      return Form.CHAIN;
    }
  }

  /** {@code -a}. As an operand of a chain, it may yet take in the operands that follow. */
  record Negation(Span span, Term operand) implements Term {
    @Override
    public Form form() {
      return Form.NEGATION;
    }
  }

  /** {@code (a)}, kept because it ends a chain. */
  record Parenthesised(Span span, Term inner) implements Term {
    @Override
    public Form form() {
      return Form.PARENTHESISED;
    }
  }

  /** {@code (a +)} if {@code isLeft}, else {@code (+ a)}. */
  record Section(Span span, Name operator, Term operand, boolean isLeft) implements Term {
    @Override
    public Form form() {
      return Form.SECTION;
    }
  }

  /** {@code [a, b, c]}. */
  record Sequence(Span span, ImmutableList<Term> elements) implements Term {
    @Override
    public Form form() {
      return Form.SEQUENCE;
    }
  }

  /**
   * {@code [a, b .. c]}, as the prelude function that it stands for and the bounds that are given.
   */
  record Range(Span span, String function, ImmutableList<Term> bounds) implements Term {
    @Override
    public Form form() {
      return Form.RANGE;
    }
  }

  /** {@code [element | qualifiers]}. */
  record Comprehension(Span span, Term element, ImmutableList<Statement> qualifiers)
      implements Term {
    @Override
    public Form form() {
      return Form.COMPREHENSION;
    }
  }

  /** {@code \a b -> body}. */
  record Abstraction(Span span, ImmutableList<Term> parameters, Term body) implements Term {
    @Override
    public Form form() {
      return Form.ABSTRACTION;
    }
  }

  /** {@code let declarations in body}. */
  record LetIn(Span span, ImmutableList<Declaration> declarations, Term body) implements Term {
    @Override
    public Form form() {
      return Form.LET_IN;
    }
  }

  /** {@code if condition then yes else no}. */
  record Conditional(Span span, Term condition, Term yes, Term no) implements Term {
    @Override
    public Form form() {
      return Form.CONDITIONAL;
    }
  }

  /** {@code case scrutinee of alternatives}, each of which has one pattern. */
  record CaseOf(Span span, Term scrutinee, ImmutableList<Equation> alternatives) implements Term {
    @Override
    public Form form() {
      return Form.CASE_OF;
    }
  }

  /** The pattern {@code _}. */
  record Wildcard(Span span) implements Term {
    @Override
    public Form form() {
      return Form.WILDCARD;
    }
  }

  /** The pattern {@code name@pattern}. */
  record Alias(Span span, Name name, Term pattern) implements Term {
    @Override
    public Form form() {
      return Form.ALIAS;
    }
  }

  /** The pattern {@code !pattern} if {@code isStrict}, else {@code ~pattern}. */
  record Marked(Span span, boolean isStrict, Term pattern) implements Term {
    @Override
    public Form form() {
      return Form.MARKED;
    }
  }
}
