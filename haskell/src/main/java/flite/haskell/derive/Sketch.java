package flite.haskell.derive;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.source.Span;
import flite.haskell.resolved.Bindings;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Expression.Applying;
import flite.haskell.resolved.Expression.Chars;
import flite.haskell.resolved.Expression.Con;
import flite.haskell.resolved.Expression.Digits;
import flite.haskell.resolved.Expression.Listing;
import flite.haskell.resolved.Expression.Mention;
import flite.haskell.resolved.Expression.Rules;
import flite.haskell.resolved.Rule;
import flite.haskell.resolved.Shape;
import flite.haskell.types.Catalogue;
import flite.haskell.types.ConstructorInfo;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Builds the methods of one instance. Every node has the place of the {@code deriving}. */
final class Sketch {

  /** A pattern that names each field of a constructor, and those names. */
  record Opened(Shape pattern, List<Expression> fields) {}

  private final Catalogue catalogue;
  private final Span span;
  private final ImmutableList.Builder<Bindings.Member> methods = ImmutableList.builder();

  Sketch(Catalogue catalogue, Span span) {
    this.catalogue = catalogue;
    this.span = span;
  }

  Bindings methods() {
    return new Bindings(ImmutableList.of(methods.build()), ImmutableMap.of());
  }

  /** Defines a method by equations. */
  void define(String name, List<Rule> rules) {
    methods.add(new Bindings.Equations(span, new Global(name), function(rules)));
  }

  void define(String name, Expression value) {
    define(name, List.of(Rule.of(List.of(), value)));
  }

  /** Returns a function by cases. With none, it takes one argument, which it evaluates. */
  Rules function(List<Rule> rules) {
    return new Rules(
        span,
        rules.isEmpty() ? 1 : rules.get(0).patterns().size(),
        ImmutableList.copyOf(rules),
        new Fail("no match in a derived method"));
  }

  Expression lambda(UnaryOperator<Expression> body) {
    Opened parameter = variable();
    return Expression.lambda(
        span, List.of(parameter.pattern()), body.apply(parameter.fields().get(0)));
  }

  /** Calls a name that the compiler knows. */
  Expression call(String name, Expression... arguments) {
    return apply(new Mention(span, new Global(catalogue.known(name))), arguments);
  }

  Expression apply(Expression function, Expression... arguments) {
    return Applying.of(span, function, List.of(arguments));
  }

  Expression build(String constructor, List<Expression> fields) {
    return Applying.of(span, new Con(span, constructor), fields);
  }

  Expression build(ConstructorInfo constructor) {
    return build(constructor.key(), List.of());
  }

  Expression list(List<Expression> elements) {
    return new Listing(span, ImmutableList.copyOf(elements));
  }

  Expression number(int value) {
    return new Digits(span, Integer.toString(value), /* isFraction= */ false);
  }

  Expression text(String text) {
    return new Chars(span, ImmutableLongArray.copyOf(text.codePoints().asLongStream()));
  }

  Shape equalTo(int value) {
    return new Shape.EqualTo(span, number(value));
  }

  /** Returns {@code variable@inner}. */
  Shape both(Shape variable, Shape inner) {
    return new Shape.Naming(span, ((Shape.Naming) variable).variable(), inner);
  }

  Shape anything() {
    return new Shape.Anything(span);
  }

  Shape constructed(String constructor, List<Shape> fields) {
    return new Shape.Constructed(span, constructor, ImmutableList.copyOf(fields));
  }

  /** Returns a new variable, as a pattern and as its one field. */
  Opened variable() {
    Var variable = new Var("x");
    return new Opened(Shape.variable(span, variable), List.of(new Mention(span, variable)));
  }

  Opened open(String constructor, int arity) {
    List<Opened> fields = Stream.generate(this::variable).limit(arity).toList();
    return new Opened(
        constructed(constructor, Trees.map(fields, Opened::pattern)),
        Trees.map(fields, each -> each.fields().get(0)));
  }

  Opened open(ConstructorInfo constructor) {
    return open(constructor.key(), constructor.fields().size());
  }

  /** Joins some expressions from the right, of which there is at least one. */
  static <T> T foldRight(List<T> items, BinaryOperator<T> join) {
    return Lists.reverse(items).stream()
        .reduce((rest, item) -> join.apply(item, rest))
        .orElseThrow();
  }
}
