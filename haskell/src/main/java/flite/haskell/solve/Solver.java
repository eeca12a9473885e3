package flite.haskell.solve;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Var;
import flite.frontend.bound.Bound;
import flite.haskell.solve.Givens.Fact;
import flite.haskell.solve.Unifier.Refinement;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the constraints that a program needs, and reduces them by what is given and by instances.
 *
 * <p>Each constraint remembers the givens at its place, and its dictionary is written out there. So
 * one that cannot be solved yet is simply kept for later, however far out that is.
 */
public final class Solver {

  /** A state to {@link #restore}. */
  public record Mark(Givens givens, int level) {}

  private final Catalogue catalogue;
  private final Unifier unifier;
  private final Reduction reduction;
  private Givens givens = Givens.NONE;
  private List<Wanted> pending = new ArrayList<>();

  public Solver(Catalogue catalogue, Unifier unifier) {
    this.catalogue = catalogue;
    this.unifier = unifier;
    this.reduction = new Reduction(catalogue, unifier);
  }

  public Givens givens() {
    return givens;
  }

  public Wanted want(Type constraint, Wanted.Site site) {
    Wanted wanted = new Wanted(constraint, site, givens, unifier.level(), null);
    pending.add(wanted);
    return wanted;
  }

  /**
   * Unifies two types, and returns null if it succeeds. Where a match has made {@code a} equal to
   * Int, an unknown from outside could be either. So an equation for it becomes a constraint, to be
   * solved once the rest of the definition has had its say.
   */
  public Unifier.@Nullable Clash unify(Type expected, Type actual, Supplier<Wanted.Site> site) {
    Optional<Refinement> latest = givens.latestRefinement();
    return latest.isEmpty()
        ? unifier.unify(expected, actual)
        : unifier.unify(
            expected,
            actual,
            new Unifier.Postponement(latest.get().level(), equation -> want(equation, site.get())));
  }

  public Mark mark() {
    return new Mark(givens, unifier.level());
  }

  /** Closes the scopes that have been opened since the mark. */
  @SuppressWarnings("ReferenceEquality") // Two scopes may assume the same, and still be two.
  public void restore(Mark mark) {
    if (givens != mark.givens()) {
      givens.setInForce(false);
      givens = mark.givens();
      givens.setInForce(true);
    }
    unifier.setLevel(mark.level());
  }

  /** Opens a scope one level deeper. */
  public void deepen() {
    unifier.setLevel(unifier.level() + 1);
  }

  /**
   * Assumes a context, and returns the variables for its dictionaries.
   *
   * @param owner what brings it, as a message would call that
   */
  public ImmutableList<Var> assume(String owner, Collection<Rigid> variables, List<Type> context) {
    ImmutableList<Var> dictionaries = Evidence.variables(context);
    List<Fact> facts = facts(context, dictionaries);
    List<Refinement> refinements = new ArrayList<>();
    for (Fact each : facts) {
      if (Types.EQUALITY.equals(Types.head(each.constraint()))) {
        List<Type> sides = Types.arguments(each.constraint());
        refinements.addAll(unifier.refine(sides.get(0), sides.get(1)));
      }
    }
    givens =
        new Givens(
            givens, owner, List.copyOf(variables), context, dictionaries, facts, refinements);
    return dictionaries;
  }

  /**
   * Replaces the innermost scope, an instance's, by that in which its superclasses are found. A
   * constraint that has the head among its superclasses gives none of them there, since its
   * dictionary is made from the very one that is being built.
   */
  public void narrowForSuperclasses(Type head) {
    List<Fact> facts = new ArrayList<>();
    for (int i = 0; i < givens.context().size(); i++) {
      Type each = givens.context().get(i);
      Var dictionary = givens.dictionaries().get(i);
      facts.addAll(
          implies(each, head)
              ? List.of(new Fact(each, new Bound.Leaf(dictionary)))
              : facts(List.of(each), List.of(dictionary)));
    }
    givens =
        new Givens(
            givens.outer(),
            givens.owner(),
            givens.variables(),
            givens.context(),
            givens.dictionaries(),
            facts,
            givens.refinements());
  }

  /** Assumes that the type which a constructor builds is the one that it has matched. */
  public void assumeEqual(Type matched, Type built) {
    givens =
        new Givens(
            givens, "", List.of(), List.of(), List.of(), List.of(), unifier.refine(matched, built));
  }

  private List<Fact> facts(List<Type> context, List<Var> dictionaries) {
    List<Fact> facts = new ArrayList<>();
    for (int i = 0; i < context.size(); i++) {
      Givens.addWithSuperclasses(
          catalogue, new Fact(context.get(i), new Bound.Leaf(dictionaries.get(i))), facts);
    }
    return facts;
  }

  /** Runs some checking, and returns what is left of the constraints that arise in it. */
  public List<Wanted> collect(Runnable checking) {
    List<Wanted> outer = pending;
    pending = new ArrayList<>();
    try {
      checking.run();
      return simplify(pending);
    } finally {
      pending = outer;
    }
  }

  /** Keeps constraints for the scope round this one to solve. */
  public void defer(List<Wanted> unsolved) {
    pending.addAll(unsolved);
  }

  /** Solves what can be, and returns the rest. */
  public List<Wanted> simplify(List<Wanted> wanted) {
    List<Wanted> left = wanted;
    int solutions;
    givens.setInForce(false);
    do {
      solutions = unifier.solutions();
      left = reduction.reduce(left);
    } while (unifier.solutions() != solutions && !left.isEmpty());
    givens.setInForce(true);
    return left;
  }

  /** Whether an instance could fit a constraint, once more of its types are known. */
  public boolean mayFindInstance(Type constraint) {
    return !Reduction.candidates(catalogue, constraint).isEmpty();
  }

  /** Returns the fewest of some constraints from which the rest follow by superclasses. */
  public List<Type> minimal(List<Type> constraints) {
    List<Type> kept = new ArrayList<>();
    for (Type each : constraints) {
      if (kept.stream().noneMatch(other -> implies(other, each))) {
        kept.removeIf(other -> implies(each, other));
        kept.add(each);
      }
    }
    return kept;
  }

  private boolean implies(Type one, Type other) {
    return Fit.isSame(one, other)
        || facts(List.of(one), Evidence.variables(List.of(one))).stream()
            .anyMatch(each -> Fit.isSame(each.constraint(), other));
  }

  /** Solves constraints from a context that implies them, and returns its dictionaries. */
  public ImmutableList<Var> abstractOver(List<Type> context, List<Wanted> implied) {
    ImmutableList<Var> dictionaries = Evidence.variables(context);
    List<Fact> facts = facts(context, dictionaries);
    for (Wanted each : implied) {
      each.solve(
          facts.stream()
              .filter(fact -> Fit.isSame(fact.constraint(), each.constraint()))
              .findFirst()
              .orElseThrow()
              .dictionary(),
          List.of());
    }
    return dictionaries;
  }
}
