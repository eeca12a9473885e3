package flite.haskell.check;

import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bind.Plural;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Pat;
import flite.frontend.bound.Qualifier;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.tree.Names;
import flite.haskell.check.MatchBuilder.Checked;
import flite.haskell.resolved.Expression.Chars;
import flite.haskell.resolved.Shape;
import flite.haskell.resolved.Shape.Anything;
import flite.haskell.resolved.Shape.AtLeast;
import flite.haskell.resolved.Shape.Constructed;
import flite.haskell.resolved.Shape.EqualTo;
import flite.haskell.resolved.Shape.Invalid;
import flite.haskell.resolved.Shape.Labelled;
import flite.haskell.resolved.Shape.Lazily;
import flite.haskell.resolved.Shape.Naming;
import flite.haskell.resolved.Shape.Signed;
import flite.haskell.resolved.Shape.Strictly;
import flite.haskell.resolved.Shape.Viewed;
import flite.haskell.solve.Evidence;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Checks a pattern against the type of what it matches, and gives its variables their types. What a
 * constructor brings into scope stays there until the caller restores the solver.
 *
 * @param isLazy whether the match may be put off, so that nothing can be learnt from it
 */
record PatternChecker(Typing typing, boolean isLazy) {

  Checked check(Shape shape, Expectation expectation) {
    Type type = expectation.type();
    if (type.plain() instanceof Type.Forall && needsOneType(shape)) {
      return instantiated(shape, expectation);
    }
    return switch (shape.form()) {
      case ANYTHING ->
          builder -> isWorld(type) ? MatchBuilder.named(Var.oneShot("world")) : new Pat.Any();
      case NAMING -> {
        Naming it = (Naming) shape;
        typing.declare(it.variable(), type);
        Checked inner = check(it.inner(), expectation);
        yield builder -> named(builder.variable(it.variable()), inner.build(builder));
      }
      case STRICTLY -> {
        Checked inner = check(((Strictly) shape).inner(), expectation);
        yield builder -> new Pat.Forced(inner.build(builder));
      }
      case LAZILY -> {
        Checked inner =
            new PatternChecker(typing, /* isLazy= */ true)
                .check(((Lazily) shape).inner(), expectation);
        yield builder -> builder.lazily(inner, ((Lazily) shape).failure());
      }
      case CONSTRUCTED -> constructed((Constructed) shape, List.of(), expectation);
      case LABELLED -> {
        List<String> labels = typing.catalogue.constructors.get(((Labelled) shape).key()).labels();
        yield constructed(
            positional((Labelled) shape),
            Trees.map(((Labelled) shape).fields().keySet().asList(), labels::indexOf),
            expectation);
      }
      case EQUAL_TO -> literal((EqualTo) shape, expectation);
      case AT_LEAST -> atLeast((AtLeast) shape, expectation);
      case VIEWED -> viewed((Viewed) shape, type);
      case SIGNED -> {
        Type written = typing.types.ofValue(((Signed) shape).type());
        typing.expect(shape.span(), expectation, written);
        yield check(
            ((Signed) shape).inner(), Expectation.of(written, "this pattern, by its annotation,"));
      }
      case INVALID -> invalid(((Invalid) shape).parts(), type);
    };
  }

  private static boolean needsOneType(Shape shape) {
    return switch (shape.form()) {
      case CONSTRUCTED, LABELLED, EQUAL_TO, AT_LEAST -> true;
      case ANYTHING, NAMING, STRICTLY, LAZILY, VIEWED, SIGNED, INVALID -> false;
    };
  }

  /**
   * Matches a polymorphic value at one of its types.
   *
   * <pre>p : t[u/a],  wanting d : C u   ==>   (v | p &lt;- v d) : forall a. C a => t</pre>
   */
  private Checked instantiated(Shape shape, Expectation expectation) {
    List<Supplier<Bound>> dictionaries = new ArrayList<>();
    Type type = typing.instantiate(expectation.type(), shape.span(), "this pattern", dictionaries);
    Checked inner = check(shape, expectation.with(type));
    if (dictionaries.isEmpty()) {
      return inner;
    }
    return builder -> {
      Var subject = new Var("overloaded");
      builder.match(inner, Evidence.call(new Leaf(subject), Typing.force(dictionaries)));
      return MatchBuilder.named(subject);
    };
  }

  private static boolean isWorld(Type type) {
    return Types.WORLD.equals(type.plain());
  }

  /** The outer variable gives the parameter its name and its marks, so a world's must be that. */
  private static Pat named(Var variable, Pat inner) {
    return inner instanceof Pat.Named it && it.variable().isOneShot()
        ? new Pat.Named(it.variable(), MatchBuilder.named(variable))
        : new Pat.Named(variable, inner);
  }

  private Checked invalid(List<Shape> parts, Type type) {
    typing.unifier.poison(type);
    // The constructor that was meant might have brought a context, or refined a type.
    typing.solver.assume("", List.of(), List.of(Types.BROKEN));
    parts.forEach(each -> check(each, Expectation.of(Types.BROKEN, "")));
    return builder -> new Pat.Any();
  }

  private Constructed positional(Labelled shape) {
    ConstructorInfo info = typing.catalogue.constructors.get(shape.key());
    Shape anything = new Anything(shape.span());
    return new Constructed(
        shape.span(),
        shape.key(),
        info.labels().isEmpty()
            ? Trees.map(info.fields(), unused -> anything)
            : Trees.map(info.labels(), label -> shape.fields().getOrDefault(label, anything)));
  }

  /**
   * Checks a constructor's pattern.
   *
   * <pre>
   * C : forall a b. D b => t1 -> t2 -> T a,   each pi : ti[u/a, r/b],   given D r
   *   ==>   C p1 p2 : T u,   for a new unknown u and a new rigid r
   * </pre>
   *
   * @param order the positions of the fields as a record pattern writes them, and so matches them
   */
  private Checked constructed(Constructed shape, List<Integer> order, Expectation expectation) {
    ConstructorInfo info = typing.catalogue.constructors.get(shape.key());
    String name = Typing.quote(new Global(shape.key()));
    if (info.fields().size() != shape.fields().size()) {
      Diagnostic error =
          typing
              .log()
              .draft(
                  shape.span(),
                  Problem.FIELD_COUNT,
                  name,
                  Plural.of(info.fields().size(), "field"),
                  shape.fields().size());
      typing
          .log()
          .report(
              shape.fields().isEmpty()
                  ? error.withHint("a constructor and its fields go between parentheses")
                  : error);
      return invalid(shape.fields(), expectation.type());
    }
    if (isLazy && !info.isOrdinary()) {
      typing.log().report(shape.span(), Problem.LAZY_EXISTENTIAL, name);
      return invalid(shape.fields(), expectation.type());
    }
    Map<Rigid, Type> types = new HashMap<>();
    List<Type> arguments =
        Trees.map(
            Types.arguments(info.result()),
            each -> {
              Type unknown = typing.unifier.fresh();
              if (info.isUniform()) {
                types.put((Rigid) each.plain(), unknown);
              }
              return unknown;
            });
    Type matched = Types.apply(Types.head(info.result()), arguments);
    typing.expect(shape.span(), expectation, matched);
    List<Var> dictionaries =
        info.isOrdinary() ? List.of() : assume(info, "the match on " + name, types, matched);
    List<Checked> fields = new ArrayList<>();
    for (Shape each : shape.fields()) {
      fields.add(
          check(
              each,
              Expectation.of(
                  Types.substitute(info.fields().get(fields.size()), types::get),
                  Names.isSyntax(shape.key())
                      ? "this part of the pattern"
                      : "this field of " + name)));
    }
    if (info.isTransparent()) {
      return fields.get(0);
    }
    return builder ->
        new Pat.Data(
            info.name(),
            Trees.concat(
                Trees.map(dictionaries, MatchBuilder::named), builder.inOrder(fields, order)));
  }

  private List<Var> assume(
      ConstructorInfo info, String owner, Map<Rigid, Type> types, Type matched) {
    typing.solver.deepen();
    List<Rigid> hidden = new ArrayList<>();
    for (Rigid each : info.variables()) {
      if (!types.containsKey(each)) {
        hidden.add(new Rigid(each.name(), typing.unifier.level()));
        types.put(each, Trees.last(hidden));
      }
    }
    hidden.forEach(Rigid::seal);
    if (!info.isUniform()) {
      typing.solver.assumeEqual(matched, Types.substitute(info.result(), types::get));
    }
    return typing.solver.assume(
        owner, hidden, Trees.map(info.context(), each -> Types.substitute(each, types::get)));
  }

  /**
   * A literal is compared by {@code ==}, unless it turns out to be one that a {@code case} can
   * take.
   */
  private Checked literal(EqualTo shape, Expectation expectation) {
    Type type = expectation.type();
    Supplier<Bound> value = typing.expressions.check(shape.literal(), expectation);
    if (shape.literal() instanceof Chars text) {
      return builder -> Pat.list(text.codes().stream().<Pat>mapToObj(Pat.Exactly::new).toList());
    }
    Supplier<Bound> equality = typing.want("Eq", type, shape.span(), "this pattern");
    return builder -> {
      Bound literal = value.get();
      // An Integer may be a constructor, which no case on integers expects.
      if (literal instanceof Leaf leaf
          && leaf.expr() instanceof Literal exact
          && !Types.INTEGER.equals(type.plain())) {
        return new Pat.Exactly(exact.value());
      }
      Var subject = new Var("n");
      builder.add(
          new Qualifier.Test(typing.call("==", equality.get(), new Leaf(subject), literal)));
      return MatchBuilder.named(subject);
    };
  }

  /**
   * Checks an n+k pattern.
   *
   * <pre>n + k   ==>   v | v >= k, let n = v - k</pre>
   */
  private Checked atLeast(AtLeast shape, Expectation expectation) {
    Type type = expectation.type();
    typing.declare(shape.variable(), type);
    typing.want("Integral", type, shape.span(), "this pattern");
    Supplier<Bound> order = typing.want("Ord", type, shape.span(), "this pattern");
    Supplier<Bound> number = typing.want("Num", type, shape.span(), "this pattern");
    Supplier<Bound> least = typing.expressions.check(shape.least(), expectation);
    return builder -> {
      Leaf subject = new Leaf(new Var("n"));
      builder.add(new Qualifier.Test(typing.call(">=", order.get(), subject, least.get())));
      builder.add(
          new Qualifier.Draw(
              MatchBuilder.named(builder.variable(shape.variable())),
              typing.call("-", number.get(), subject, least.get())));
      return MatchBuilder.named((Var) subject.expr());
    };
  }

  private Checked viewed(Viewed shape, Type type) {
    Type seen = typing.unifier.fresh();
    Supplier<Bound> view =
        typing.expressions.check(
            shape.view(),
            Expectation.of(Types.function(type, seen), "the function of this view pattern"));
    Checked inner =
        check(shape.inner(), Expectation.of(seen, "this pattern, like what the view gives,"));
    return builder -> {
      Var subject = new Var("viewed");
      builder.match(inner, Evidence.call(view.get(), List.of(new Leaf(subject))));
      return MatchBuilder.named(subject);
    };
  }

  /** Whether a pattern is a constructor that stands without its fields. */
  boolean lacksFields(Shape shape) {
    return shape instanceof Constructed it
        && it.fields().isEmpty()
        && !typing.catalogue.constructors.get(it.key()).fields().isEmpty();
  }

  /** Whether a pattern could fail to match a value of its type. */
  boolean isRefutable(Shape shape) {
    return switch (shape.form()) {
      case ANYTHING, LAZILY, INVALID -> false;
      case EQUAL_TO, AT_LEAST -> true;
      case NAMING -> isRefutable(((Naming) shape).inner());
      case STRICTLY -> isRefutable(((Strictly) shape).inner());
      case VIEWED -> isRefutable(((Viewed) shape).inner());
      case SIGNED -> isRefutable(((Signed) shape).inner());
      case LABELLED -> isRefutable(positional((Labelled) shape));
      case CONSTRUCTED ->
          typing
                      .catalogue
                      .constructorsOf(
                          typing.catalogue.constructors.get(((Constructed) shape).key()).result())
                      .size()
                  > 1
              || ((Constructed) shape).fields().stream().anyMatch(this::isRefutable);
    };
  }
}
