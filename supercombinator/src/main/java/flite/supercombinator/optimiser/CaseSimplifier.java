package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Faults;
import flite.core.Kind;
import flite.core.Pattern;
import flite.core.Trees;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.lift.Renamer;
import flite.supercombinator.optimiser.Context.Applied;
import flite.supercombinator.optimiser.Context.Scrutinised;
import flite.supercombinator.optimiser.Substitution.Argument;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The part of the {@link Simplifier} that deals with cases and join points.
 *
 * <pre>
 * case Just e of Just x -> a; Nothing -> b   ==>   let x = e in a
 *
 * case (if c then Nothing else f y) of Nothing -> a; Just x -> b
 *   ==>   join j = a in if c then j else (case f y of Nothing -> j; Just x -> b)
 * </pre>
 *
 * A context that several branches need is first made small, by moving its own branches into join
 * points.
 */
final class CaseSimplifier {
  /** A branch of this size is copied rather than shared. */
  private static final int SMALL = 3;

  /** A case with more alternatives is shared as a whole. */
  static final int MOST_COPIED_ALTERNATIVES = 6;

  private final Simplifier simplifier;
  private final Knowledge knowledge;

  CaseSimplifier(Simplifier simplifier, Knowledge knowledge) {
    this.simplifier = simplifier;
    this.knowledge = knowledge;
  }

  /** Whether a case on a constructor has no use for the constructor as a whole. */
  static boolean onlyTakesApart(Scrutinised scrutiny) {
    return scopeOf(scrutiny).uses(scrutiny.match().binder()) == 0;
  }

  private static Substitution scopeOf(Scrutinised scrutiny) {
    Substitution scope = scrutiny.scope();
    return scope != null ? scope : new Substitution(null);
  }

  Expr ofConstructor(Constructor constructor, List<Argument> fields, Scrutinised scrutiny) {
    return choose(constructor, fields, scrutiny, scopeOf(scrutiny));
  }

  Expr ofAtom(Expr atom, Scrutinised scrutiny) {
    Case match = scrutiny.match();
    Expr value = knowledge.valueOf(atom);
    Kind kind = knowledge.kindOf(atom);
    boolean passes = kind != null && (match.expected() == Kind.ANY || match.expected() == kind);
    if (value == null && !(passes && match.alternatives().isEmpty())) {
      return ofUnknown(atom, scrutiny);
    }
    Substitution scope = scopeOf(scrutiny);
    scope.bind(match.binder(), Argument.done(atom));
    if (value instanceof Construct construct) {
      return choose(
          construct.constructor(), Trees.map(construct.fields(), Argument::done), scrutiny, scope);
    }
    if (value instanceof Literal literal) {
      return choose(new Pattern.Equals(literal.value()), List.of(), scrutiny, scope);
    }
    if (value != null && !passes && match.expected() != Kind.ANY) {
      return typeError(match, Faults.A_FUNCTION);
    }
    return simplifier.simplify(match.fallback(), scope, scrutiny.next());
  }

  private Expr choose(
      Pattern found, List<Argument> fields, Scrutinised scrutiny, Substitution scope) {
    Case match = scrutiny.match();
    if (found instanceof Constructor constructor && match.expected() == Kind.INTEGER) {
      return typeError(match, Faults.describe(constructor));
    }
    if (found instanceof Pattern.Equals && match.expected() == Kind.CONSTRUCTOR) {
      return typeError(match, Faults.AN_INTEGER);
    }
    List<Var> variables =
        match.alternativeFor(found).map(Alternative::fields).orElse(ImmutableList.of());
    return simplifier.bindAll(
        variables,
        fields,
        scope,
        () -> simplifier.simplify(match.branchFor(found), scope, scrutiny.next()));
  }

  private static Fail typeError(Case match, String found) {
    return new Fail(Faults.typeError(Faults.describe(match.expected()), found));
  }

  /** Builds a case that stays, on an atom, a call or an operation. */
  Expr ofUnknown(Expr scrutinee, Scrutinised scrutiny) {
    boolean branches =
        Trees.branches(scrutiny.match()).stream().filter(each -> !(each instanceof Fail)).count()
            > 1;
    return branches
        ? copyable(scrutiny.next(), next -> tidy(rebuild(scrutinee, scrutiny, next)))
        : tidy(rebuild(scrutinee, scrutiny, scrutiny.next()));
  }

  private Case rebuild(Expr scrutinee, Scrutinised scrutiny, Context next) {
    Case match = scrutiny.match();
    Substitution scope = scopeOf(scrutiny);
    Var binder = scope.rename(match.binder());
    Kind known =
        scrutinee instanceof Operation operation ? operation.signature().result().kind() : Kind.ANY;
    knowledge.learnEvaluated(binder, match.expected() == Kind.ANY ? known : match.expected());
    Supplier<Case> rebuilt =
        () ->
            new Case(
                scrutinee,
                binder,
                match.expected(),
                Trees.map(match.alternatives(), each -> alternative(each, binder, scope, next)),
                isCovered(scrutinee, match)
                    ? Fail.UNREACHABLE
                    : simplifier.simplify(match.fallback(), scope, next));
    return scrutinee.isAtom() ? knowledge.assumingAlias(scrutinee, binder, rebuilt) : rebuilt.get();
  }

  private static boolean isCovered(Expr scrutinee, Case match) {
    return scrutinee instanceof Operation
        && match.alternativeFor(Constructor.TRUE).isPresent()
        && match.alternativeFor(Constructor.FALSE).isPresent();
  }

  private Alternative alternative(
      Alternative alternative, Var binder, Substitution scope, Context next) {
    ImmutableList<Var> fields = Trees.map(alternative.fields(), scope::rename);
    Pattern pattern = alternative.pattern();
    return new Alternative(
        pattern,
        fields,
        knowledge.assumingMatch(
            binder, pattern, fields, () -> simplifier.simplify(alternative.body(), scope, next)));
  }

  /**
   * Drops a test that decides nothing, or an evaluation that what follows would do first anyway.
   */
  private static Expr tidy(Case match) {
    if (match.scrutinee() instanceof Operation test
        && test.signature().isTest()
        && match.expected() != Kind.INTEGER
        && match.branchFor(Constructor.TRUE) instanceof Jump jump
        && jump.equals(match.branchFor(Constructor.FALSE))
        && !jump.arguments().contains(match.binder())) {
      return jump;
    }
    if (!match.alternatives().isEmpty()
        || (match.scrutinee() instanceof Operation it && it.signature().needsCase())) {
      return match;
    }
    Expr scrutinee = match.scrutinee();
    boolean checks =
        match.expected() != Kind.ANY
            && !(scrutinee instanceof Operation operation
                && operation.signature().result().kind() == match.expected());
    if (!checks && match.fallback().equals(match.binder())) {
      return scrutinee;
    }
    // The inner case has put its own binder in place of every later mention of the outer one.
    if (match.fallback() instanceof Case inner
        && inner.scrutinee().equals(match.binder())
        && (!checks || inner.expected() == match.expected())) {
      return inner.withScrutinee(scrutinee);
    }
    return match;
  }

  /** Runs {@code rest} with a context that means the same, and that can be used many times. */
  private Expr copyable(Context context, Function<Context, Expr> rest) {
    if (context instanceof Applied call) {
      return copyable(
          call.next(),
          next ->
              simplifier.withAtoms(
                  call.arguments(),
                  atoms -> rest.apply(new Applied(Trees.map(atoms, Argument::done), next))));
    }
    if (!(context instanceof Scrutinised scrutiny) || scrutiny.scope() == null) {
      return rest.apply(context);
    }
    return copyable(
        scrutiny.next(),
        next -> {
          Var value = new Var("r");
          List<UnaryOperator<Expr>> joins = new ArrayList<>();
          Case small = shareBranches(rebuild(value, scrutiny, next), value, joins);
          Expr result = rest.apply(new Scrutinised(small, null, Context.RETURNED));
          for (UnaryOperator<Expr> join : joins) {
            result = join.apply(result);
          }
          return result;
        });
  }

  private static Case shareBranches(Case match, Var value, List<UnaryOperator<Expr>> joins) {
    if (match.alternatives().size() > MOST_COPIED_ALTERNATIVES) {
      return Case.strict(value, value, Kind.ANY, share(match, List.of(value), joins));
    }
    List<Var> binder = List.of(match.binder());
    return new Case(
        value,
        match.binder(),
        match.expected(),
        Trees.map(
            match.alternatives(),
            each -> each.withBody(share(each.body(), Trees.concat(binder, each.fields()), joins))),
        share(match.fallback(), binder, joins));
  }

  private static Expr share(Expr branch, List<Var> bound, List<UnaryOperator<Expr>> joins) {
    if (Trees.tails(branch).isEmpty()
        && Size.ofNode(branch) <= (branch instanceof Apply ? 0 : SMALL)) {
      return branch;
    }
    Set<Var> free = bound.isEmpty() ? Set.of() : Trees.freeVariables(branch);
    ImmutableList<Var> parameters = ImmutableList.copyOf(Iterables.filter(bound, free::contains));
    Var label = new Var("j");
    // Two branches may both need the binder, but a variable is bound in only one place.
    Renamer renamer = new Renamer();
    ImmutableList<Var> renamed = Trees.map(parameters, renamer::bind);
    Expr target = parameters.isEmpty() ? branch : renamer.copy(branch);
    joins.add(body -> new Join(label, renamed, target, body));
    return new Jump(label, ImmutableList.copyOf(parameters));
  }

  Expr join(Join join, Substitution scope, Context context) {
    if (scope.uses(join.label()) <= 1 || isTrivial(join, scope)) {
      scope.bindLabel(
          join.label(),
          (arguments, here) ->
              simplifier.bindAll(
                  join.parameters(),
                  arguments,
                  scope,
                  () -> simplifier.simplify(join.target(), scope, here)));
      return simplifier.simplify(join.body(), scope, context);
    }
    return copyable(
        context,
        shared -> {
          if (join.target() instanceof Case match
              && !match.alternatives().isEmpty()
              && join.parameters().equals(List.of(match.scrutinee()))
              && scope.uses(join.parameters().get(0)) == 1) {
            return joinAsContext(join, scope, match, shared);
          }
          return keepJoin(join, scope, shared);
        });
  }

  /** Whether a copy of the target at each jump would be no larger than the jump. */
  private static boolean isTrivial(Join join, Substitution scope) {
    Expr target = join.target();
    return target instanceof Fail
        || (target.isAtom()
            && !(target instanceof Var variable
                && scope.uses(variable) == 1
                && scope.lookUp(variable).scope() != null));
  }

  /** A jump to a join point that only scrutinises its argument may well know the outcome. */
  private Expr joinAsContext(Join join, Substitution scope, Case match, Context shared) {
    return copyable(
        new Scrutinised(match, scope, shared),
        scrutiny -> {
          scope.bindLabel(
              join.label(), (arguments, unused) -> simplifier.enter(arguments.get(0), scrutiny));
          return simplifier.simplify(join.body(), scope, shared);
        });
  }

  private Expr keepJoin(Join join, Substitution scope, Context shared) {
    Var label = join.label().fresh();
    List<List<Expr>> passed = new ArrayList<>();
    List<List<Optional<Kind>>> passedKinds = new ArrayList<>();
    scope.bindLabel(
        join.label(),
        (arguments, unused) ->
            simplifier.withAtoms(
                arguments,
                atoms -> {
                  passed.add(atoms);
                  passedKinds.add(
                      Trees.map(atoms, atom -> Optional.ofNullable(knowledge.kindOf(atom))));
                  return new Jump(label, atoms);
                }));
    Expr body = simplifier.simplify(join.body(), scope, shared);
    if (passed.isEmpty()) {
      return body;
    }
    ImmutableList<Var> parameters = Trees.map(join.parameters(), scope::rename);
    for (int i = 0; i < parameters.size(); i++) {
      int position = i;
      Expr first = passed.get(0).get(i);
      Set<Optional<Kind>> kinds = new HashSet<>(Trees.map(passedKinds, jump -> jump.get(position)));
      if (first instanceof Literal
          && passed.stream().allMatch(jump -> first.equals(jump.get(position)))) {
        scope.bind(join.parameters().get(i), Argument.done(first));
      } else if (!kinds.contains(Optional.<Kind>empty())) {
        knowledge.learnEvaluated(
            parameters.get(i),
            kinds.size() == 1 ? kinds.iterator().next().orElseThrow() : Kind.ANY);
      }
    }
    return new Join(label, parameters, simplifier.simplify(join.target(), scope, shared), body);
  }

  Expr jump(Jump jump, Substitution scope, Context context) {
    List<Argument> arguments = Trees.map(jump.arguments(), scope::lookUp);
    BiFunction<List<Argument>, Context, Expr> meaning = scope.lookUpLabel(jump.label());
    return meaning != null
        ? meaning.apply(arguments, context)
        : simplifier.withAtoms(arguments, atoms -> new Jump(jump.label(), atoms));
  }
}
