package flite.cbackend.template;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import flite.core.Expr.Var;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the {@link CaseLifter} knows of variables. Each is bound once, so nothing is ever undone.
 */
final class KnownVariables {
  private final Map<Var, Node> aliases = new HashMap<>();
  private final Map<Var, Integer> births = new HashMap<>();
  private final Set<Var> integers = new HashSet<>();

  Var bind(Var variable) {
    births.putIfAbsent(variable, births.size());
    return variable;
  }

  /** Binds variables that lie on the stack, given from the top down. */
  void bindAll(List<Var> variables) {
    Lists.reverse(variables).forEach(this::bind);
  }

  void alias(Var variable, Node node) {
    aliases.put(variable, node);
  }

  Node node(Var variable) {
    return aliases.getOrDefault(variable, new Node.Local(variable));
  }

  void markInteger(Var variable) {
    integers.add(variable);
  }

  /** Whether the node is sure to be an INT. */
  boolean isInteger(Node node) {
    return node instanceof Node.Int
        || (node instanceof Node.Local local && integers.contains(local.variable()));
  }

  /**
   * Orders variables for the stack, from the top down. The oldest lie deepest, so from one
   * alternative to the next most of them stay where they are.
   */
  ImmutableList<Var> inStackOrder(Collection<Var> variables) {
    return ImmutableList.sortedCopyOf(
        comparingInt(variable -> -requireNonNull(births.get(variable), variable.name())),
        variables);
  }
}
