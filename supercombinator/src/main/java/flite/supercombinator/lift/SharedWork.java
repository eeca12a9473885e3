package flite.supercombinator.lift;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Binding;
import flite.core.Expr.Global;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Signature.Effect;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.FreeVariables;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Finds the work that is the same in every call of a function, and makes constants of it.
 *
 * <p>Such a constant could keep alive what used to be garbage. So it is marked by its name, and the
 * collector puts it back to its unevaluated state when memory is short.
 */
public final class SharedWork {
  private static final String MARK = "@floated";

  private final Program program;
  private final NewDefinitions definitions;
  private final FreeVariables free = new FreeVariables();

  /** The definitions that may come to run a loop, and those that may do input or output. */
  private final Set<Global> looping;

  private final Set<Global> acting;

  /** The lets in scope that depend on no argument: each one's value, or the constant that it is. */
  private final Map<Var, Expr> closed = new HashMap<>();

  /** The thunks of actions that a handler guards. Each run needs its own. */
  private final Set<Expr> attempted = new HashSet<>();

  private String owner = "";

  SharedWork(Program program) {
    this.program = program;
    this.definitions = new NewDefinitions(program);
    CallGraph graph = new CallGraph(program);
    this.looping = leadingTo(graph, each -> graph.isLoopBreaker(each.name()));
    this.acting = leadingTo(graph, each -> acts(each.body()));
  }

  /** Rewrites the body of each function that may run more than once. */
  Program rewrite(UnaryOperator<Expr> rewriting) {
    for (Definition each : program.definitions().values()) {
      if (isCalledAgain(each)) {
        enter(each);
        definitions.put(each.withBody(rewriting.apply(each.body())));
      }
    }
    return definitions.program();
  }

  /** Whether the collector may put this constant back to its unevaluated state. */
  public static boolean hasFloated(Global constant) {
    return NewDefinitions.stem(constant.name()).endsWith(MARK);
  }

  private static Set<Global> leadingTo(CallGraph graph, Predicate<Definition> test) {
    Iterable<Global> found =
        Iterables.transform(Iterables.filter(graph.calleesFirst(), test::test), Definition::name);
    return ImmutableSet.copyOf(Traverser.forGraph(graph::callers).breadthFirst(found));
  }

  private static boolean acts(Expr expr) {
    return Trees.all(expr, Operation.class).stream()
        .map(each -> each.signature().effect())
        .anyMatch(each -> each == Effect.ORDERED || each == Effect.WAITS);
  }

  /** A lambda in a constant is most likely the rest of a {@code do} block, which runs once. */
  private boolean isCalledAgain(Definition definition) {
    Definition origin =
        program.definitions().get(new Global(NewDefinitions.stem(definition.name().name())));
    return (origin == null || takesArguments(origin)) && takesArguments(definition);
  }

  private static boolean takesArguments(Definition definition) {
    return !definition.parameters().stream().allMatch(Var::isOneShot);
  }

  private void enter(Definition function) {
    owner = NewDefinitions.stem(function.name().name());
    closed.clear();
    for (Operation each : Trees.all(function.body(), Operation.class)) {
      if (each.primitive() == Primitive.ATTEMPT) {
        attempted.addAll(each.operands());
      }
    }
  }

  /** Whether a value for a variable depends on no argument, and does no input or output. */
  boolean isClosed(Var variable, Expr value) {
    return !attempted.contains(variable) && isClosedBut(Set.of(), value);
  }

  /** The same, but that it may depend on some variables. */
  boolean isClosedBut(Set<Var> open, Expr value) {
    return closed.keySet().containsAll(Sets.difference(free.of(value), open))
        && !acts(value)
        && Collections.disjoint(Trees.globals(value), acting);
  }

  void noteClosed(Var variable, Expr value) {
    closed.put(variable, value);
  }

  boolean isWorthSharing(Expr value) {
    return !value.isAtom()
        && !program.isAllocation(value)
        && !Collections.disjoint(Trees.globals(value), looping);
  }

  /** Returns a new constant for a closed value, which it names after a variable. */
  Global share(Var variable, Expr value) {
    Global name = definitions.name(owner + "." + variable.name() + MARK);
    definitions.put(new Definition(name, ImmutableList.of(), selfContained(value)));
    return name;
  }

  /** Returns a copy of a closed value, under copies of the lets that it needs. */
  private Expr selfContained(Expr value) {
    Iterable<Var> needed =
        Traverser.<Var>forGraph(each -> free.of(requireNonNull(closed.get(each))))
            .depthFirstPostOrder(free.of(value));
    ImmutableList<Binding> lets =
        Trees.map(
            ImmutableList.copyOf(needed),
            each -> new Binding(each, requireNonNull(closed.get(each))));
    return new Renamer().copy(Trees.let(lets, value));
  }
}
