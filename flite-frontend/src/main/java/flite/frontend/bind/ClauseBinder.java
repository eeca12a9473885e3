package flite.frontend.bind;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.frontend.bind.Group.Defined;
import flite.frontend.bind.Group.Destructured;
import flite.frontend.bind.PatternBinder.Variable;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Function;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Bound.Maker;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Clause.Branch;
import flite.frontend.bound.Globals;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.bound.Qualifier;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.match.Coverage;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Equation;
import flite.frontend.tree.Equation.Guarded;
import flite.frontend.tree.Statement;
import flite.frontend.tree.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Binds whatever brings names into scope: definitions, equations, alternatives and guards. */
final class ClauseBinder {
  private static final Global OTHERWISE = Globals.prelude("otherwise");

  private final Environment environment;
  private final Scope scope;
  private final TermBinder terms;

  ClauseBinder(Environment environment) {
    this.environment = environment;
    this.scope = environment.scope();
    this.terms = new TermBinder(environment, this);
  }

  Bound function(Defined<?> function) {
    String outer = environment.enter(function.name().text());
    List<Equation> equations = function.equations();
    Bound bound =
        new Function(clauses(equations, "equation"), environment.noMatch(equations.get(0).span()));
    environment.leave(outer);
    return bound;
  }

  <N extends Expr> List<Binding<N>> patternBinding(Group<N> group, Destructured binding) {
    List<Variable> variables = binding.binder().variables();
    String outer = environment.enter(variables.isEmpty() ? "_" : variables.get(0).name().text());
    Equation equation = binding.equation();
    Bound source =
        new Function(
            ImmutableList.of(clause(List.of(), equation)), environment.noMatch(equation.span()));
    List<Binding<N>> bindings =
        new ArrayList<>(
            Destructuring.bindings(
                environment::tuple,
                environment.noMatch(equation.span()),
                binding.pattern(),
                source,
                group::nameOf));
    bindings.addAll(binding.binder().deferred(group::nameOf));
    environment.leave(outer);
    return bindings;
  }

  /** Binds a block of local declarations, and leaves its names in scope. */
  Locals locals(List<Declaration> declarations) {
    if (declarations.isEmpty()) {
      return Locals.NONE;
    }
    Group<Var> group = new Group<>(environment, declarations, Var::new);
    ImmutableList.Builder<Binding<Var>> bindings = ImmutableList.builder();
    ImmutableList.Builder<Var> forced = ImmutableList.builder();
    for (Defined<Var> function : group.functions()) {
      bindings.add(new Binding<>(function.core(), function(function)));
    }
    for (Destructured pattern : group.patterns()) {
      List<Binding<Var>> parts = patternBinding(group, pattern);
      bindings.addAll(parts);
      if (pattern.pattern() instanceof Pat.Forced) {
        forced.add(parts.get(0).name());
      }
    }
    return new Locals(bindings.build(), forced.build());
  }

  /** Binds equations or alternatives, as {@code noun} calls them, and warns of useless ones. */
  ImmutableList<Clause> clauses(List<Equation> equations, String noun) {
    ImmutableList.Builder<Clause> builder = ImmutableList.builder();
    for (Equation equation : equations) {
      builder.add(clause(equation.patterns(), equation));
    }
    ImmutableList<Clause> clauses = builder.build();
    if (clauses.size() > 1 && !environment.isPrelude()) {
      warnOfCovered(equations, clauses, noun);
    }
    return clauses;
  }

  private void warnOfCovered(List<Equation> equations, List<Clause> clauses, String noun) {
    Log log = environment.log();
    Coverage coverage = new Coverage();
    for (int i = 0; i < clauses.size(); i++) {
      OptionalInt cover = coverage.add(clauses.get(i));
      if (cover.isPresent()) {
        log.report(
            log.draft(equations.get(i).span(), Problem.NEVER_MATCHES, noun)
                .withNote(equations.get(cover.getAsInt()).span(), "this one matches first"));
      }
    }
  }

  private Clause clause(List<Term> parameters, Equation equation) {
    int mark = scope.mark();
    PatternBinder binder = new PatternBinder(environment);
    ImmutableList<Pat> patterns = binder.patterns(parameters);
    binder.bringIntoScope();
    Locals where = binder.deferred().and(locals(equation.where()));
    ImmutableList.Builder<Branch> bodies = ImmutableList.builder();
    for (Guarded guarded : equation.bodies()) {
      int beforeGuards = scope.mark();
      ImmutableList<Qualifier> guards = qualifiers(guarded.guards());
      bodies.add(new Branch(guards, terms.expression(guarded.body())));
      scope.forgetSince(beforeGuards);
    }
    scope.forgetSince(mark);
    return new Clause(patterns, ImmutableList.of(), where, bodies.build());
  }

  /** Binds the statements of a guard or comprehension, and leaves their names in scope. */
  ImmutableList<Qualifier> qualifiers(List<Statement> statements) {
    ImmutableList.Builder<Qualifier> qualifiers = ImmutableList.builder();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Condition condition) {
        Bound test = terms.expression(condition.test());
        if (!isTrue(test)) {
          qualifiers.add(new Qualifier.Test(test));
        }
      } else if (statement instanceof Statement.Generator generator) {
        Bound source = terms.expression(generator.source());
        PatternBinder binder = new PatternBinder(environment);
        qualifiers.add(new Qualifier.Draw(binder.pattern(generator.pattern()), source));
        qualifiers.add(new Qualifier.Declare(binder.deferred()));
        binder.bringIntoScope();
      } else {
        Locals locals = locals(((Statement.Declarations) statement).declarations());
        qualifiers.add(new Qualifier.Declare(locals));
      }
    }
    return qualifiers.build();
  }

  private static boolean isTrue(Bound test) {
    return (test instanceof Leaf leaf && OTHERWISE.equals(leaf.expr()))
        || (test instanceof Maker it && it.constructor().name().equals(Constructor.TRUE.name()));
  }
}
