package flite.haskell.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import flite.core.Expr.Fail;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.lower.Idioms;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Expression.Steps;
import flite.haskell.resolved.Shape;
import flite.haskell.resolved.Step;
import flite.haskell.solve.Solver;
import flite.haskell.types.Type;
import flite.haskell.types.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Checks a {@code do} block.
 *
 * <pre>
 * do e; rest        ==>   e >> do rest
 * do p &lt;- e; rest   ==>   e >>= \case p -> do rest;  _ -> fail "...",   if p could fail
 * </pre>
 */
record DoChecker(Typing typing) {

  private static final String BLOCK = "this 'do' block";

  Supplier<Bound> check(Steps block, Expectation expectation) {
    Type monad = typing.unifier.fresh();
    boolean isMonadic = !block.steps().stream().allMatch(Step.Defining.class::isInstance);
    if (isMonadic) {
      typing.expect(block.span(), expectation, new Type.Applied(monad, typing.unifier.fresh()));
    }
    Supplier<Bound> dictionary =
        isMonadic ? typing.want("Monad", monad, block.span(), BLOCK) : Typing.BROKEN;
    Solver.Mark mark = typing.solver.mark();
    List<UnaryOperator<Bound>> steps =
        Trees.map(block.steps(), each -> step(each, monad, dictionary));
    Type result = isMonadic && Types.isBroken(monad) ? Types.BROKEN : expectation.type();
    Supplier<Bound> last =
        typing.expressions.check(
            block.last(), Expectation.of(result, "the last statement of " + BLOCK));
    typing.solver.restore(mark);
    return () -> {
      Bound rest = last.get();
      for (UnaryOperator<Bound> each : Lists.reverse(steps)) {
        rest = each.apply(rest);
      }
      return rest;
    };
  }

  /** Returns the code of a statement, given that of the rest of the block. */
  private UnaryOperator<Bound> step(Step step, Type monad, Supplier<Bound> dictionary) {
    if (step instanceof Step.Defining it) {
      Supplier<Locals> locals = typing.bindings.locals(it.bindings());
      return rest -> new Bound.Scoped(locals.get(), rest);
    }
    Type result = typing.unifier.fresh();
    Expression source =
        step instanceof Step.Doing it ? it.expression() : ((Step.Drawing) step).source();
    Supplier<Bound> action =
        typing.expressions.check(
            source, Expectation.of(new Type.Applied(monad, result), "a statement of " + BLOCK));
    if (!(step instanceof Step.Drawing drawing)) {
      return rest -> typing.call(">>", dictionary.get(), action.get(), rest);
    }
    Shape shape = drawing.pattern();
    Optional<Supplier<Bound>> failing =
        new PatternChecker(typing, /* isLazy= */ false).isRefutable(shape)
            ? Optional.of(
                typing.want(
                    "MonadFail", monad, shape.span(), "this pattern, which could fail to match,"))
            : Optional.empty();
    SourceFile file = typing.log().source();
    MatchBuilder.Checked pattern =
        typing.rules.pattern(
            shape, Expectation.of(result, "this pattern, like the action's result,"));
    return rest -> {
      MatchBuilder builder = new MatchBuilder(typing.catalogue);
      ImmutableList.Builder<Clause> clauses = ImmutableList.builder();
      clauses.add(
          new Clause(
              ImmutableList.of(pattern.build(builder)),
              builder.tests(),
              Locals.NONE,
              ImmutableList.of(new Clause.Branch(ImmutableList.of(), rest))));
      failing.ifPresent(
          each ->
              clauses.add(
                  Clause.of(
                      ImmutableList.of(new Pat.Any()),
                      Locals.NONE,
                      typing.call(
                          "fail",
                          each.get(),
                          new Bound.Leaf(Idioms.string(message(file, shape.span())))))));
      return typing.call(
          ">>=",
          dictionary.get(),
          action.get(),
          new Bound.Function(clauses.build(), Fail.UNREACHABLE));
    };
  }

  /** A program can see this text, so it is GHC's to the letter. */
  private static String message(SourceFile file, Span span) {
    int last = span.end() - 1;
    String start = file.place(span.start()) + ":" + file.column(span.start());
    if (file.line(last) != file.line(span.start())) {
      return "Pattern match failure in do expression at %s:(%s,%s)-(%s,%s)"
          .formatted(
              file.name(),
              file.line(span.start()),
              file.column(span.start()),
              file.line(last),
              file.column(last));
    }
    return "Pattern match failure in do expression at "
        + start
        + (last > span.start() ? "-" + file.column(last) : "");
  }
}
