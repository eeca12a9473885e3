package flite.supercombinator.reroll;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import flite.core.Components;
import java.util.HashMap;
import java.util.Map;

/**
 * Sorts numbered shapes into families, so that all that ever stand in one position are of one
 * family. Then one arm of a {@link Roll} can call any of them, by its number.
 */
final class Positions {
  private final Map<Object, Integer> firstShapes = new HashMap<>();
  private final SetMultimap<Integer, Integer> meets = LinkedHashMultimap.create();

  void add(int shape) {
    meets.put(shape, shape);
  }

  void add(int shape, Object position) {
    int first = firstShapes.computeIfAbsent(position, unused -> shape);
    meets.put(first, shape);
    meets.put(shape, first);
  }

  int shapes() {
    return meets.keySet().size();
  }

  ImmutableList<ImmutableList<Integer>> families() {
    return Components.of(meets.keySet(), meets::get);
  }
}
