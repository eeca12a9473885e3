package flite.haskell.solve;

import flite.haskell.types.Instance;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.TypeInfo;
import flite.haskell.types.Types.Fuel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares a pattern, such as an instance's head, with a type. It solves no unknown. */
public final class Fit {
  private final List<Rigid> variables;
  private final Map<Type, Type> found = new HashMap<>();
  private final Fuel fuel = new Fuel();

  /** Takes the variables of the pattern. */
  public Fit(List<Rigid> variables) {
    this.variables = variables;
  }

  public static boolean isSame(Type one, Type other) {
    return new Fit(List.of()).matches(one, other);
  }

  /** Whether two instances could agree on what determines, and yet differ in what is determined. */
  public static boolean conflict(TypeInfo.Dependency dependency, Instance one, Instance other) {
    Fit fit = new Fit(List.of());
    return fit.mayMatch(dependency.from(one.head()), dependency.from(other.head()))
        && !fit.mayMatch(dependency.to(one.head()), dependency.to(other.head()));
  }

  /** Returns what a variable has matched so far. */
  public @Nullable Type valueOf(Rigid variable) {
    return found.get(variable);
  }

  /** Whether the type is an instance of the pattern already. */
  public boolean matches(Type pattern, Type type) {
    fuel.burn();
    Type a = pattern.plain();
    Type b = type.plain();
    if (a instanceof Rigid variable && variables.contains(variable)) {
      Type earlier = found.putIfAbsent(variable, type);
      return earlier == null || isSame(earlier, type);
    }
    return (a instanceof Applied one && b instanceof Applied other)
        ? matches(one.function(), other.function()) && matches(one.argument(), other.argument())
        : a == b || (a instanceof Named && a.equals(b));
  }

  /** Whether the type could come to be an instance of the pattern, whatever its variables are. */
  boolean mayMatch(Type pattern, Type type) {
    fuel.burn();
    Type a = assumed(pattern);
    Type b = assumed(type);
    if (a == b) {
      return true;
    }
    if (isVariable(a) || isVariable(b)) {
      Type variable = isVariable(a) ? a : b;
      Type value = isVariable(a) ? b : a;
      if (occurs(variable, value)) {
        return false;
      }
      found.put(variable, value);
      return true;
    }
    return (a instanceof Applied one && b instanceof Applied other)
        ? mayMatch(one.function(), other.function()) && mayMatch(one.argument(), other.argument())
        : a instanceof Named && a.equals(b);
  }

  private static boolean isVariable(Type type) {
    return (type instanceof Rigid it && !it.isSealed()) || type instanceof Unknown;
  }

  private Type assumed(Type type) {
    Type plain = type.plain();
    return isVariable(plain) && found.containsKey(plain) ? assumed(found.get(plain)) : plain;
  }

  private boolean occurs(Type variable, Type type) {
    fuel.burn();
    Type part = assumed(type);
    return part == variable
        || (part instanceof Applied it
            && (occurs(variable, it.function()) || occurs(variable, it.argument())));
  }
}
