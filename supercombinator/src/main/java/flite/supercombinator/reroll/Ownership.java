package flite.supercombinator.reroll;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Size;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the small top-level constants that belong to one definition, so that a great many of them
 * can become its local definitions, and be rerolled with it.
 *
 * <pre>c1 = f 1; c2 = f c1; ...; t = [c1, c2, ...]   ==>   t = let c1 = f 1; ... in [c1, c2, ...]
 * </pre>
 *
 * A constant belongs to a definition if only that, and others that belong to it, mention it. Its
 * work must not be repeated, so the definition must run only once, or the constant be plain data.
 */
final class Ownership {
  private final Program program;
  private final CallGraph graph;
  private final Map<Global, Global> owners = new HashMap<>();
  private final ListMultimap<Global, Definition> owned = ArrayListMultimap.create();
  private final int many;

  /**
   * Takes how many constants are a great many, which is also the size at which one is not small.
   */
  Ownership(Program program, CallGraph graph, int many) {
    this.program = program;
    this.graph = graph;
    this.many = many;
    for (Definition each : Lists.reverse(graph.calleesFirst())) {
      Set<Global> mentioners = new HashSet<>();
      graph
          .callers(each.name())
          .forEach(caller -> mentioners.add(owners.getOrDefault(caller, caller)));
      if (each.arity() == 0 && mentioners.size() == 1 && Size.of(each.body()) < many) {
        Global owner = mentioners.iterator().next();
        boolean isPlainData = graph.mentions(each.name()) == 1 && isPlainData(each.body());
        if (!owner.equals(each.name())
            && program.provenance().letsMove(each.name(), owner)
            && (isPlainData || runsOnce(owner))) {
          owners.put(each.name(), owner);
          owned.put(owner, each);
        }
      }
    }
  }

  private static boolean isPlainData(Expr expr) {
    return expr instanceof Literal
        || expr instanceof Table
        || (expr instanceof Construct data
            && data.fields().stream().allMatch(Ownership::isPlainData));
  }

  /** Whether this is a constant, or a {@code main} that only the entry calls. */
  private boolean runsOnce(Global name) {
    return !program.isFunction(name)
        || (graph.mentions(name) == 1
            && program.definition(program.entry()).body() instanceof Apply ending
            && ending.arguments().stream()
                .anyMatch(
                    each -> program.isCall(each) && program.calleeOf(each).name().equals(name)));
  }

  /** Whether this is one of a great many constants that another definition takes in. */
  boolean isTakenIn(Global name) {
    Global owner = owners.get(name);
    return owner != null && owned.get(owner).size() >= many;
  }

  /** Returns a definition's body, with the constants that it takes in. */
  Expr bodyOf(Definition definition) {
    List<Definition> constants = owned.get(definition.name());
    if (constants.size() < many) {
      return definition.body();
    }
    Map<Expr, Var> locals = new HashMap<>();
    constants.forEach(each -> locals.put(each.name(), new Var(each.name().name())));
    return new LetRec(
        Trees.map(
            constants,
            each ->
                new Binding(
                    requireNonNull(locals.get(each.name())),
                    Trees.replaceGlobals(each.body(), locals::get))),
        Trees.replaceGlobals(definition.body(), locals::get));
  }
}
