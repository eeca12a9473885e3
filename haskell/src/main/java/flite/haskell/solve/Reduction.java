package flite.haskell.solve;

import com.google.common.collect.Iterables;
import flite.core.Expr.Fail;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.diag.Problem;
import flite.frontend.tree.Names;
import flite.haskell.solve.Givens.Fact;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Instance;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.TypeInfo.Dependency;
import flite.haskell.types.TypeInfo.TypeClass;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Replaces constraints by simpler ones.
 *
 * <pre>
 * Eq a,        given Ord a                    ==>   nothing: it is a superclass of what is given
 * Eq [t],      by instance Eq a => Eq [a]     ==>   Eq t
 * C Int t,     by instance C Int Bool         ==>   t is Bool, if the class says a -> b
 * </pre>
 */
final class Reduction {
  /** An instance is taken to loop if one constraint leads so deep, or to so many. */
  private static final int MOST_DEPTH = 200;

  private static final int MOST_DESCENDANTS = 20_000;

  private final Catalogue catalogue;
  private final Unifier unifier;

  Reduction(Catalogue catalogue, Unifier unifier) {
    this.catalogue = catalogue;
    this.unifier = unifier;
  }

  /** Goes through some constraints once, and returns those that are stuck. */
  List<Wanted> reduce(List<Wanted> wanted) {
    List<Wanted> stuck = new ArrayList<>();
    for (Wanted each : wanted) {
      each.givens().setInForce(true);
      int before = stuck.size();
      try {
        reduce(each, stuck);
      } catch (Types.TooLarge | Loop e) {
        stuck.subList(before, stuck.size()).clear();
        Wanted.Site site = each.site();
        boolean isNews = each.root().giveUp();
        if (isNews && isHuge(each.root().constraint())) {
          site.log().report(site.span(), Problem.TYPE_TOO_LARGE, MOST_DESCENDANTS);
        } else if (isNews) {
          site.log()
              .report(
                  site.span(),
                  Problem.INSTANCES_LOOP,
                  Names.base(Types.key(each.root().constraint())),
                  site.user());
        }
      }
      each.givens().setInForce(false);
    }
    improveByOneAnother(stuck);
    return stuck;
  }

  private static boolean isHuge(Type constraint) {
    try {
      return Types.size(constraint) > MOST_DESCENDANTS;
    } catch (Types.TooLarge e) {
      return true;
    }
  }

  /** Ends the search for a constraint that only ever leads to more. */
  private static final class Loop extends RuntimeException {
    private Loop() {
      super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }
  }

  private void reduce(Wanted wanted, List<Wanted> stuck) {
    Type constraint = wanted.constraint();
    if (wanted.depth() > MOST_DEPTH || wanted.root().descendants() > MOST_DESCENDANTS) {
      throw new Loop();
    }
    List<Type> arguments = Types.arguments(constraint);
    if (Types.isBroken(constraint) || arguments.stream().anyMatch(Types::isBroken)) {
      unifier.poison(constraint);
    } else if (Types.EQUALITY.equals(Types.head(constraint))) {
      wanted.solve(Evidence.global(Types.EQUALITY.key()), List.of());
      if (unifier.unify(arguments.get(0), arguments.get(1)) != null) {
        stuck.add(wanted);
      }
    } else {
      determining(wanted).forEach(each -> improve(each, wanted));
      if (!byAssumption(wanted) && !byInstance(wanted, stuck)) {
        stuck.add(wanted);
      }
    }
  }

  /** What is being solved already may be assumed too, as in {@code Show (Fix f)}. */
  private static boolean byAssumption(Wanted wanted) {
    for (Givens scope = wanted.givens(); scope != null; scope = scope.outer()) {
      for (Fact fact : scope.facts()) {
        if (Fit.isSame(fact.constraint(), wanted.constraint())) {
          wanted.solve(fact.dictionary(), List.of());
          return true;
        }
      }
    }
    for (Wanted earlier = wanted.parent(); earlier != null; earlier = earlier.parent()) {
      if (Fit.isSame(earlier.constraint(), wanted.constraint())) {
        wanted.solve(earlier.itself(), List.of());
        return true;
      }
    }
    return false;
  }

  private boolean byInstance(Wanted wanted, List<Wanted> stuck) {
    List<Instance> candidates = candidates(catalogue, wanted.constraint());
    if (candidates.size() != 1) {
      return false;
    }
    Instance instance = candidates.get(0);
    Fit fit = new Fit(instance.variables());
    if (!fit.matches(instance.head(), wanted.constraint()) || mayYetBeGiven(wanted)) {
      return false;
    }
    Map<Rigid, Type> types = valuesOf(instance, fit, wanted);
    List<Wanted> parts =
        Trees.map(
            instance.context(),
            each ->
                new Wanted(
                    Types.substitute(each, types::get),
                    wanted.site(),
                    wanted.givens(),
                    wanted.level(),
                    wanted));
    wanted.solve(Evidence.global(instance.key()), parts);
    parts.forEach(each -> reduce(each, stuck));
    return true;
  }

  /**
   * An instance for any type at all must wait while the type could still prove to be a given one.
   */
  private static boolean mayYetBeGiven(Wanted wanted) {
    String key = Types.key(wanted.constraint());
    return Types.arguments(wanted.constraint()).stream()
            .allMatch(each -> each.plain() instanceof Unknown)
        && wanted.givens().facts(key).findAny().isPresent();
  }

  /**
   * A variable that the match has not found is a new unknown, as deep as the constraint's place.
   */
  private static Map<Rigid, Type> valuesOf(Instance instance, Fit fit, Wanted wanted) {
    return Types.zip(
        instance.variables(),
        each ->
            Objects.requireNonNullElseGet(
                fit.valueOf(each),
                () -> new Unknown(wanted.level(), /* mayBePolymorphic= */ false)));
  }

  /** Returns the instances that fit a constraint or might come to, but for those overlapped. */
  static List<Instance> candidates(Catalogue catalogue, Type constraint) {
    List<Instance> all = catalogue.instancesFor(constraint);
    if (all.size() == 1 && new Fit(all.get(0).variables()).matches(all.get(0).head(), constraint)) {
      return all;
    }
    List<Instance> possible =
        all.stream()
            .filter(each -> new Fit(each.variables()).mayMatch(fresh(each), constraint))
            .toList();
    return possible.stream()
        .filter(
            general -> possible.stream().noneMatch(other -> overlaps(other, general, constraint)))
        .toList();
  }

  private static Type fresh(Instance instance) {
    return Types.substitute(
        instance.head(), Types.zip(instance.variables(), each -> new Rigid("", 0))::get);
  }

  private static boolean overlaps(Instance specific, Instance general, Type constraint) {
    return !specific.key().equals(general.key())
        && specific.overlap().beats(general.overlap())
        && new Fit(specific.variables()).matches(specific.head(), constraint)
        && new Fit(general.variables()).matches(general.head(), specific.head());
  }

  private List<Dependency> dependencies(Type constraint) {
    return catalogue.types.find(Types.key(constraint)) instanceof TypeClass it
        ? it.dependencies()
        : List.of();
  }

  /** Returns those of a constraint and its superclasses that have functional dependencies. */
  private List<Type> determining(Wanted wanted) {
    if (Types.arguments(wanted.constraint()).size() < 2) {
      return List.of();
    }
    List<Fact> implied = new ArrayList<>();
    Givens.addWithSuperclasses(
        catalogue, new Fact(wanted.constraint(), new Bound.Leaf(Fail.UNREACHABLE)), implied);
    return implied.stream()
        .map(Fact::constraint)
        .filter(each -> !dependencies(each).isEmpty())
        .toList();
  }

  /** Solves the unknowns that a functional dependency determines, by a given or an instance. */
  private void improve(Type constraint, Wanted wanted) {
    for (Dependency dependency : dependencies(constraint)) {
      for (Givens scope : wanted.givens().chain()) {
        scope.facts().forEach(fact -> agree(dependency, constraint, fact.constraint()));
      }
      for (Instance instance : catalogue.instancesFor(constraint)) {
        Fit fit = new Fit(instance.variables());
        Fit already = new Fit(instance.variables());
        // Where both sides fit there is nothing to learn, and new unknowns would never settle.
        if (fit.matches(dependency.from(instance.head()), dependency.from(constraint))
            && !(already.matches(dependency.from(instance.head()), dependency.from(constraint))
                && already.matches(dependency.to(instance.head()), dependency.to(constraint)))) {
          Type head = Types.substitute(instance.head(), valuesOf(instance, fit, wanted)::get);
          agree(dependency, constraint, head);
        }
      }
    }
  }

  private void improveByOneAnother(List<Wanted> stuck) {
    List<Type> different = new ArrayList<>();
    for (Type constraint : Iterables.concat(Trees.map(stuck, this::determining))) {
      for (Dependency dependency : dependencies(constraint)) {
        different.forEach(other -> agree(dependency, constraint, other));
      }
      if (different.stream().noneMatch(other -> Fit.isSame(other, constraint))) {
        different.add(constraint);
      }
    }
  }

  /** If they cannot agree, the constraint stays unsolved, and is reported as that. */
  private void agree(Dependency dependency, Type one, Type other) {
    if (Types.key(one).equals(Types.key(other))
        && Fit.isSame(dependency.from(one), dependency.from(other))) {
      unifier.unify(dependency.to(other), dependency.to(one));
    }
  }
}
