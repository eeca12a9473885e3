package flite.core;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.SuccessorsFunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Finds the strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components<N> {
  private static final int FINISHED = Integer.MAX_VALUE;

  /** A node on the path of the search, and the least depth of an open node that it reaches. */
  private static final class Visit<N> {
    private final Iterator<? extends N> successors;
    private final int depth;
    private int least;

    private Visit(Iterator<? extends N> successors, int depth) {
      this.successors = successors;
      this.depth = depth;
      this.least = depth;
    }
  }

  private final SuccessorsFunction<N> graph;

  /** Kept here, since a path can be very long, and a deep stack slows the JVM's collector. */
  private final Deque<Visit<N>> path = new ArrayDeque<>();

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
      search.searchFrom(root);
    }
    return search.found.build();
  }

  private void searchFrom(N root) {
    reach(root);
    while (!path.isEmpty()) {
      Iterator<? extends N> successors = path.getLast().successors;
      if (successors.hasNext()) {
        reach(successors.next());
      } else {
        finish(path.removeLast());
      }
    }
  }

  private void reach(N node) {
    Integer seen = depths.putIfAbsent(node, open.size());
    if (seen != null) {
      leadsBackTo(seen);
      return;
    }
    path.addLast(new Visit<>(graph.successors(node).iterator(), open.size()));
    open.add(node);
  }

  private void leadsBackTo(int depth) {
    Visit<N> current = path.peekLast();
    if (current != null) {
      current.least = Math.min(current.least, depth);
    }
  }

  private void finish(Visit<N> visit) {
    leadsBackTo(visit.least);
    if (visit.least == visit.depth) {
      List<N> component = open.subList(visit.depth, open.size());
      found.add(ImmutableList.copyOf(component));
      component.forEach(member -> depths.put(member, FINISHED));
      component.clear();
    }
  }
}
