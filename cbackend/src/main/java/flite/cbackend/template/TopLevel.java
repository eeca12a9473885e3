package flite.cbackend.template;

import static java.util.Objects.requireNonNull;

import flite.cbackend.template.Node.Fun;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Constants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides what each top-level definition is to the machine: plain data, a shared constant that is
 * evaluated on the heap, or a function.
 */
final class TopLevel {
  private final TemplateProgram target;
  private final Map<Global, Node> nodes = new HashMap<>();
  private final Map<Integer, Definition> code = new LinkedHashMap<>();

  TopLevel(Program program, TemplateProgram target) {
    this.target = target;
    Set<Global> shared = new Constants(program).shared();
    List<Definition> structures = new ArrayList<>();
    List<Definition> constants = new ArrayList<>();
    List<Definition> functions = new ArrayList<>();
    for (Definition definition : program.definitions().values()) {
      Expr body = definition.body();
      if (definition.arity() > 0 || definition.name().equals(program.entry())) {
        functions.add(definition);
      } else if (isFixed(body) && !(body instanceof Global)) {
        nodes.put(definition.name(), node(body));
      } else if (!shared.contains(definition.name())) {
        structures.add(definition);
        nodes.put(definition.name(), target.addStatic());
      } else {
        constants.add(definition);
        nodes.put(definition.name(), target.addConstant(definition.name().name()));
      }
    }
    // The runtime relies on the constants' code coming first, and in their order.
    constants.forEach(this::addCode);
    functions.forEach(each -> nodes.put(each.name(), new Fun(each.arity(), addCode(each))));
    structures.forEach(this::fillStructure);
  }

  private int addCode(Definition definition) {
    int number = target.addNumber(definition.name().name());
    code.put(number, definition);
    return number;
  }

  /** Lays out a constructor with its fields, or a function with too few arguments. */
  private void fillStructure(Definition definition) {
    List<Node> head =
        definition.body() instanceof Construct it
            ? List.of(target.node(it.constructor()))
            : List.of();
    target.fill(
        (Node.Static) node(definition.name()),
        Trees.concat(head, Trees.map(Trees.children(definition.body()), this::node)));
  }

  /** Whether an expression is one node that is known before the program runs. */
  static boolean isFixed(Expr expr) {
    return expr instanceof Expr.Table || (expr.isAtom() && !(expr instanceof Expr.Var));
  }

  /** Returns the node for an expression that {@link #isFixed}. */
  Node node(Expr fixed) {
    if (fixed instanceof Expr.Literal literal) {
      return new Node.Int(literal.value());
    }
    if (fixed instanceof Expr.Table table) {
      return target.tables().add(table.values());
    }
    if (fixed instanceof Construct construct) {
      return target.node(construct.constructor());
    }
    return requireNonNull(nodes.get((Global) fixed));
  }

  /** Returns the definitions that need code, by the number that is set aside for it. */
  Map<Integer, Definition> code() {
    return code;
  }
}
