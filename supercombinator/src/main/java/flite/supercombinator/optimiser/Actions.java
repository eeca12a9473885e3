package flite.supercombinator.optimiser;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Flow;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives a definition that returns an action the parameter that runs it, whatever work comes first.
 *
 * <pre>
 * loop n = if n == 0 then done else step n   ==>   loop n w = if n == 0 then done w else step n w
 * </pre>
 *
 * An action that is kept and run twice now does that work twice. GHC takes the same risk, since
 * without it a loop in {@code IO} would build a closure for each step. Expects supercombinator
 * form.
 */
final class Actions {
  private Actions() {}

  static Program expand(Program program) {
    SetMultimap<Global, Global> tailCallers = LinkedHashMultimap.create();
    Deque<Global> work = new ArrayDeque<>();
    for (Definition each : program.definitions().values()) {
      for (Expr leaf : Trees.leaves(each.body())) {
        if ((leaf instanceof Apply it ? it.function() : leaf) instanceof Global name) {
          List<Var> parameters = program.definition(name).parameters();
          int lacks = parameters.size() - (leaf instanceof Apply it ? it.arguments().size() : 0);
          if (lacks == 0) {
            tailCallers.put(name, each.name());
          } else if (lacks == 1 && Trees.last(parameters).isOneShot()) {
            work.add(each.name());
          }
        }
      }
    }
    if (work.isEmpty()) {
      return program;
    }
    Flow flow = new Flow(program);
    Set<Global> actions = new HashSet<>();
    while (!work.isEmpty()) {
      Global name = work.remove();
      // With a GADT, one branch may give an action and the next an integer.
      if (flow.ofResult(name).isSurelyFunction() && !isKept(name, program) && actions.add(name)) {
        work.addAll(tailCallers.get(name));
      }
    }
    return program.withDefinitions(
        Iterables.transform(
            program.definitions().values(),
            each -> actions.contains(each.name()) ? expand(each) : each));
  }

  /** NOINLINE on a constant is how a program asks for its work to be done only once. */
  private static boolean isKept(Global name, Program program) {
    return program.opaque().contains(name) && !program.isFunction(name);
  }

  private static Definition expand(Definition action) {
    Var world = Var.oneShot("world");
    return new Definition(
        action.name(),
        Trees.concat(action.parameters(), List.of(world)),
        Apply.of(action.body(), List.of(world)));
  }
}
