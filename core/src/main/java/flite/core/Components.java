package flite.core;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.SuccessorsFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components<N> {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final SuccessorsFunction<N> graph;
  private final Map<N, Integer> depths = new HashMap<>();
  private final List<N> open = new ArrayList<>();
  private final ImmutableList.Builder<ImmutableList<N>> found = ImmutableList.builder();

  private Components(SuccessorsFunction<N> graph) {
    this.graph = graph;
  }

  /** Returns the components that the roots reach, each after all those that it points to. */
  public static <N> ImmutableList<ImmutableList<N>> of(
      Iterable<? extends N> roots, SuccessorsFunction<N> graph) {
    Components<N> search = new Components<>(graph);
    for (N root : roots) {
      search.visit(root);
    }
    return search.found.build();
  }

  /** Returns the least depth of an open node that {@code node} reaches. */
  private int visit(N node) {
    int depth = open.size();
    Integer seen = depths.putIfAbsent(node, depth);
    if (seen != null) {
      return seen;
    }
    open.add(node);
    int least = depth;
    for (N successor : graph.successors(node)) {
      least = Math.min(least, visit(successor));
    }
    if (least == depth) {
      List<N> component = open.subList(depth, open.size());
      found.add(ImmutableList.copyOf(component));
      component.forEach(member -> depths.put(member, FINISHED));
      component.clear();
    }
    return least;
  }
}
