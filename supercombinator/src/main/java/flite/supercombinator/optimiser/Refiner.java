package flite.supercombinator.optimiser;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Let;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import flite.supercombinator.analysis.Facts;
import flite.supercombinator.analysis.Flow;
import flite.supercombinator.analysis.Selector;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/**
 * Uses what {@link Flow} knows of the whole program to drop branches that cannot be taken, and
 * evaluations and checks that cannot matter.
 *
 * <pre>
 * count n = ... let m = (case n of n' -> n' + 1) in count m
 *   ==>   count n = ... case n + 1 of m -> count m,   if every caller passes an integer
 * </pre>
 *
 * Expects supercombinator form, and leaves work for the simplifier.
 */
public final class Refiner {
  private final Program program;
  private final Flow flow;

  private Refiner(Program program) {
    this.program = program;
    this.flow = new Flow(program);
  }

  public static Program refine(Program program) {
    Refiner pass = new Refiner(program);
    return program.mapBodies(each -> pass.rewrite(each.body()));
  }

  private Expr rewrite(Expr expr) {
    if (expr instanceof Let let) {
      return let(let);
    }
    if (expr instanceof Case match) {
      return match(match);
    }
    if (expr instanceof Operation operation && !operation.signature().takesOnlyIntegers()) {
      return Folding.fold(operation, program, this::tagOf);
    }
    return Trees.mapChildren(expr, this::rewrite);
  }

  private OptionalInt tagOf(Expr operand) {
    return operand instanceof Var variable && flow.of(variable).isSurely(Kind.INTEGER)
        ? OptionalInt.of(Representation.INTEGER_TAG)
        : OptionalInt.empty();
  }

  private Expr let(Let let) {
    Expr body = rewrite(let.body());
    if (Cheap.onIntegers(let.value()) && !flow.of(let.variable()).mayBeThunk()) {
      return Case.strict(rewrite(let.value()), let.variable(), Kind.ANY, body);
    }
    Optional<Selector> selector = Selector.of(let.value());
    if (selector.isPresent() && isAlreadyThere(selector.get())) {
      return Trees.mapTails(
          let.value(),
          UnaryOperator.identity(),
          field -> field instanceof Fail ? field : new Let(let.variable(), field, body));
    }
    return new Let(let.variable(), rewrite(let.value()), body);
  }

  private boolean isAlreadyThere(Selector selector) {
    Facts subject = flow.of(selector.subject());
    return !subject.mayBeThunk()
        && onlyConstructor(subject).equals(Optional.of(selector.constructor()));
  }

  private Optional<Constructor> onlyConstructor(Facts facts) {
    List<Constructor> constructors = facts.constructors(program);
    return facts.isSurely(Kind.CONSTRUCTOR) && constructors.size() == 1
        ? Optional.of(constructors.get(0))
        : Optional.empty();
  }

  private Expr match(Case match) {
    Facts facts = flow.ofScrutinee(match);
    Expr scrutinee = rewrite(match.scrutinee());
    ImmutableList<Alternative> possible =
        match.alternatives().stream()
            .filter(each -> facts.mayBe(each.pattern()))
            .map(each -> each.withBody(rewrite(each.body())))
            .collect(toImmutableList());
    Expr fallback =
        reachesFallback(match, facts, possible.size())
            ? rewrite(match.fallback())
            : Fail.UNREACHABLE;
    if (!possible.isEmpty() || !facts.isSurely(match.expected())) {
      return new Case(scrutinee, match.binder(), match.expected(), possible, fallback);
    }
    if (scrutinee instanceof Var && !facts.mayBeThunk()) {
      return new Let(match.binder(), scrutinee, fallback);
    }
    Optional<Constructor> only = onlyConstructor(facts);
    if (only.isEmpty() || fallback.equals(match.binder())) {
      return Case.strict(scrutinee, match.binder(), Kind.ANY, fallback);
    }
    // Naming the fields lets the simplifier resolve every later case on the same value.
    ImmutableList<Var> fields =
        Trees.map(Collections.nCopies(only.get().arity(), "field"), Var::new);
    Alternative alternative = new Alternative(only.get(), fields, fallback);
    return new Case(
        scrutinee,
        match.binder(),
        Kind.CONSTRUCTOR,
        ImmutableList.of(alternative),
        Fail.UNREACHABLE);
  }

  private boolean reachesFallback(Case match, Facts facts, int matched) {
    boolean otherConstructor = facts.constructors(program).size() > matched;
    return switch (match.expected()) {
      case ANY -> facts.mayBeAnything();
      case REAL -> facts.mayBeReal();
      case INTEGER -> facts.mayBeInteger();
      case CONSTRUCTOR -> otherConstructor;
    };
  }
}
