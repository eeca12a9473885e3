package flite.cbackend.template;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.core.Expr.Var;
import flite.core.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a supercombinator does. It has no branches: it computes with integers that are evaluated
 * already, builds applications on the heap, and leaves a spine on the stack.
 *
 * @param applications each with its head first. They may mention one another in any order
 */
record Body(
    ImmutableList<Step> steps, ImmutableMap<Var, ImmutableList<Node>> applications, Ending ending) {

  /** Gives a variable its value without evaluating anything. */
  sealed interface Step {
    Var result();

    List<Node> inputs();
  }

  record Compute(Var result, Primitive primitive, ImmutableList<Node> inputs) implements Step {}

  /** Picks the supercombinator for the alternative that matches an integer. */
  record Choose(Var result, Node integer, ImmutableMap<Long, Node> choices, Node otherwise)
      implements Step {
    @Override
    public List<Node> inputs() {
      return ImmutableList.<Node>builder().add(integer, otherwise).addAll(choices.values()).build();
    }
  }

  sealed interface Ending {}

  record Fault(String message) implements Ending {}

  /** An application, head first, that replaces the arguments on the stack. */
  record Spine(ImmutableList<Node> nodes, Optional<Fence> fence) implements Ending {}

  /**
   * Marks the first {@code scrutineeLength} nodes of a spine as a value to find. The node after
   * them is the code that waits for it.
   */
  record Fence(int scrutineeLength, Wanted wanted) {}

  sealed interface Wanted {}

  /** What a single continuation takes as its first argument. */
  enum Value implements Wanted {
    INTEGER,
    ANYTHING,
    TAG
  }

  /**
   * Alternatives for {@code count} constructors from the number {@code first} on, and a fallback.
   */
  record Constructors(int first, int count) implements Wanted {}

  int heapWords() {
    return applications.values().stream().mapToInt(List::size).sum();
  }

  /** Returns every node that this body holds. */
  List<Node> nodes() {
    List<Node> nodes = new ArrayList<>();
    steps.forEach(step -> nodes.addAll(step.inputs()));
    applications.values().forEach(nodes::addAll);
    if (ending instanceof Spine spine) {
      nodes.addAll(spine.nodes());
    }
    return nodes;
  }

  Optional<Fence> fence() {
    return ending instanceof Spine spine ? spine.fence() : Optional.empty();
  }
}
