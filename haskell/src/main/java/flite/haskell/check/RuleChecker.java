package flite.haskell.check;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bind.Plural;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.bound.Qualifier;
import flite.frontend.diag.Problem;
import flite.haskell.check.MatchBuilder.Checked;
import flite.haskell.resolved.Expression.Rules;
import flite.haskell.resolved.Rule;
import flite.haskell.resolved.Shape;
import flite.haskell.resolved.Step;
import flite.haskell.solve.Solver;
import flite.haskell.types.Type;
import flite.haskell.types.TypePrinter;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Checks equations and alternatives, with their guards. */
final class RuleChecker {
  private final Typing typing;

  RuleChecker(Typing typing) {
    this.typing = typing;
  }

  /**
   * Checks a function by its rules.
   *
   * <pre>each pi : ti,   e : t   ==>   \p1 ... pn -> e : t1 -> ... -> tn -> t</pre>
   */
  Supplier<Bound> function(Rules rules, Expectation expectation) {
    List<Expectation> parameters = new ArrayList<>();
    Type rest = expectation.type();
    ListMultimap<Integer, Var> dictionaries = ArrayListMultimap.create();
    Solver.Mark mark = typing.solver.mark();
    while (parameters.size() < rules.arity()) {
      while (rest.plain() instanceof Type.Forall inner) {
        rest =
            typing.skolemise(
                inner,
                List.of(),
                "the type of " + expectation.role().get(),
                dictionaries.get(parameters.size()));
      }
      Types.Mapping step = typing.asFunction(rest);
      if (step == null) {
        tooMany(rules, expectation);
        step = new Types.Mapping(Types.BROKEN, Types.BROKEN);
      }
      parameters.add(
          step.from().plain() instanceof Type.Unknown
              ? Expectation.of(step.from(), "this pattern, like those above it,")
              : expectation.part("this parameter of", step.from()));
      rest = step.to();
    }
    // A pattern may instantiate a polymorphic parameter at a variable that only the result binds.
    while (rest.plain() instanceof Type.Forall inner && inner.context().isEmpty()) {
      rest =
          typing.skolemise(
              inner, List.of(), "the type of " + expectation.role().get(), new ArrayList<>());
    }
    Supplier<ImmutableList<Clause>> clauses =
        clauses(
            rules,
            parameters,
            parameters.isEmpty()
                ? expectation.with(rest)
                : expectation.part("the result of", rest));
    typing.solver.restore(mark);
    return () ->
        new Bound.Function(
            Trees.map(clauses.get(), each -> taking(dictionaries, each)), rules.failure());
  }

  /** In {@code f Just x}, the mistake is the constructor's, and is reported there. */
  private void tooMany(Rules rules, Expectation expectation) {
    PatternChecker patterns = new PatternChecker(typing, /* isLazy= */ false);
    if (rules.rules().stream()
        .flatMap(each -> each.patterns().stream())
        .noneMatch(patterns::lacksFields)) {
      Type whole = expectation.type();
      typing
          .log()
          .report(
              rules.span(),
              Problem.TOO_MANY_PARAMETERS,
              expectation.role().get(),
              new TypePrinter(whole).show(whole),
              Plural.of(rules.arity(), "parameter"));
    }
  }

  /** A context that stands between two parameters puts its dictionaries there. */
  private static Clause taking(ListMultimap<Integer, Var> dictionaries, Clause clause) {
    ImmutableList.Builder<Pat> patterns = ImmutableList.builder();
    for (int i = 0; i < clause.patterns().size(); i++) {
      patterns
          .addAll(Trees.map(dictionaries.get(i), MatchBuilder::named))
          .add(clause.patterns().get(i));
    }
    return new Clause(patterns.build(), clause.tests(), clause.where(), clause.bodies());
  }

  /** With no rules at all, there is one that evaluates its argument and fails. */
  Supplier<ImmutableList<Clause>> clauses(
      Rules rules, List<Expectation> parameters, Expectation result) {
    if (rules.rules().isEmpty()) {
      return () ->
          ImmutableList.of(
              Clause.of(
                  ImmutableList.of(new Pat.Forced(new Pat.Any())),
                  Locals.NONE,
                  new Bound.Leaf(rules.failure())));
    }
    boolean branches = rules.rules().size() > 1 || rules.rules().get(0).outcomes().size() > 1;
    Expectation each = branches ? result.ofBranches() : result;
    List<Supplier<Clause>> clauses =
        Trees.map(rules.rules(), rule -> clause(rule, parameters, each));
    return () -> Typing.force(clauses);
  }

  private Supplier<Clause> clause(Rule rule, List<Expectation> parameters, Expectation result) {
    Solver.Mark mark = typing.solver.mark();
    Iterator<Expectation> next = parameters.iterator();
    List<Checked> patterns = Trees.map(rule.patterns(), each -> pattern(each, next.next()));
    Supplier<Locals> where = typing.bindings.locals(rule.where());
    List<Supplier<Clause.Branch>> branches =
        Trees.map(rule.outcomes(), each -> branch(each, result));
    typing.solver.restore(mark);
    return () -> {
      MatchBuilder builder = new MatchBuilder(typing.catalogue);
      ImmutableList<Pat> built = Trees.map(patterns, builder::next);
      return new Clause(built, builder.tests(), where.get(), Typing.force(branches));
    };
  }

  Checked pattern(Shape shape, Expectation expectation) {
    return new PatternChecker(typing, /* isLazy= */ false).check(shape, expectation);
  }

  private Supplier<Clause.Branch> branch(Rule.Outcome outcome, Expectation result) {
    Solver.Mark mark = typing.solver.mark();
    Supplier<ImmutableList<Qualifier>> guards =
        steps(outcome.guards(), /* drawsFromLists= */ false);
    Supplier<Bound> body = typing.expressions.check(outcome.body(), result);
    typing.solver.restore(mark);
    return () -> new Clause.Branch(guards.get(), body.get());
  }

  /** Checks guards, or the qualifiers of a comprehension. */
  Supplier<ImmutableList<Qualifier>> steps(List<Step> steps, boolean drawsFromLists) {
    List<Supplier<List<Qualifier>>> parts =
        Trees.map(
            steps,
            each -> {
              if (each instanceof Step.Doing it) {
                Supplier<Bound> test =
                    typing.expressions.check(
                        it.expression(), Expectation.of(Types.BOOL, "a guard"));
                return () -> List.of(new Qualifier.Test(test.get()));
              } else if (each instanceof Step.Defining it) {
                Supplier<Locals> locals = typing.bindings.locals(it.bindings());
                return () -> List.of(new Qualifier.Declare(locals.get()));
              }
              return draw((Step.Drawing) each, drawsFromLists);
            });
    return () -> ImmutableList.copyOf(Iterables.concat(Typing.force(parts)));
  }

  private Supplier<List<Qualifier>> draw(Step.Drawing step, boolean isFromList) {
    Type drawn = typing.unifier.fresh();
    Supplier<Bound> source =
        typing.expressions.check(
            step.source(),
            Expectation.of(isFromList ? Types.list(drawn) : drawn, "the source of a generator"));
    Checked pattern =
        pattern(step.pattern(), Expectation.of(drawn, "this pattern, like what it matches,"));
    return () -> {
      MatchBuilder builder = new MatchBuilder(typing.catalogue);
      Qualifier first = new Qualifier.Draw(pattern.build(builder), source.get());
      // In a comprehension, to match one value is to draw from a list of it.
      return Trees.concat(
          List.of(first),
          Trees.map(
              builder.tests(),
              each ->
                  isFromList && each instanceof Qualifier.Draw it
                      ? new Qualifier.Draw(
                          it.pattern(), new Bound.Elements(ImmutableList.of(it.source())))
                      : each));
    };
  }
}
