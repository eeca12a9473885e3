package flite.frontend.lower;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Pool;
import flite.frontend.bound.DataConstructor;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Numbers the constructors, and fills the pool, as lowering goes: with only what is reached. */
final class Numbering {
  private final Map<String, Constructor> constructors = new LinkedHashMap<>();
  private final Map<Constructor, Integer> precedences = new HashMap<>();

  private final Pool pool = new Pool();

  Numbering() {
    for (Constructor constructor : Constructor.BUILT_IN) {
      constructors.put(key(constructor.name(), constructor.arity()), constructor);
    }
  }

  Constructor constructor(String name, int arity) {
    String key = key(name, arity);
    Constructor constructor = constructors.get(key);
    if (constructor == null) {
      constructor = new Constructor(name, arity, constructors.size());
      constructors.put(key, constructor);
    }
    return constructor;
  }

  Constructor constructor(DataConstructor source) {
    Constructor constructor = constructor(source.name(), source.arity());
    if (source.precedence() != DataConstructor.PREFIX) {
      precedences.put(constructor, source.precedence());
    }
    return constructor;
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
