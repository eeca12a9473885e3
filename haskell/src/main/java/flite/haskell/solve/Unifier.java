package flite.haskell.solve;

import flite.core.Trees;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.Types;
import flite.haskell.types.Types.Fuel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes two types equal, by solving their unknowns.
 *
 * <p>Each unknown and each rigid variable has the <em>level</em> of the scope that made it. Solving
 * an unknown lifts those in its solution to its own level, so the ones that a definition may
 * generalise are just those that are still deeper than the definition. And a rigid variable that is
 * deeper than an unknown would escape its scope by being in the solution.
 */
public final class Unifier {

  /** Why two types differ, and the parts of them that do. */
  public record Clash(Cause cause, Type expected, Type actual) {}

  /** The ways in which unifying can fail. */
  public enum Cause {
    DIFFERENT,
    INFINITE,
    ESCAPES,
    POLYMORPHIC
  }

  /**
   * Within a match on a GADT, whose scope has some level, a variable is known to be a certain type.
   */
  record Refinement(Rigid variable, Type type, int level) {}

  /** Takes the equations that would solve an unknown from outside the scope of some level. */
  record Postponement(int level, Consumer<Type> equations) {
    private static final Postponement NONE = new Postponement(Integer.MIN_VALUE, unused -> {});

    boolean covers(Unknown unknown) {
      return unknown.level() < level && !unknown.mayBePolymorphic();
    }
  }

  private int level;
  private int solutions;
  private Postponement postponement = Postponement.NONE;

  public int level() {
    return level;
  }

  void setLevel(int other) {
    level = other;
  }

  /** Returns how many unknowns have been solved so far. */
  int solutions() {
    return solutions;
  }

  public Unknown fresh() {
    return new Unknown(level, /* mayBePolymorphic= */ false);
  }

  /** Returns an unknown for the whole type of an expression, which may be of any rank. */
  public Unknown open() {
    return new Unknown(level, /* mayBePolymorphic= */ true);
  }

  /** Returns null if it succeeds. */
  public @Nullable Clash unify(Type expected, Type actual) {
    return unify(expected, actual, new Fuel(), null);
  }

  /** Likewise, but leaves some of the work for later. */
  @Nullable Clash unify(Type expected, Type actual, Postponement later) {
    postponement = later;
    try {
      return unify(expected, actual);
    } finally {
      postponement = Postponement.NONE;
    }
  }

  /** Makes what a constructor builds equal to what it matches, by refining rigid variables. */
  List<Refinement> refine(Type matched, Type built) {
    List<Refinement> refinements = new ArrayList<>();
    // After a clash, the match can never succeed. That is no error.
    unify(matched, built, new Fuel(), refinements);
    return refinements;
  }

  private @Nullable Clash unify(
      Type expected, Type actual, Fuel fuel, @Nullable List<Refinement> refinements) {
    fuel.burn();
    Type a = expected.plain();
    Type b = actual.plain();
    if (a == b || (a instanceof Named && a.equals(b))) {
      return null;
    }
    if (refinements != null
        && (a instanceof Rigid || b instanceof Rigid)
        && refine(a, b, refinements)) {
      return null;
    }
    if (a instanceof Unknown unknown
        && !(b instanceof Unknown other
            && (other.mayBePolymorphic() || postponement.covers(unknown)))) {
      return solve(unknown, actual);
    } else if (b instanceof Unknown unknown) {
      return solve(unknown, expected);
    } else if (a instanceof Applied one && b instanceof Applied other) {
      Clash clash = unify(one.function(), other.function(), fuel, refinements);
      return clash != null ? clash : unify(one.argument(), other.argument(), fuel, refinements);
    } else if (a instanceof Forall one
        && b instanceof Forall other
        && one.variables().size() == other.variables().size()
        && one.context().size() == other.context().size()) {
      List<Rigid> shared = Trees.map(one.variables(), each -> new Rigid(each.name(), level + 1));
      return unify(opened(one, shared), opened(other, shared), fuel, refinements);
    } else if (Types.isBroken(a) || Types.isBroken(b)) {
      poison(a);
      poison(b);
      return null;
    }
    return new Clash(Cause.DIFFERENT, expected, actual);
  }

  private static Type opened(Forall type, List<Rigid> variables) {
    return Types.substitute(
        Types.function(type.context(), type.body()), Types.zip(type.variables(), variables)::get);
  }

  /** The younger variable gives way, so that it cannot escape through the older. */
  private boolean refine(Type a, Type b, List<Refinement> refinements) {
    boolean refinesFirst =
        a instanceof Rigid one && !(b instanceof Rigid other && other.level() >= one.level());
    Rigid variable = (Rigid) (refinesFirst ? a : b);
    Type type = refinesFirst ? b : a;
    if (mentions(type, variable) || (type instanceof Unknown && variable.level() < level)) {
      return false;
    }
    variable.refine(type);
    refinements.add(new Refinement(variable, type, level));
    return true;
  }

  /** Looks through refinements too, since a cycle among those would never end. */
  private static boolean mentions(Type type, Type variable) {
    boolean[] isFound = {false};
    Types.forEach(
        type,
        part ->
            isFound[0] |=
                part == variable
                    || (part instanceof Rigid
                        && part.plain() != part
                        && mentions(part.plain(), variable)));
    return isFound[0];
  }

  private @Nullable Clash solve(Unknown unknown, Type type) {
    if (postponement.covers(unknown) && !Types.isBroken(type)) {
      postponement.equations().accept(Types.apply(Types.EQUALITY, List.of(unknown, type)));
      return null;
    }
    List<Clash> clashes = new ArrayList<>(0);
    Set<Type> bound = new HashSet<>(0);
    Types.forEach(
        type,
        part -> {
          if (part instanceof Unknown other) {
            other.liftTo(unknown.level());
          } else if (part instanceof Forall inner) {
            bound.addAll(inner.variables());
          }
          if (part == unknown || (part instanceof Rigid && mentions(part, unknown))) {
            clashes.add(new Clash(Cause.INFINITE, unknown, type));
          } else if (part instanceof Forall && !unknown.mayBePolymorphic()) {
            clashes.add(new Clash(Cause.POLYMORPHIC, unknown, part));
          } else if (part instanceof Rigid variable
              && variable.level() > unknown.level()
              && !bound.contains(part)) {
            clashes.add(new Clash(Cause.ESCAPES, unknown, part));
          }
        });
    if (clashes.isEmpty()) {
      unknown.solve(type);
      solutions++;
      return null;
    }
    Clash clash = clashes.get(0);
    // A constructor's own variable may stand for something older, which does not escape.
    if (clash.cause() == Cause.ESCAPES && clash.actual().plain() != clash.actual()) {
      return solve(
          unknown, Types.substitute(type, each -> each == clash.actual() ? each.plain() : null));
    }
    return clash;
  }

  /** Makes all that is unknown in a type fit anything, so that one mistake gives one error. */
  public void poison(Type type) {
    Types.all(type, Unknown.class).forEach(each -> each.solve(Types.BROKEN));
  }
}
