package flite.supercombinator.lift;

import com.google.common.collect.ImmutableList;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Frozen;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Constants;
import java.util.Iterator;
import java.util.List;

/**
 * Makes a large tree of constant data one definition, which the optimiser passes by. Otherwise
 * {@link StaticData} would make a definition of each node, for every pass to visit.
 *
 * <pre>f x = lookup x [(1, "a"), ...]   ==>   f x = lookup x f#1;  f#1 = frozen [(1, "a"), ...]
 * </pre>
 *
 * Expects no lambdas.
 */
public final class Freezer {
  /** What is known of smaller data can resolve a case, and costs little. */
  private static final int LEAST_NODES = 200;

  /** A rewritten expression and, if it is all constant data, the number of its nodes. */
  private record Counted(Expr expr, int nodes) {
    static final int NOT_DATA = -1;
  }

  private final Constants constants;
  private final NewDefinitions definitions;

  private Freezer(Program program) {
    this.constants = new Constants(program);
    this.definitions = new NewDefinitions(program);
  }

  public static Program freeze(Program program) {
    Freezer pass = new Freezer(program);
    for (Definition each : program.definitions().values()) {
      String owner = each.name().name();
      Counted body = pass.count(each.body(), owner);
      // A constant that only named another would count as computed, and all its users with it.
      boolean isItselfData = each.arity() == 0 && body.nodes() >= LEAST_NODES;
      pass.definitions.put(
          each.withBody(
              isItselfData ? new Frozen((Construct) body.expr()) : pass.settle(body, owner)));
    }
    return pass.definitions.program();
  }

  /** Undoes the freezing, and leaves a definition for each node, as the machines need it. */
  public static Program thaw(Program program) {
    return StaticData.hoist(
        program.mapBodies(each -> each.body() instanceof Frozen it ? it.value() : each.body()));
  }

  private Counted count(Expr expr, String owner) {
    List<Counted> children = Trees.map(Trees.children(expr), child -> count(child, owner));
    if (children.isEmpty()) {
      boolean isData =
          expr instanceof Global name ? !constants.leadsToShared(name) : constants.isData(expr);
      return new Counted(expr, isData ? 1 : Counted.NOT_DATA);
    }
    if (expr instanceof Construct
        && children.stream().allMatch(each -> each.nodes() != Counted.NOT_DATA)) {
      return new Counted(expr, 1 + children.stream().mapToInt(Counted::nodes).sum());
    }
    Iterator<Counted> next = children.iterator();
    return new Counted(
        Trees.mapChildren(expr, unused -> settle(next.next(), owner)), Counted.NOT_DATA);
  }

  private Expr settle(Counted counted, String owner) {
    if (counted.nodes() < LEAST_NODES) {
      return counted.expr();
    }
    Global name = definitions.name(owner);
    definitions.put(
        new Definition(name, ImmutableList.of(), new Frozen((Construct) counted.expr())));
    return name;
  }
}
