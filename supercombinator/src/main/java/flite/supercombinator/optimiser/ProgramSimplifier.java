package flite.supercombinator.optimiser;

import flite.core.Definition;
import flite.core.Equivalence;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.lift.NewDefinitions;
import flite.supercombinator.optimiser.Unfoldings.Offer;
import flite.supercombinator.optimiser.Unfoldings.Policy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs the {@link Simplifier} on each definition, callees first, and offers the results to their
 * callers. It is called again and again as a program is optimised, and skips a definition in which
 * it last found nothing to do, until that or one that it mentions has changed.
 */
public final class ProgramSimplifier {
  /**
   * A body is simplified again in each caller that takes it in. So that a long chain of functions
   * costs linear time, a pass joins only so many of them, and leaves the rest to the next.
   */
  private static final int LONGEST_CHAIN = 10;

  /** All that the simplifying of a definition depends on, unless it changes the definition. */
  private record Situation(Definition definition, List<Object> callees) {}

  private final Policy policy;
  private Map<Global, Situation> settled = Map.of();

  private ProgramSimplifier(Policy policy) {
    this.policy = policy;
  }

  public static ProgramSimplifier forSpeed() {
    return new ProgramSimplifier(Policy.FOR_SPEED);
  }

  public static ProgramSimplifier forSize() {
    return new ProgramSimplifier(Policy.FOR_SIZE);
  }

  public Program simplify(Program program) {
    CallGraph graph = new CallGraph(program);
    NewDefinitions definitions = new NewDefinitions(program);
    Unfoldings unfoldings = new Unfoldings(definitions, policy, program.opaque());
    Map<Global, Situation> before = settled;
    settled = new HashMap<>();
    for (Definition each : graph.calleesFirst()) {
      Situation situation = situation(each, unfoldings);
      Simplifier simplifier = new Simplifier(unfoldings, program, each);
      Definition simplified =
          situation.equals(before.get(each.name())) ? each : simplifier.simplify();
      if (Equivalence.holds(each, simplified)) {
        settled.put(each.name(), situation);
      } else {
        definitions.put(simplified);
      }
      each.mentions().stream()
          .filter(name -> graph.mentions(name) == 1)
          .forEach(unfoldings::release);
      if (!graph.isLoopBreaker(each.name())) {
        boolean moves = graph.mentions(each.name()) == 1 && simplifier.chain() < LONGEST_CHAIN;
        unfoldings.offer(definitions.definition(each.name()), moves ? simplifier.chain() + 1 : 0);
      }
    }
    return CallGraph.prune(definitions.program());
  }

  private static Situation situation(Definition definition, Unfoldings unfoldings) {
    return new Situation(
        definition,
        Trees.map(
            definition.mentions(),
            name -> {
              Offer offer = unfoldings.offerOf(name);
              return offer != null ? offer : unfoldings.definition(name);
            }));
  }
}
