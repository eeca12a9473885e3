package flite.frontend.lower;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.frontend.bound.DataConstructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers the constructors, and fills the pool, as lowering goes: with only what is reached. */
final class Numbering {
  private final Map<String, Constructor> constructors = new LinkedHashMap<>();
  private final Map<Constructor, Integer> precedences = new HashMap<>();

  private final List<Long> pool = new ArrayList<>();
private final Map<List<Long>, Integer> positions = new HashMap<>();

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

  /** Returns where these integers start in the pool. */
  int pooled(List<Long> values) {
    return positions.computeIfAbsent(values, unused -> { pool.addAll(values); return pool.size() - values.size(); });
  }

  ImmutableLongArray pool() { return ImmutableLongArray.copyOf(pool); }

  private static String key(String name, int arity) {
    return name + "/" + arity;
  }
}
