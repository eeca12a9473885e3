package flite.frontend.match;

import flite.frontend.bound.Clause;
import flite.frontend.bound.Pat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Finds the clauses that can never match.
 *
 * <p>Without types, no set of constructors is ever complete: after {@code True} and {@code False},
 * {@code _} still matches {@code Nothing}. So several clauses together cover no more than they do
 * apart, and a clause is useless exactly when one earlier clause, whose guards cannot fail, is at
 * least as general. The earlier clauses are kept in a trie, to avoid comparing every pair.
 */
public final class Coverage {
  private static final String WILDCARD = "_";
  private static final int NONE = -1;

  /** A node of a pattern, in preorder, with the index at which its subtree ends. */
  private static final class Step {
    private final String label;
    private int end;

    private Step(String label) {
      this.label = label;
    }
  }

  private static final class Node {
    private final Map<String, Node> children = new HashMap<>();
    private int clause = NONE;
  }

  private final Node root = new Node();
  private int clauses;

  /** Adds the next clause, and returns the index of an earlier one that covers it. */
  public OptionalInt add(Clause clause) {
    List<Step> steps = new ArrayList<>();
    flatten(clause.patterns(), steps);
    int cover = find(root, steps, 0);
    if (cover == NONE && clause.exits() == 0) {
      Node node = root;
      for (Step step : steps) {
        Node child = node.children.get(step.label);
        if (child == null) {
          child = new Node();
          node.children.put(step.label, child);
        }
        node = child;
      }
      node.clause = clauses;
    }
    clauses++;
    return cover == NONE ? OptionalInt.empty() : OptionalInt.of(cover);
  }

  private static void flatten(List<Pat> patterns, List<Step> steps) {
    for (Pat pattern : patterns) {
      Pat shape = pattern.shape();
      Step step = new Step(shape instanceof Pat.Any ? WILDCARD : Row.label(shape));
      steps.add(step);
      flatten(Row.fields(shape), steps);
      step.end = steps.size();
    }
  }

  private static int find(Node node, List<Step> steps, int index) {
    if (index == steps.size()) {
      return node.clause;
    }
    Step step = steps.get(index);
    Node general = node.children.get(WILDCARD);
    int cover = general == null ? NONE : find(general, steps, step.end);
    Node same = step.label.equals(WILDCARD) ? null : node.children.get(step.label);
    return cover != NONE || same == null ? cover : find(same, steps, index + 1);
  }
}
