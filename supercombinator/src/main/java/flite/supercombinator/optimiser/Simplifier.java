package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import flite.supercombinator.analysis.Selector;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.optimiser.Context.Applied;
import flite.supercombinator.optimiser.Context.Scrutinised;
import flite.supercombinator.optimiser.Substitution.Argument;
import flite.supercombinator.optimiser.Unfoldings.Policy;
import flite.supercombinator.optimiser.Unfoldings.Unfolding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes many small rewrites in one walk, each of which tends to expose the next. None changes the
 * order of evaluation.
 *
 * <pre>
 * let x = e in f x + 1        ==>   x moves to its only use
 * not (a &lt; b)                 ==>   case a &lt; b of True -&gt; False; False -&gt; True
 * let y = x + 1 in Just y     ==>   case x + 1 of y -&gt; Just y,  if x is known to be an integer
 * </pre>
 *
 * It goes down the tree with a {@link Substitution} for the variables, and a {@link Context} for
 * what is done with the value. {@link CaseSimplifier} takes over where that context is a case.
 *
 * <p>Expects no lambdas, and atoms as arguments. Leaves supercombinator form, with new variables.
 */
final class Simplifier {
  /**
   * Bounds the calls inlined into one definition, so that even {@code w f = f f} comes to an end.
   */
  private static final int MOST_INLININGS = 400;

  /** Past this size a definition takes in only bodies that are no larger than a call. */
  private static final int LARGE = 1200;

  private static final int TRIVIAL = 5;
  private static final int LARGEST_TRIED = 60;
  private static final int MOST_TRIALS = 40;

  private final Unfoldings unfoldings;
  private final Program program;
  private final Definition definition;
  private final Knowledge knowledge;
  private final CaseSimplifier cases;
  private int size;
  private int inlinings;
  private int trials;

  /** The longest chain of large bodies, each inside the last, that this one has taken in. */
  private int chain;

  Simplifier(Unfoldings unfoldings, Program program, Definition definition) {
    this.unfoldings = unfoldings;
    this.program = program;
    this.definition = definition;
    this.knowledge = new Knowledge(unfoldings, this::mayTakeIn);
    this.cases = new CaseSimplifier(this, knowledge);
  }

  int chain() {
    return chain;
  }

  private boolean mayTakeIn(Global name) {
    return program.provenance().letsMove(name, definition.name());
  }

  Definition simplify() {
    if (definition.arity() == 0 && definition.body() instanceof Table) {
      return definition;
    }
    Occurrences uses = new Occurrences(definition.body());
    Substitution scope = new Substitution(uses);
    ImmutableList<Var> parameters = Trees.map(definition.parameters(), scope::rename);
    size = Size.of(uses.body());
    Expr body = simplify(uses.body(), scope, Context.RETURNED);
    return new Definition(
        definition.name(),
        parameters,
        new Occurrences(JoinSplitter.split(body, unfoldings)).body());
  }

  Expr simplify(Expr expr, Substitution scope, Context context) {
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, REAL -> enter(scope.lookUp(expr), context);
      case TABLE, FROZEN -> value(expr, context);
      case FAIL -> expr;
      case CONSTRUCT -> construct((Construct) expr, scope, context);
      case OPERATION -> operation((Operation) expr, scope, context);
      case APPLY -> {
        Apply apply = (Apply) expr;
        yield simplify(
            apply.function(),
            scope,
            Applied.of(Trees.map(apply.arguments(), scope::lookUp), context));
      }
      case LET -> {
        Let let = (Let) expr;
        yield bind(
            let.variable(),
            new Argument(let.value(), scope),
            scope,
            () -> simplify(let.body(), scope, context));
      }
      case LET_REC -> letRec((LetRec) expr, scope, context);
      case CASE ->
          simplify(((Case) expr).scrutinee(), scope, new Scrutinised((Case) expr, scope, context));
      case JOIN -> cases.join((Join) expr, scope, context);
      case JUMP -> cases.jump((Jump) expr, scope, context);
      case LAMBDA -> throw new IllegalArgumentException("lambdas are lifted first");
    };
  }

  /** Simplifies an argument at the place where it is evaluated. */
  Expr enter(Argument argument, Context context) {
    Substitution scope = argument.scope();
    if (scope != null) {
      return simplify(argument.expr(), scope, context);
    }
    Expr atom = knowledge.resolve(argument.expr());
    if (context instanceof Applied call) {
      return call(atom, call.arguments(), call.next());
    }
    Unfolding constant = unfoldings.ofConstant(atom);
    if (constant != null
        && (context instanceof Scrutinised || needsNoThunk(constant.uses().body()))) {
      return simplify(constant.uses().body(), new Substitution(constant.uses()), context);
    }
    return context instanceof Scrutinised scrutiny ? cases.ofAtom(atom, scrutiny) : atom;
  }

  private Expr construct(Construct construct, Substitution scope, Context context) {
    if (construct.isAtom()) {
      return enter(Argument.done(construct), context);
    }
    List<Argument> fields = Trees.map(construct.fields(), scope::lookUp);
    if (context instanceof Scrutinised scrutiny && CaseSimplifier.onlyTakesApart(scrutiny)) {
      return cases.ofConstructor(construct.constructor(), fields, scrutiny);
    }
    return withAtoms(
        fields,
        atoms -> value(knowledge.reuse(new Construct(construct.constructor(), atoms)), context));
  }

  private Expr operation(Operation operation, Substitution scope, Context context) {
    return withAtoms(
        Trees.map(operation.operands(), scope::lookUp),
        atoms -> {
          Expr folded =
              Folding.fold(new Operation(operation.primitive(), atoms), program, knowledge::tagOf);
          if (folded instanceof Operation && context instanceof Scrutinised scrutiny) {
            return cases.ofUnknown(folded, scrutiny);
          }
          if (folded.isAtom()) {
            return enter(Argument.done(folded), context);
          }
          return folded instanceof Fail ? folded : value(folded, context);
        });
  }

  /** Hands the context an expression that it can use only by name. */
  private Expr value(Expr value, Context context) {
    return context instanceof Context.Returned
        ? value
        : name(new Var("t"), value, atom -> enter(Argument.done(atom), context));
  }

  private Expr call(Expr function, List<Argument> arguments, Context context) {
    if (knowledge.valueOf(function) instanceof Apply closure) {
      List<Argument> captured = Trees.map(closure.arguments(), Argument::done);
      return call(closure.function(), Trees.concat(captured, arguments), context);
    }
    Unfolding unfolding =
        function instanceof Global name && mayTakeIn(name) ? unfoldings.of(name) : null;
    if (unfolding != null && isWorthInlining(unfolding, arguments, context)) {
      int arity = unfolding.parameters().size();
      Substitution scope = new Substitution(unfolding.uses());
      Context rest = Applied.of(arguments.subList(arity, arguments.size()), context);
      return bindAll(
          unfolding.parameters(),
          arguments,
          scope,
          () -> simplify(unfolding.uses().body(), scope, rest));
    }
    return withAtoms(
        arguments,
        atoms -> {
          Expr answer = unfolding == null ? null : answer(unfolding, atoms);
          if (answer != null) {
            return enter(Argument.done(answer), context);
          }
          Apply apply = new Apply(knowledge.resolve(function), atoms);
          return context instanceof Scrutinised scrutiny && !unfoldings.isClosure(apply)
              ? cases.ofUnknown(apply, scrutiny)
              : value(apply, context);
        });
  }

  /**
   * Tries a call on numbers that is too large to inline, and returns the atom that it folds to. In
   * Haskell even {@code 6 * 7} may be such a call, behind which is all the code for big numbers.
   */
  private @Nullable Expr answer(Unfolding unfolding, List<Expr> atoms) {
    if (!program.isTyped()
        || unfolding.size() > LARGEST_TRIED
        || atoms.size() != unfolding.parameters().size()
        || !atoms.stream().allMatch(Expr::isNumber)
        || trials >= MOST_TRIALS) {
      return null;
    }
    Simplifier trial = new Simplifier(unfoldings, program, definition);
    trial.trials = trials + 1;
    Substitution scope = new Substitution(unfolding.uses());
    Expr result =
        trial.bindAll(
            unfolding.parameters(),
            Trees.map(atoms, Argument::done),
            scope,
            () -> trial.simplify(unfolding.uses().body(), scope, Context.RETURNED));
    trials = trial.trials;
    return result.isAtom() ? result : null;
  }

  /** Also charges the definition for the copy, if it is worth making. */
  private boolean isWorthInlining(Unfolding unfolding, List<Argument> arguments, Context context) {
    List<Var> parameters = unfolding.parameters();
    if (parameters.isEmpty() || arguments.size() < parameters.size()) {
      return false;
    }
    Policy policy = unfoldings.policy();
    int allowed = policy.always() + parameters.size();
    for (int i = 0; i < parameters.size(); i++) {
      Expr known = peek(arguments.get(i));
      if (known instanceof Apply || known instanceof Global) {
        allowed += policy.perKnownFunction();
      } else if (known != null && unfolding.inspected().contains(parameters.get(i))) {
        allowed += policy.perKnownData();
      }
    }
    if (context instanceof Scrutinised scrutiny && !scrutiny.match().alternatives().isEmpty()) {
      allowed += policy.whenScrutinised();
    }
    boolean fits = unfolding.size() <= TRIVIAL || size + unfolding.size() <= LARGE;
    if (!fits
        || inlinings >= MOST_INLININGS
        || (unfolding.size() > allowed && unfolding.chain() == 0)) {
      return false;
    }
    size += Math.max(0, unfolding.size() - TRIVIAL);
    inlinings++;
    chain = Math.max(chain, unfolding.size() > allowed ? unfolding.chain() : 0);
    return true;
  }

  /** Returns the value that an argument plainly is or will be, without simplifying it. */
  private @Nullable Expr peek(Argument argument) {
    Substitution scope = argument.scope();
    if (scope == null) {
      return knowledge.valueOf(knowledge.resolve(argument.expr()));
    }
    Expr value = argument.expr();
    while (value instanceof Let let) {
      value = let.body();
    }
    return unfoldings.isAllocation(value) ? value : null;
  }

  /** Binds parameters to as many of the arguments. */
  Expr bindAll(
      List<Var> parameters, List<Argument> arguments, Substitution scope, Supplier<Expr> rest) {
    return bindFrom(0, parameters, arguments, scope, rest);
  }

  private Expr bindFrom(
      int i,
      List<Var> parameters,
      List<Argument> arguments,
      Substitution scope,
      Supplier<Expr> rest) {
    return i == parameters.size()
        ? rest.get()
        : bind(
            parameters.get(i),
            arguments.get(i),
            scope,
            () -> bindFrom(i + 1, parameters, arguments, scope, rest));
  }

  /** A value that is used once is simplified where it is used, and any other here. */
  private Expr bind(Var variable, Argument argument, Substitution scope, Supplier<Expr> rest) {
    int uses = scope.uses(variable);
    if (argument.scope() == null || uses == 0 || (uses == 1 && !variable.isPinned())) {
      Substitution home = argument.scope();
      scope.bind(
          variable,
          home != null && argument.expr().isAtom() ? home.lookUp(argument.expr()) : argument);
      return rest.get();
    }
    return name(
        variable,
        enter(argument, Context.RETURNED),
        atom -> {
          scope.bind(variable, Argument.done(atom));
          return rest.get();
        });
  }

  /** Makes atoms of arguments, with lets for those that are not. */
  Expr withAtoms(List<Argument> arguments, Function<ImmutableList<Expr>, Expr> rest) {
    return withAtoms(arguments, new ArrayList<>(), rest);
  }

  private Expr withAtoms(
      List<Argument> arguments, List<Expr> atoms, Function<ImmutableList<Expr>, Expr> rest) {
    if (atoms.size() == arguments.size()) {
      return rest.apply(ImmutableList.copyOf(atoms));
    }
    return name(
        new Var("t"),
        enter(arguments.get(atoms.size()), Context.RETURNED),
        atom -> {
          atoms.add(atom);
          return withAtoms(arguments, atoms, rest);
        });
  }

  /** Binds a simplified expression lazily. What needs no thunk is computed or built at once. */
  private Expr name(Var like, Expr value, UnaryOperator<Expr> rest) {
    if (value.isAtom()) {
      return rest.apply(value);
    }
    if (!Trees.tails(value).isEmpty() && needsNoThunk(value)) {
      return nameUnderPrefix(like, value, rest);
    }
    Var variable = Selector.of(value).isPresent() ? like.fresh() : new Var(like.name());
    if (Cheap.isTotal(value)) {
      knowledge.learnEvaluated(variable, ((Operation) value).signature().result().kind());
      return Case.strict(value, variable, Kind.ANY, rest.apply(variable));
    }
    if (unfoldings.isAllocation(value)) {
      knowledge.learnValue(variable, value);
    }
    return new Let(variable, value, rest.apply(variable));
  }

  private Expr nameUnderPrefix(Var like, Expr value, UnaryOperator<Expr> rest) {
    if (value instanceof Let let) {
      return new Let(let.variable(), let.value(), nameUnderPrefix(like, let.body(), rest));
    }
    return Trees.tails(value).isEmpty()
        ? name(like, value, rest)
        : Trees.mapTails(
            value, UnaryOperator.identity(), inner -> nameUnderPrefix(like, inner, rest));
  }

  /** Whether only lets and total operations stand before a value. */
  private boolean needsNoThunk(Expr expr) {
    if (expr instanceof Let let) {
      return needsNoThunk(let.body());
    }
    if (expr instanceof LetRec let) {
      return needsNoThunk(let.body());
    }
    if (expr instanceof Case match) {
      return match.alternatives().isEmpty()
          && Occurrences.cannotFail(match)
          && needsNoThunk(match.fallback());
    }
    return expr.isAtom() || Cheap.isTotal(expr) || unfoldings.isAllocation(expr);
  }

  private Expr letRec(LetRec let, Substitution scope, Context context) {
    List<Var> variables = Trees.map(let.bindings(), each -> scope.rename(each.variable()));
    List<Binding> bindings = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Expr value = simplify(let.bindings().get(i).value(), scope, Context.RETURNED);
      while (value instanceof Let inner && endsInAllocation(inner)) {
        bindings.add(new Binding(inner.variable(), inner.value()));
        value = inner.body();
      }
      bindings.add(new Binding(variables.get(i), value));
    }
    return new LetRec(ImmutableList.copyOf(bindings), simplify(let.body(), scope, context));
  }

  private boolean endsInAllocation(Expr expr) {
    return expr instanceof Let let ? endsInAllocation(let.body()) : unfoldings.isAllocation(expr);
  }
}
