package flite.cbackend.template;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.cbackend.template.Body.Ending;
import flite.cbackend.template.Body.Step;
import flite.core.Expr.Var;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gathers the steps and applications of a {@link Body} until its ending is known. */
final class BodyBuilder {
  private final ImmutableList.Builder<Step> steps = ImmutableList.builder();
  private final ImmutableMap.Builder<Var, ImmutableList<Node>> applications =
      ImmutableMap.builder();

  Node add(Step step) {
    steps.add(step);
    return new Node.Local(step.result());
  }

  Node allocate(Var variable, ImmutableList<Node> application) {
    applications.put(variable, application);
    return new Node.Local(variable);
  }

  Body end(Ending ending) {
    return new Body(steps.build(), applications.buildOrThrow(), ending);
  }

  /** Returns the variables that a body needs from outside, besides the given ones. */
  static Set<Var> freeVariables(Body body, List<Var> given) {
    Set<Var> free = new HashSet<>();
    for (Node node : body.nodes()) {
      if (node instanceof Node.Local local && !body.applications().containsKey(local.variable())) {
        free.add(local.variable());
      }
    }
    body.steps().forEach(step -> free.remove(step.result()));
    given.forEach(free::remove);
    return free;
  }
}
