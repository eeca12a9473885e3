package flite.frontend.bound;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Literal;
import flite.core.Expr.Table;
import flite.core.Primitive;

/** An expression whose names are resolved. Local variables are Core's own {@link Expr.Var}s. */
public sealed interface Bound {

  /** One constant for each kind of node. */
  enum Form {
    LEAF,
    MAKER,
    OPERATOR,
    SEQ,
    RAISE,
    CALL,
    RIGHT_SECTION,
    ELEMENTS,
    COLLECT,
    FUNCTION,
    SELECT,
    CHOOSE,
    SCOPED
  }

  Form form();

  /** What is Core already: a variable, a definition, a literal, a table or a fault. */
  record Leaf(Expr expr) implements Bound {
    @Override
    public Form form() {
      return Form.LEAF;
    }
  }

  /** A constructor, used as a function. */
  record Maker(DataConstructor constructor) implements Bound {
    @Override
    public Form form() {
      return Form.MAKER;
    }
  }

  /** A primitive, used as a function. */
  record Operator(Primitive primitive) implements Bound {
    @Override
    public Form form() {
      return Form.OPERATOR;
    }
  }

  /** The function {@code seq}. */
  record Seq() implements Bound {
    @Override
    public Form form() {
      return Form.SEQ;
    }
  }

  /** The function {@code error}, with the place that its message starts with. */
  record Raise(String place, String site) implements Bound {
    /** Only Haskell's exceptions name their site, as GHC's call stacks do. */
    public Raise(String place) {
      this(place, "");
    }

    @Override
    public Form form() {
      return Form.RAISE;
    }
  }

  /** An application, to one or more arguments. */
  record Call(Bound function, ImmutableList<Bound> arguments) implements Bound {
    @Override
    public Form form() {
      return Form.CALL;
    }
  }

  /** {@code (`function` operand)}, which waits for its first argument. */
  record RightSection(Bound function, Bound operand) implements Bound {
    @Override
    public Form form() {
      return Form.RIGHT_SECTION;
    }
  }

  /** A list, not all of whose elements are literals. */
  record Elements(ImmutableList<Bound> elements) implements Bound {
    /** Returns the list, which is a table if it can be. */
    public static Bound of(ImmutableList<Bound> elements) {
      ImmutableLongArray.Builder values = ImmutableLongArray.builder(elements.size());
      for (Bound element : elements) {
        if (!(element instanceof Leaf leaf && leaf.expr() instanceof Literal literal)) {
          return new Elements(elements);
        }
        values.add(literal.value());
      }
      return elements.isEmpty() ? new Elements(elements) : new Leaf(new Table(values.build()));
    }

    @Override
    public Form form() {
      return Form.ELEMENTS;
    }
  }

  /**
   * {@code [element | qualifiers]}. A failure is the fault for a guard or list of the wrong type.
   */
  record Collect(Bound element, ImmutableList<Qualifier> qualifiers, Fail failure)
      implements Bound {
    @Override
    public Form form() {
      return Form.COLLECT;
    }
  }

  /** A function of as many arguments as each clause has patterns; with none, a guarded value. */
  record Function(ImmutableList<Clause> clauses, Fail failure) implements Bound {
    @Override
    public Form form() {
      return Form.FUNCTION;
    }
  }

  /** A {@code case}, whose clauses have one pattern each. */
  record Select(Bound scrutinee, ImmutableList<Clause> clauses, Fail failure) implements Bound {
    @Override
    public Form form() {
      return Form.SELECT;
    }
  }

  /** An {@code if}. It fails if the condition is a constructor other than the two. */
  record Choose(Bound condition, Bound yes, Bound no, Fail failure) implements Bound {
    @Override
    public Form form() {
      return Form.CHOOSE;
    }
  }

  /** A {@code let}. */
  record Scoped(Locals locals, Bound body) implements Bound {
    @Override
    public Form form() {
      return Form.SCOPED;
    }
  }
}
