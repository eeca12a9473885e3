package flite.supercombinator.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import flite.core.Components;
import flite.core.Definition;
import flite.core.Expr.Global;
import flite.core.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which definitions mention which, among those that the entry reaches. */
public final class CallGraph {
  /** What is known of one definition. */
  private static final class Node {
    private final Definition definition;
    private final List<Global> callers = new ArrayList<>();
    private boolean isOpen = true;
    private boolean isLoopBreaker;

    private Node(Definition definition) {
      this.definition = definition;
    }
  }

  /** A step of the search, and the mentions that it has still to follow. */
  private record Visit(Node node, Iterator<Global> rest) {}

  private final Map<Global, Node> nodes = new HashMap<>();
  private final List<Definition> calleesFirst = new ArrayList<>();
  private final Program program;

  /** Searches without recursion: a table is a long path, and a deep stack slows the JVM's GC. */
  public CallGraph(Program program) {
    this.program = program;
    Deque<Visit> path = new ArrayDeque<>();
    reach(program.entry(), path);
    while (!path.isEmpty()) {
      Visit visit = path.getLast();
      Node caller = visit.node();
      if (visit.rest().hasNext()) {
        reach(visit.rest().next(), path).callers.add(caller.definition.name());
      } else {
        path.removeLast();
        caller.isOpen = false;
        calleesFirst.add(caller.definition);
      }
    }
  }

  private Node reach(Global name, Deque<Visit> path) {
    Node node = nodes.get(name);
    if (node == null) {
      node = new Node(program.definition(name));
      nodes.put(name, node);
      path.addLast(new Visit(node, node.definition.mentions().iterator()));
    } else if (node.isOpen) {
      node.isLoopBreaker = true;
    }
    return node;
  }

  /** Returns the program without the definitions that its entry cannot reach. */
  public static Program prune(Program program) {
    return program.withDefinitions(new CallGraph(program).calleesFirst);
  }

  /** Returns the definitions, each after all that it mentions, loop breakers apart. */
  public List<Definition> calleesFirst() {
    return Collections.unmodifiableList(calleesFirst);
  }

  /** Returns the groups of mutually recursive definitions, each after those that it mentions. */
  public ImmutableList<ImmutableList<Global>> components() {
    return Components.of(List.of(program.entry()), this::callees);
  }

  public Set<Global> callees(Global name) {
    return ImmutableSet.copyOf(program.definition(name).mentions());
  }

  /** Returns the definition in which each mention of this one stands. */
  public List<Global> callers(Global name) {
    Node node = nodes.get(name);
    return node == null ? List.of() : Collections.unmodifiableList(node.callers);
  }

  public int mentions(Global name) {
    return callers(name).size();
  }

  /** Whether this is one of a set of definitions that has a member on every cycle. */
  public boolean isLoopBreaker(Global name) {
    Node node = nodes.get(name);
    return node != null && node.isLoopBreaker;
  }
}
