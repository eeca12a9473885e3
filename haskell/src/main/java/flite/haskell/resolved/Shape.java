package flite.haskell.resolved;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.core.Expr.Fail;
import flite.core.Expr.Var;
import flite.frontend.source.Span;

/** A pattern whose names are resolved. */
public sealed interface Shape {

  /** One constant for each kind of node. */
  enum Form {
    ANYTHING,
    NAMING,
    STRICTLY,
    LAZILY,
    CONSTRUCTED,
    LABELLED,
    EQUAL_TO,
    AT_LEAST,
    VIEWED,
    SIGNED,
    INVALID
  }

  Form form();

  Span span();

  static Shape variable(Span span, Var variable) {
    return new Naming(span, variable, new Anything(span));
  }

  /** {@code _}. */
  record Anything(Span span) implements Shape {
    @Override
    public Form form() {
      return Form.ANYTHING;
    }
  }

  /** {@code variable@inner}. */
  record Naming(Span span, Var variable, Shape inner) implements Shape {
    @Override
    public Form form() {
      return Form.NAMING;
    }
  }

  /** {@code !inner}. */
  record Strictly(Span span, Shape inner) implements Shape {
    @Override
    public Form form() {
      return Form.STRICTLY;
    }
  }

  /** {@code ~inner}. */
  record Lazily(Span span, Shape inner, Fail failure) implements Shape {
    @Override
    public Form form() {
      return Form.LAZILY;
    }
  }

  /** A constructor with its fields in order. */
  record Constructed(Span span, String key, ImmutableList<Shape> fields) implements Shape {
    @Override
    public Form form() {
      return Form.CONSTRUCTED;
    }
  }

  /** A constructor with some of its fields, by their keys. */
  record Labelled(Span span, String key, ImmutableMap<String, Shape> fields) implements Shape {
    @Override
    public Form form() {
      return Form.LABELLED;
    }
  }

  /** A literal. */
  record EqualTo(Span span, Expression literal) implements Shape {
    @Override
    public Form form() {
      return Form.EQUAL_TO;
    }
  }

  /** {@code variable + least}. */
  record AtLeast(Span span, Var variable, Expression least) implements Shape {
    @Override
    public Form form() {
      return Form.AT_LEAST;
    }
  }

  /** {@code (view -> inner)}. */
  record Viewed(Span span, Expression view, Shape inner) implements Shape {
    @Override
    public Form form() {
      return Form.VIEWED;
    }
  }

  /** {@code (inner :: type)}. */
  record Signed(Span span, Shape inner, Written type) implements Shape {
    @Override
    public Form form() {
      return Form.SIGNED;
    }
  }

  /** What has had an error, with the parts whose variables are in scope all the same. */
  record Invalid(Span span, ImmutableList<Shape> parts) implements Shape {
    @Override
    public Form form() {
      return Form.INVALID;
    }
  }
}
