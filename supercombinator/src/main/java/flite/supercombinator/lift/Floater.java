package flite.supercombinator.lift;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Binding;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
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

/**
 * Makes a constant of a let that depends on no argument, so that the calls of its function share
 * the work. Haskell programs count on that for their tables.
 *
 * <pre>
 * nth n = let primes = sieve [2 ..] in primes !! n   ==>   nth n = primes !! n;  primes = sieve [2 ..]
 * </pre>
 *
 * Such a constant could keep alive what used to be garbage. So it is marked by its name, and the
 * collector puts it back to its unevaluated state when memory is short. Expects no lambdas.
 */
public final class Floater {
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

  private Floater(Program program) {
    this.program = program;
    this.definitions = new NewDefinitions(program);
    CallGraph graph = new CallGraph(program);
    this.looping = leadingTo(graph, each -> graph.isLoopBreaker(each.name()));
    this.acting = leadingTo(graph, each -> acts(each.body()));
  }

  public static Program floatOut(Program program) {
    if (!program.isTyped()) {
      return program;
    }
    Floater pass = new Floater(program);
    for (Definition each : program.definitions().values()) {
      if (pass.isCalledAgain(each)) {
        pass.definitions.put(each.withBody(pass.rewrite(each)));
      }
    }
    return pass.definitions.program();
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

  private Expr rewrite(Definition owner) {
    closed.clear();
    for (Operation each : Trees.all(owner.body(), Operation.class)) {
      if (each.primitive() == Primitive.ATTEMPT) {
        attempted.addAll(each.operands());
      }
    }
    return rewrite(owner.body(), NewDefinitions.stem(owner.name().name()));
  }

  private Expr rewrite(Expr expr, String owner) {
    if (expr instanceof Let let && isClosed(let.variable(), let.value())) {
      Expr value = floated(let.variable(), let.value(), owner);
      return new Let(let.variable(), value, rewrite(let.body(), owner));
    }
    if (expr instanceof LetRec let && let.bindings().size() == 1) {
      Var variable = let.bindings().get(0).variable();
      Expr knot = new LetRec(let.bindings(), variable);
      if (isClosed(variable, knot) && isWorthSharing(knot)) {
        return new Let(variable, floated(variable, knot, owner), rewrite(let.body(), owner));
      }
    }
    return Trees.mapChildren(expr, each -> rewrite(each, owner));
  }

  private boolean isClosed(Var variable, Expr value) {
    return closed.keySet().containsAll(free.of(value))
        && !attempted.contains(variable)
        && !acts(value)
        && Collections.disjoint(Trees.globals(value), acting);
  }

  private boolean isWorthSharing(Expr value) {
    return !value.isAtom()
        && !program.isAllocation(value)
        && !Collections.disjoint(Trees.globals(value), looping);
  }

  /** Returns what a closed let is to have as its value. */
  private Expr floated(Var variable, Expr value, String owner) {
    Expr result = value;
    if (isWorthSharing(value)) {
      Global name = definitions.name(owner + "." + variable.name() + MARK);
      definitions.put(new Definition(name, ImmutableList.of(), selfContained(value)));
      result = name;
    }
    closed.put(variable, result);
    return result;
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
