package flite.haskell.solve;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import flite.frontend.tree.Names;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Chooses a type for each unknown that only numeric and standard classes constrain, as in section
 * 4.3.4 of the Haskell 2010 Report.
 *
 * @param overloadsStrings whether {@code IsString} counts as numeric, as under OverloadedStrings
 */
public record Defaulting(
    Catalogue catalogue, Unifier unifier, Solver solver, boolean overloadsStrings) {

  private static final ImmutableSet<String> NUMERIC =
      ImmutableSet.of("Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat");
  private static final ImmutableSet<String> STANDARD =
      ImmutableSet.of(
          "Eq", "Ord", "Enum", "Ix", "Bounded", "Show", "Read", "Semigroup", "Monoid", "IsString");

  /** Solves what it can, trying the candidates in turn, and returns the rest. */
  public List<Wanted> apply(List<Wanted> wanted, List<Type> candidates) {
    List<Wanted> left = solver.simplify(wanted);
    for (boolean hasChosen = true; hasChosen; ) {
      ListMultimap<Unknown, Wanted> byUnknown =
          MultimapBuilder.linkedHashKeys().arrayListValues().build();
      left.forEach(
          each ->
              Types.all(each.constraint(), Unknown.class)
                  .forEach(unknown -> byUnknown.put(unknown, each)));
      hasChosen = false;
      for (Unknown unknown : byUnknown.keySet()) {
        hasChosen |= choose(unknown, byUnknown.get(unknown), candidates);
      }
      left = solver.simplify(left);
    }
    return left;
  }

  private boolean choose(Unknown unknown, List<Wanted> wanted, List<Type> candidates) {
    Set<String> classes = new HashSet<>();
    for (Wanted each : wanted) {
      List<Type> arguments = Types.arguments(each.constraint());
      if (arguments.size() != 1 || arguments.get(0).plain() != unknown) {
        return false;
      }
      classes.add(Types.key(each.constraint()));
    }
    if (classes.stream().noneMatch(this::isNumeric)
        || !classes.stream().allMatch(each -> isNumeric(each) || isOneOf(STANDARD, each))) {
      return false;
    }
    return candidates.stream()
        .filter(
            type ->
                classes.stream()
                    .noneMatch(
                        each ->
                            catalogue.instancesFor(new Applied(new Named(each), type)).isEmpty()))
        .findFirst()
        .map(type -> unifier.unify(unknown, type) == null)
        .orElse(false);
  }

  private boolean isNumeric(String typeClass) {
    return isOneOf(NUMERIC, typeClass)
        || (overloadsStrings && isOneOf(Set.of("IsString"), typeClass));
  }

  private boolean isOneOf(Set<String> names, String typeClass) {
    return names.contains(Names.base(typeClass)) && catalogue.isKnown(typeClass);
  }
}
