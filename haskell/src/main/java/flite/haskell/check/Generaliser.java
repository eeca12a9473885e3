package flite.haskell.check;

import flite.core.Expr.Var;
import flite.core.Trees;
import flite.haskell.solve.Wanted;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes the inferred types of one group polymorphic in whatever nothing outside it knows of.
 *
 * <pre>f : u -> u,  wanting Num u, Ord u, Eq u   ==>   f : forall a. (Num a, Ord a) => a -> a</pre>
 */
final class Generaliser {
  private final Typing typing;
  private final Set<Unknown> unknowns = new LinkedHashSet<>();
  private final Set<Rigid> variables = new HashSet<>();
  private final List<Type> context;
  private final List<Var> dictionaries;

  /**
   * Under the monomorphism restriction, an unknown with a constraint is left for its uses to solve.
   */
  Generaliser(Typing typing, Collection<Type> types, List<Wanted> wanted, boolean isRestricted) {
    this.typing = typing;
    if (isRestricted) {
      wanted.forEach(
          each ->
              local(each.constraint()).forEach(unknown -> unknown.liftTo(typing.unifier.level())));
    }
    types.forEach(each -> unknowns.addAll(local(each)));
    List<Wanted> kept = new ArrayList<>();
    List<Wanted> others = wanted;
    for (int before = -1; before < unknowns.size(); ) {
      before = unknowns.size();
      others = keepConnected(others, kept);
    }
    typing.solver.defer(others);
    for (Unknown each : unknowns) {
      Rigid variable = new Rigid("", each.level());
      each.solve(variable);
      variables.add(variable);
    }
    this.context = typing.solver.minimal(Trees.map(kept, Wanted::constraint));
    this.dictionaries = typing.solver.abstractOver(context, kept);
  }

  List<Var> dictionaries() {
    return dictionaries;
  }

  Type close(Type type) {
    Set<Rigid> own =
        new LinkedHashSet<>(
            Types.all(
                Types.function(List.of(type), Types.apply(Types.UNIT, context)), Rigid.class));
    own.retainAll(variables);
    return Types.forall(List.copyOf(own), context, type);
  }

  private List<Unknown> local(Type type) {
    List<Unknown> found = Types.all(type, Unknown.class);
    found.removeIf(each -> each.level() <= typing.unifier.level());
    return found;
  }

  /** Keeps the constraints on the unknowns so far, whose other unknowns then count too. */
  private List<Wanted> keepConnected(List<Wanted> wanted, List<Wanted> kept) {
    List<Wanted> others = new ArrayList<>();
    for (Wanted each : wanted) {
      List<Unknown> own = local(each.constraint());
      if (!Collections.disjoint(unknowns, own) && couldBeGiven(each.constraint())) {
        unknowns.addAll(own);
        kept.add(each);
      } else {
        others.add(each);
      }
    }
    return others;
  }

  /**
   * No caller could supply {@code Num [a]}, unless there is an instance such as {@code Num [Int]},
   * nor a constraint on a type that is hidden in here.
   */
  private boolean couldBeGiven(Type constraint) {
    return (Types.arguments(constraint).stream()
                .anyMatch(each -> !(Types.head(each) instanceof Named))
            || typing.solver.mayFindInstance(constraint))
        && Types.all(constraint, Rigid.class).stream()
            .allMatch(each -> each.level() <= typing.unifier.level());
  }
}
