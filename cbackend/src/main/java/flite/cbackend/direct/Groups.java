package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import flite.core.Definition;
import flite.core.Expr.Apply;
import flite.core.Expr.Global;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Divides the definitions among C functions. Calls within one are plain jumps, but a C compiler's
 * time grows much faster than the size of a function, so a large program gets several.
 */
final class Groups {
  private static final int LARGEST_SINGLE = 3000;
  private static final int GROUP_SIZE = 800;

  private final Map<Global, Integer> groups = new HashMap<>();
  private int count = 1;

  Groups(CallGraph graph) {
    Map<Global, Integer> sizes = new HashMap<>();
    for (Definition each : graph.calleesFirst()) {
      boolean isData = each.arity() == 0 && Trees.tails(each.body()).isEmpty();
      sizes.put(
          each.name(), isData && !(each.body() instanceof Apply) ? 0 : 4 + Size.of(each.body()));
    }
    boolean single = sizes.values().stream().mapToInt(size -> size).sum() <= LARGEST_SINGLE;
    int filled = 0;
    // In this order a loop's members are neighbours, and so mostly are callers and callees.
    for (List<Global> component : graph.components()) {
      int whole = component.stream().mapToInt(name -> sizes.getOrDefault(name, 0)).sum();
      boolean startsAfresh = filled > GROUP_SIZE / 2 && filled + whole > GROUP_SIZE;
      for (Global name : component) {
        if (!single && (startsAfresh || filled > 2 * GROUP_SIZE)) {
          count++;
          filled = 0;
          startsAfresh = false;
        }
        groups.put(name, count);
        filled += sizes.getOrDefault(name, 0);
      }
    }
  }

  int count() {
    return count;
  }

  /** Returns the group of a definition, counting from 1. */
  int of(Global name) {
    return requireNonNull(groups.get(name));
  }
}
