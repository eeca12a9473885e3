package flite.supercombinator.reroll;

import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.lift.NewDefinitions;
import flite.supercombinator.reroll.Roll.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link Roll}s that one pass makes, and the leaves by which code mentions their pieces. */
final class Rolls {
  private final NewDefinitions definitions;
  private final LeafKinds kinds;
  private final Leaves leaves;
  private final List<Roll> rolls = new ArrayList<>();
  private final Map<Expr, Instance> instances = new HashMap<>();

  Rolls(Program program, NewDefinitions definitions, LeafKinds kinds) {
    this.kinds = kinds;
    this.definitions = definitions;
    this.leaves = new Leaves(program, definitions);
  }

  Roll create(Global origin) {
    rolls.add(new Roll(this, definitions.name(origin.name())));
    return Trees.last(rolls);
  }

  /** Makes a variable or a global stand for a piece. */
  void name(Expr leaf, Instance instance) {
    instances.put(leaf, instance);
  }

  @Nullable Instance instanceOf(Expr expr) {
    return expr instanceof Var || expr instanceof Global ? instances.get(expr) : null;
  }

  @Nullable Object kindOf(Expr leaf) {
    Instance instance = instanceOf(leaf);
    return instance != null ? instance : kinds.of(leaf);
  }

  Leaves leaves() {
    return leaves;
  }

  /** Returns the program with the rolls, and with these definitions made to mention them. */
  Program finish(Iterable<Definition> mentioners) {
    rolls.forEach(Roll::number);
    mentioners.forEach(each -> definitions.put(each.withBody(resolve(each.body()))));
    rolls.forEach(each -> definitions.put(each.definition()));
    return CallGraph.prune(definitions.program().withPool(leaves.pool()));
  }

  private Expr resolve(Expr expr) {
    Instance instance = instanceOf(expr);
    return instance != null ? instance.mention() : Trees.mapChildren(expr, this::resolve);
  }
}
