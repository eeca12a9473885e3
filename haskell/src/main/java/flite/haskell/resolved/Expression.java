package flite.haskell.resolved;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.source.Span;
import java.util.List;
import java.util.Optional;

/** An expression whose names are resolved. Local variables are Core's own {@link Expr.Var}s. */
public sealed interface Expression {

  /** One constant for each kind of node. */
  enum Form {
    MENTION,
    CON,
    DIGITS,
    LETTER,
    CHARS,
    APPLYING,
    TYPE_GIVEN,
    FLIPPED,
    RULES,
    MATCHING,
    IF_THEN,
    WITHIN,
    LISTING,
    COLLECTING,
    STEPS,
    TYPED,
    BUILT,
    UPDATED,
    FAILING
  }

  Form form();

  Span span();

  /** Returns a function of one rule, whose patterns are sure to match. */
  static Rules lambda(Span span, List<Shape> parameters, Expression body) {
    return new Rules(
        span, parameters.size(), ImmutableList.of(Rule.of(parameters, body)), Fail.UNREACHABLE);
  }

  /** Returns a body in which a variable, which is not generalised, stands for a value. */
  static Expression naming(Var variable, Expression value, Expression body) {
    return new Matching(
        body.span(),
        value,
        lambda(body.span(), List.of(Shape.variable(value.span(), variable)), body));
  }

  /** A variable: local, or global and named by its key. */
  record Mention(Span span, Expr name) implements Expression {
    @Override
    public Form form() {
      return Form.MENTION;
    }
  }

  /** A constructor. */
  record Con(Span span, String key) implements Expression {
    @Override
    public Form form() {
      return Form.CON;
    }
  }

  /** A number as it is spelt. An integer may have a minus sign, which stands for {@code negate}. */
  record Digits(Span span, String text, boolean isFraction) implements Expression {
    @Override
    public Form form() {
      return Form.DIGITS;
    }
  }

  /** A character. */
  record Letter(Span span, long code) implements Expression {
    @Override
    public Form form() {
      return Form.LETTER;
    }
  }

  /** A string. */
  record Chars(Span span, ImmutableLongArray codes) implements Expression {
    @Override
    public Form form() {
      return Form.CHARS;
    }
  }

  /** An application, whose function is none itself. */
  record Applying(Span span, Expression function, ImmutableList<Expression> arguments)
      implements Expression {
    public static Expression of(
        Span span, Expression function, List<? extends Expression> arguments) {
      if (arguments.isEmpty()) {
        return function;
      }
      return function instanceof Applying inner
          ? new Applying(span, inner.function(), Trees.concat(inner.arguments(), arguments))
          : new Applying(span, function, ImmutableList.copyOf(arguments));
    }

    @Override
    public Form form() {
      return Form.APPLYING;
    }
  }

  /** The argument {@code @type}. */
  record TypeGiven(Span span, Written type) implements Expression {
    @Override
    public Form form() {
      return Form.TYPE_GIVEN;
    }
  }

  /** The section {@code (`function` operand)}. */
  record Flipped(Span span, Expression function, Expression operand) implements Expression {
    @Override
    public Form form() {
      return Form.FLIPPED;
    }
  }

  /** A function of as many arguments as each rule has patterns; with none, a guarded value. */
  record Rules(Span span, int arity, ImmutableList<Rule> rules, Fail failure)
      implements Expression {
    @Override
    public Form form() {
      return Form.RULES;
    }
  }

  /** A {@code case}. */
  record Matching(Span span, Expression scrutinee, Rules alternatives) implements Expression {
    @Override
    public Form form() {
      return Form.MATCHING;
    }
  }

  /** An {@code if}. */
  record IfThen(Span span, Expression condition, Expression yes, Expression no)
      implements Expression {
    @Override
    public Form form() {
      return Form.IF_THEN;
    }
  }

  /** A {@code let}. */
  record Within(Span span, Bindings bindings, Expression body) implements Expression {
    @Override
    public Form form() {
      return Form.WITHIN;
    }
  }

  /** {@code [a, b, c]}. */
  record Listing(Span span, ImmutableList<Expression> elements) implements Expression {
    @Override
    public Form form() {
      return Form.LISTING;
    }
  }

  /** {@code [element | steps]}. */
  record Collecting(Span span, Expression element, ImmutableList<Step> steps)
      implements Expression {
    @Override
    public Form form() {
      return Form.COLLECTING;
    }
  }

  /** A {@code do} block. */
  record Steps(Span span, ImmutableList<Step> steps, Expression last) implements Expression {
    @Override
    public Form form() {
      return Form.STEPS;
    }
  }

  /** {@code expression :: type}. */
  record Typed(Span span, Expression expression, Written type) implements Expression {
    @Override
    public Form form() {
      return Form.TYPED;
    }
  }

  /** <code>Constructor { fields }</code>, by the keys of the fields. */
  record Built(Span span, String key, ImmutableMap<String, Expression> fields)
      implements Expression {
    @Override
    public Form form() {
      return Form.BUILT;
    }
  }

  /** <code>subject { fields }</code>, where the fields are those of the type {@code owner}. */
  record Updated(
      Span span,
      Expression subject,
      String owner,
      ImmutableMap<String, Expression> fields,
      Fail failure)
      implements Expression {
    @Override
    public Form form() {
      return Form.UPDATED;
    }
  }

  /** A fault, which may have any type. Without one, this is whatever has had an error. */
  record Failing(Span span, Optional<Fail> failure) implements Expression {
    @Override
    public Form form() {
      return Form.FAILING;
    }
  }
}
