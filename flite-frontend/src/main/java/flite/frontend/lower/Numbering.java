package flite.frontend.lower;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.Pool;
import flite.frontend.bound.Bound.Raise;
import flite.frontend.bound.DataConstructor;
import flite.frontend.bound.Globals;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers the constructors, and fills the pool, as lowering goes: with only what is reached. */
final class Numbering implements Linkage {
  private final Map<String, Constructor> constructors = new LinkedHashMap<>();
  private final Map<Constructor, Integer> precedences = new HashMap<>();

  private final Pool pool = new Pool();

  Numbering() {
    for (Constructor constructor : Constructor.BUILT_IN) {
      constructors.put(key(constructor.name(), constructor.arity()), constructor);
    }
  }

  @Override
  public Constructor constructor(String name, int arity) {
    String key = key(name, arity);
    Constructor constructor = constructors.get(key);
    if (constructor == null) {
      constructor = new Constructor(name, arity, constructors.size());
      constructors.put(key, constructor);
    }
    return constructor;
  }

  @Override
  public Constructor constructor(DataConstructor source) {
    Constructor constructor = constructor(source.name(), source.arity());
    if (source.precedence() != DataConstructor.PREFIX) {
      precedences.put(constructor, source.precedence());
    }
    return constructor;
  }

  @Override
  public Expr pooled(ImmutableLongArray values) {
    return new Literal(pool.add(values));
  }

  @Override
  public Expr error(Raise raise) {
    return Apply.of(Globals.prelude("primError"), List.of(Idioms.string(raise.place())));
  }

  @Override
  public Global match() {
    return Globals.prelude("primMatch");
  }

  int precedence(Constructor constructor) {
    return precedences.getOrDefault(constructor, DataConstructor.PREFIX);
  }

  ImmutableList<Constructor> all() {
    return ImmutableList.copyOf(constructors.values());
  }

  Pool pool() {
    return pool;
  }

  private static String key(String name, int arity) {
    return name + "/" + arity;
  }
}
