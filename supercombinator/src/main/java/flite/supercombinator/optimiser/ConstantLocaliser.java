package flite.supercombinator.optimiser;

import com.google.common.base.Suppliers;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Binding;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Constants;
import flite.supercombinator.analysis.Flow;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.lift.NewDefinitions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Moves a shared constant into the one other constant that mentions it, where the rest of the
 * optimiser can see it. A constant's body runs once, so no work is repeated.
 *
 * <pre>xs = map f ys;  n = sum xs   ==>   n = let xs = map f ys in sum xs</pre>
 *
 * That does not hold for a Haskell action, whose body {@link Actions} will run each time.
 */
public final class ConstantLocaliser {
  private static final int LARGEST_HOST = 1000;

  private ConstantLocaliser() {}

  public static Program localise(Program program) {
    CallGraph graph = new CallGraph(program);
    Constants constants = new Constants(program, graph);
    NewDefinitions definitions = new NewDefinitions(program);
    Supplier<Flow> flow = Suppliers.memoize(() -> new Flow(program));
    for (Definition host : graph.calleesFirst()) {
      if (host.arity() > 0 || constants.isData(host.body())) {
        continue;
      }
      Map<Expr, Var> moved = new HashMap<>();
      List<Binding> bindings = new ArrayList<>();
      int size = Size.of(host.body());
      for (Global name : graph.callees(host.name())) {
        Expr value = definitions.definition(name).body();
        if (constants.shared().contains(name)
            && graph.mentions(name) == 1
            && !graph.isLoopBreaker(name)
            && program.provenance().letsMove(name, host.name())
            && size + Size.of(value) <= LARGEST_HOST
            && !(program.isTyped() && flow.get().ofResult(host.name()).mayBeFunction())) {
          size += Size.of(value);
          Var variable = new Var(name.name());
          moved.put(name, variable);
          bindings.add(new Binding(variable, value));
        }
      }
      definitions.put(
          host.withBody(Trees.let(bindings, Trees.replaceGlobals(host.body(), moved::get))));
    }
    return CallGraph.prune(definitions.program());
  }
}
