package flite.haskell.check;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Literal;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Choose;
import flite.frontend.bound.Bound.Collect;
import flite.frontend.bound.Bound.Elements;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Bound.Scoped;
import flite.frontend.bound.Bound.Select;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Qualifier;
import flite.frontend.lower.Idioms;
import flite.frontend.source.Span;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Expression.Applying;
import flite.haskell.resolved.Expression.Built;
import flite.haskell.resolved.Expression.Chars;
import flite.haskell.resolved.Expression.Collecting;
import flite.haskell.resolved.Expression.Con;
import flite.haskell.resolved.Expression.Digits;
import flite.haskell.resolved.Expression.Failing;
import flite.haskell.resolved.Expression.Flipped;
import flite.haskell.resolved.Expression.IfThen;
import flite.haskell.resolved.Expression.Letter;
import flite.haskell.resolved.Expression.Listing;
import flite.haskell.resolved.Expression.Matching;
import flite.haskell.resolved.Expression.Mention;
import flite.haskell.resolved.Expression.Rules;
import flite.haskell.resolved.Expression.Steps;
import flite.haskell.resolved.Expression.Updated;
import flite.haskell.resolved.Expression.Within;
import flite.haskell.resolved.Shape;
import flite.haskell.solve.Evidence;
import flite.haskell.solve.Solver;
import flite.haskell.solve.Unsolved;
import flite.haskell.types.Compiled;
import flite.haskell.types.Numerals;
import flite.haskell.types.Type;
import flite.haskell.types.Types;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** Checks an expression against what is expected of it. To infer a type is to expect an unknown. */
final class ExpressionChecker {

  /** An expression's type, and its code. */
  record Inferred(Type type, Supplier<Bound> code) {}

  private final Typing typing;

  ExpressionChecker(Typing typing) {
    this.typing = typing;
  }

  Inferred infer(Expression expression) {
    Type type = typing.unifier.open();
    return new Inferred(type, check(expression, Expectation.of(type, "this expression")));
  }

  Supplier<Bound> check(Expression expression, Expectation expectation) {
    return expectation.type().plain() instanceof Type.Forall
        ? typing.generically(
            expectation.type(),
            List.of(),
            "the type of " + expectation.role().get(),
            type -> byForm(expression, expectation.with(type)))
        : byForm(expression, expectation);
  }

  private Supplier<Bound> byForm(Expression expression, Expectation expectation) {
    Span span = expression.span();
    return switch (expression.form()) {
      case MENTION, CON, TYPED ->
          new CallChecker(typing, span, expression).check(List.of(), expectation);
      case APPLYING ->
          new CallChecker(typing, span, ((Applying) expression).function())
              .check(((Applying) expression).arguments(), expectation);
      case DIGITS -> number((Digits) expression, expectation.type());
      case LETTER ->
          constant(span, expectation, Types.CHAR, new Literal(((Letter) expression).code()));
      case CHARS ->
          constant(span, expectation, Types.string(), table(((Chars) expression).codes()));
      case FLIPPED -> check(flipped((Flipped) expression), expectation);
      case RULES -> typing.rules.function((Rules) expression, expectation);
      case MATCHING -> matching((Matching) expression, expectation);
      case IF_THEN -> conditional((IfThen) expression, expectation.ofBranches());
      case WITHIN -> {
        Supplier<Locals> locals = typing.bindings.locals(((Within) expression).bindings());
        Supplier<Bound> body = check(((Within) expression).body(), expectation);
        yield () -> new Scoped(locals.get(), body.get());
      }
      case LISTING -> list((Listing) expression, expectation);
      case COLLECTING -> comprehension((Collecting) expression, expectation);
      case STEPS -> new DoChecker(typing).check((Steps) expression, expectation);
      case BUILT -> check(new Records(typing).construction((Built) expression), expectation);
      case UPDATED -> check(new Records(typing).update((Updated) expression), expectation);
      case FAILING -> failing((Failing) expression, expectation);
      case TYPE_GIVEN -> throw new IllegalArgumentException("a type is only ever an argument");
    };
  }

  private Supplier<Bound> constant(Span span, Expectation expectation, Type type, Expr value) {
    typing.expect(span, expectation, type);
    return () -> new Leaf(value);
  }

  private static Expr table(ImmutableLongArray values) {
    return values.isEmpty() ? Construct.of(Constructor.NIL) : new Table(values);
  }

  /** A small number of a type that the machine knows is a constant. Linking sees to any other. */
  private Supplier<Bound> number(Digits number, Type type) {
    Supplier<Bound> dictionary =
        typing.want(
            number.isFraction() ? "Fractional" : "Num", type, number.span(), Unsolved.NUMBER);
    return () -> {
      OptionalLong small = Numerals.small(number.text());
      return small.isPresent() && Numerals.isWhole(Types.key(type))
          ? new Leaf(new Literal(small.getAsLong()))
          : Evidence.call(
              new Leaf(Compiled.NUMBER),
              List.of(dictionary.get(), new Leaf(Idioms.string(number.text()))));
    };
  }

  /**
   * Makes a function of a right section.
   *
   * <pre>(`f` e)   ==>   case e of y -> \x -> f x y</pre>
   */
  private Expression flipped(Flipped section) {
    Span span = section.span();
    Var left = new Var("x");
    Var right = new Var("given");
    Expression operand = section.operand();
    boolean isAtom =
        operand instanceof Mention
            || operand instanceof Digits
            || operand instanceof Letter
            || operand instanceof Con;
    // A variable would hold a polymorphic operand at only one of its types.
    boolean staysInside = isAtom || takesPolymorphicSecond(section.function());
    Expression call =
        Applying.of(
            span,
            section.function(),
            List.of(
                new Mention(span, left),
                staysInside ? operand : new Mention(operand.span(), right)));
    Expression function = Expression.lambda(span, List.of(Shape.variable(span, left)), call);
    return staysInside ? function : Expression.naming(right, operand, function);
  }

  private boolean takesPolymorphicSecond(Expression operator) {
    Type type =
        operator instanceof Mention it
            ? typing.typeOf(it.name())
            : operator instanceof Con it
                ? typing.catalogue.constructors.get(it.key()).type()
                : Types.BROKEN;
    while (type.plain() instanceof Type.Forall it) {
      type = it.body();
    }
    List<Type> parts = Types.uncurry(type);
    return parts.size() > 2 && parts.get(1).plain() instanceof Type.Forall;
  }

  private Supplier<Bound> matching(Matching match, Expectation expectation) {
    Inferred scrutinee = infer(match.scrutinee());
    Rules alternatives = match.alternatives();
    Expectation pattern = Expectation.of(scrutinee.type(), "this pattern, like what it matches,");
    Supplier<ImmutableList<Clause>> clauses =
        typing.rules.clauses(alternatives, List.of(pattern), expectation);
    return () -> new Select(scrutinee.code().get(), clauses.get(), alternatives.failure());
  }

  private Supplier<Bound> conditional(IfThen choice, Expectation expectation) {
    Supplier<Bound> condition =
        check(choice.condition(), Expectation.of(Types.BOOL, "the condition of an 'if'"));
    Supplier<Bound> yes = check(choice.yes(), expectation);
    Supplier<Bound> no = check(choice.no(), expectation);
    return () -> new Choose(condition.get(), yes.get(), no.get(), Fail.UNREACHABLE);
  }

  private Expectation element(Span span, Expectation expectation) {
    Type element = typing.unifier.fresh();
    typing.expect(span, expectation, Types.list(element));
    return element.plain() instanceof Type.Unknown
        ? Expectation.of(element, "this element, like the first,")
        : expectation.part("an element of", element);
  }

  private Supplier<Bound> list(Listing list, Expectation expectation) {
    Expectation element = element(list.span(), expectation);
    List<Supplier<Bound>> elements = Trees.map(list.elements(), each -> check(each, element));
    return () -> Elements.of(Typing.force(elements));
  }

  private Supplier<Bound> comprehension(Collecting comprehension, Expectation expectation) {
    Expectation each = element(comprehension.span(), expectation);
    Solver.Mark mark = typing.solver.mark();
    Supplier<ImmutableList<Qualifier>> qualifiers =
        typing.rules.steps(comprehension.steps(), /* drawsFromLists= */ true);
    Supplier<Bound> element = check(comprehension.element(), each);
    typing.solver.restore(mark);
    return () -> new Collect(element.get(), qualifiers.get(), Fail.UNREACHABLE);
  }

  private Supplier<Bound> failing(Failing failing, Expectation expectation) {
    if (failing.failure().isEmpty()) {
      typing.unifier.poison(expectation.type());
      return Typing.BROKEN;
    }
    return () -> new Leaf(failing.failure().get());
  }
}
