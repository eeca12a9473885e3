package flite.haskell.check;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.frontend.bind.Plural;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Maker;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.check.ExpressionChecker.Inferred;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Expression.Con;
import flite.haskell.resolved.Expression.Mention;
import flite.haskell.resolved.Expression.TypeGiven;
import flite.haskell.resolved.Expression.Typed;
import flite.haskell.solve.Evidence;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.TypePrinter;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Checks a function with all its arguments, of which there may be none.
 *
 * <pre>f : t1 -> ... -> tn -> t,   t is what is expected,   each ei : ti   ==>   f e1 ... en : t
 * </pre>
 *
 * The result comes before the arguments, so that an error is found in the smallest part that has
 * it.
 */
final class CallChecker {
  private static final ImmutableList<String> ORDINALS =
      ImmutableList.of("first", "second", "third", "fourth", "fifth", "sixth");

  /** An argument, and its position among the operands. */
  private record Passed(Expression argument, Expectation expectation, int position) {}

  private final Typing typing;
  private final Span span;
  private final Expression function;
  private final String name;
  private final List<Supplier<Bound>> operands = new ArrayList<>();

  CallChecker(Typing typing, Span span, Expression function) {
    this.typing = typing;
    this.span = span;
    this.function = function;
    this.name =
        function instanceof Mention it
            ? Typing.quote(it.name())
            : function instanceof Con it ? Typing.quote(new Global(it.key())) : "this expression";
  }

  Supplier<Bound> check(List<Expression> arguments, Expectation expectation) {
    Inferred head = head();
    List<Passed> passed = new ArrayList<>();
    Type type = head.type();
    for (Expression argument : arguments) {
      if (argument instanceof TypeGiven given) {
        type = typeArgument(type, given);
        continue;
      }
      type = instantiate(type);
      Types.Mapping step = typing.asFunction(type);
      if (step == null) {
        return tooMany(head.type(), passed, arguments, expectation);
      }
      int index = passed.size();
      passed.add(
          new Passed(argument, new Expectation(step.from(), () -> role(index)), operands.size()));
      operands.add(Typing.BROKEN);
      type = step.to();
    }
    Type result = instantiate(type);
    boolean fits = typing.unify(span, expectation, result) == null;
    boolean argumentsFit = checkArguments(passed);
    // If an argument is wrong as well as the result, the one mistake is to call this function.
    if (!fits && argumentsFit) {
      typing.expect(span, expectation, result);
    } else if (!fits) {
      typing.unifier.poison(Types.function(expectation.type(), result));
    }
    Optional<Bound> number =
        function instanceof Mention it && it.name() instanceof Global global
            ? new BoardNames(typing).check(global.name(), span, arguments)
            : Optional.empty();
    return number.isPresent()
        ? number::get
        : () -> Evidence.call(head.code().get(), Typing.force(operands));
  }

  /**
   * Returns whether each has the right type. Where a wrong one would have suited a later place,
   * they are most likely out of order, and what stands there is checked only by itself.
   */
  private boolean checkArguments(List<Passed> passed) {
    Set<String> misplaced = new HashSet<>();
    for (Passed each : passed) {
      Expectation expectation = each.expectation();
      String key = Types.key(expectation.type());
      if (!key.isEmpty() && misplaced.contains(key)) {
        typing.unifier.poison(expectation.type());
        expectation = expectation.with(Types.BROKEN);
      }
      operands.set(each.position(), typing.expressions.check(each.argument(), expectation));
      typing.misfits.at(each.argument().span()).map(Types::key).ifPresent(misplaced::add);
    }
    return misplaced.isEmpty();
  }

  private Type instantiate(Type type) {
    return typing.instantiate(type, function.span(), name, operands);
  }

  private Inferred head() {
    if (function instanceof Mention mention) {
      return variable(mention.name());
    }
    if (function instanceof Con con) {
      ConstructorInfo info = typing.catalogue.constructors.find(con.key());
      return info == null
          ? new Inferred(Types.BROKEN, Typing.BROKEN)
          : new Inferred(info.type(), () -> new Maker(info));
    }
    if (function instanceof Typed typed) {
      Type type = typing.types.ofValue(typed.type());
      return new Inferred(
          type,
          typing.generically(
              type,
              Typing.variablesOf(typed.type()),
              "its annotation",
              body ->
                  typing.expressions.check(
                      typed.expression(),
                      Expectation.of(body, "this expression, by its annotation,"))));
    }
    return typing.expressions.infer(function);
  }

  private Inferred variable(Expr variable) {
    Type type = typing.typeOf(variable);
    if (Records.HIDDEN.equals(type)) {
      typing.log().report(function.span(), Problem.HIDDEN_FIELD, name);
      return new Inferred(Types.BROKEN, Typing.BROKEN);
    }
    Optional<Bound> builtIn =
        variable instanceof Global global
            ? PrimitiveChecker.builtIn(global.name(), typing, function.span())
            : Optional.empty();
    return new Inferred(
        type, builtIn.isPresent() ? builtIn::get : typing.bindings.mention(variable));
  }

  /**
   * Applies a type to the one after an {@code @}.
   *
   * <pre>e : forall a. t   ==>   e @u : t[u/a]</pre>
   */
  private Type typeArgument(Type type, TypeGiven given) {
    Type argument = typing.types.inScope(given.type(), typing.unifier.fresh());
    Type rest = type.plain();
    if (rest instanceof Forall it && it.variables().isEmpty()) {
      it.context().forEach(each -> operands.add(typing.want(each, function.span(), name)));
      return typeArgument(it.body(), given);
    }
    // A variable that inference has found has no name, and no place in any order.
    if (!(rest instanceof Forall it)
        || (function instanceof Mention && it.variables().get(0).name().isEmpty())) {
      if (!Types.isBroken(rest)) {
        typing
            .log()
            .report(
                given.span(), Problem.NO_TYPE_PARAMETER, name, new TypePrinter(type).show(type));
      }
      return Types.BROKEN;
    }
    Type others =
        Types.forall(it.variables().subList(1, it.variables().size()), it.context(), it.body());
    return Types.substitute(others, Map.of(it.variables().get(0), argument)::get);
  }

  /**
   * Which argument was meant for what is then anyone's guess, so each is checked only by itself.
   */
  private Supplier<Bound> tooMany(
      Type type, List<Passed> passed, List<Expression> arguments, Expectation expectation) {
    Diagnostic error =
        typing
            .log()
            .draft(
                span,
                Problem.TOO_MANY_ARGUMENTS,
                name,
                Plural.of(arguments.size(), "argument"),
                new TypePrinter(type).show(type),
                passed.isEmpty() ? "none" : "only " + passed.size());
    typing.log().report(error.withHint(whyExtra(arguments, passed.size())));
    passed.forEach(each -> typing.unifier.poison(each.expectation().type()));
    typing.unifier.poison(expectation.type());
    arguments.stream()
        .filter(each -> !(each instanceof TypeGiven))
        .forEach(each -> typing.expressions.check(each, Expectation.of(Types.BROKEN, "")));
    return Typing.BROKEN;
  }

  private String whyExtra(List<Expression> arguments, int taken) {
    SourceFile file = typing.log().source();
    int line = file.line(arguments.get(taken).span().start());
    if (line > file.line((taken == 0 ? function : arguments.get(taken - 1)).span().end())) {
      return "line %s goes on from the line above; if it should not, indent it less"
          .formatted(line);
    }
    return taken == 0 ? "is an operator missing?" : "are parentheses missing, round an argument?";
  }

  private String role(int index) {
    String ordinal =
        index < ORDINALS.size() ? "the " + ORDINALS.get(index) + " %s" : "%s " + (index + 1);
    if (function instanceof Con con && typing.catalogue.constructors.find(con.key()) != null) {
      List<String> labels = typing.catalogue.constructors.get(con.key()).labels();
      if (index < labels.size()) {
        return "the field " + Typing.quote(new Global(labels.get(index)));
      } else if (Names.tupleSize(con.key()) > 0) {
        return ordinal.formatted("part") + " of this tuple";
      }
    }
    return ordinal.formatted("argument")
        + " of "
        + (function instanceof Mention || function instanceof Con ? name : "this function");
  }
}
