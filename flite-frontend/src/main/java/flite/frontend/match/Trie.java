package flite.frontend.match;

import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Literal runs of which a list can match at most one, as data for the prelude's {@code primMatch}.
 * The runs are numbered from 1, and 0 stands for none. Each node is encoded as
 *
 * <pre>length, literal * length, outcome, ways, (literal, distance) * (ways - 1)</pre>
 *
 * The list must go on with those literals. Then, with no ways, the outcome is found, whatever
 * follows. Otherwise it is found if the list ends, and the next element picks among the sorted
 * pairs, each of which says how far on its node is. So {@code "in"} and {@code "if"} are
 *
 * <pre>1 'i' 0 3  'f' 4  'n' 5    0 2 1    0 1 1</pre>
 */
final class Trie {
  private static final class Node {
    final SortedMap<Long, Node> children = new TreeMap<>();
    int outcome;
    boolean isOpen;
  }

  private final Node root = new Node();
  private int runs;
  private int weight;

  /** Returns the number of a run, or 0 if some list could match both it and another. */
  int add(Run run) {
    Node node = root;
    for (int i = 0; i < run.literals().length(); i++) {
      if (node.isOpen) {
        return 0;
      }
      node = node.children.computeIfAbsent(run.literals().get(i), unused -> new Node());
    }
    if (node.outcome != 0) {
      return node.isOpen == run.isClosed() ? 0 : node.outcome;
    }
    if (!run.isClosed() && !node.children.isEmpty()) {
      return 0;
    }
    node.isOpen = !run.isClosed();
    node.outcome = ++runs;
    weight += run.weight();
    return node.outcome;
  }

  /** Returns the {@link Run#weight} of all the runs. */
  int weight() {
    return weight;
  }

  ImmutableLongArray encode() {
    List<Long> out = new ArrayList<>();
    encode(root, out);
    return ImmutableLongArray.copyOf(out);
  }

  private static void encode(Node first, List<Long> out) {
    List<Long> literals = new ArrayList<>();
    Node node = first;
    while (node.outcome == 0 && node.children.size() == 1) {
      literals.add(node.children.firstKey());
      node = node.children.values().iterator().next();
    }
    out.add((long) literals.size());
    out.addAll(literals);
    out.add((long) node.outcome);
    out.add(node.isOpen ? 0L : 1L + node.children.size());
    int pair = out.size();
    node.children.keySet().forEach(literal -> Collections.addAll(out, literal, 0L));
    for (Node child : node.children.values()) {
      out.set(pair + 1, (long) out.size() - pair);
      encode(child, out);
      pair += 2;
    }
  }
}
