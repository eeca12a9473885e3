package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableSet;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.analysis.Skeleton;
import flite.supercombinator.lift.NewDefinitions;
import flite.supercombinator.lift.Renamer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Fuses a function that consumes a list with the call that produces it, so that the cells and
 * thunks between them are never built.
 *
 * <pre>
 * sum a (upto i n)   ==>   sum#1 a i n
 * sum#1 a i n = if i > n then a else sum#1 (a + i) (i + 1) n
 * </pre>
 *
 * A consumer that starts by taking its argument apart is moved to wherever the producer returns.
 * There it meets a constructor, and is unfolded, or another call, and is fused again. Any other
 * consumer takes the producing call in place of its thunk, and the case on it becomes a consumer of
 * the first sort. Neither step changes the order of evaluation, and no library is special.
 */
public final class Fusion implements Specialiser.Strategy {
  /** Bounds the size of the consumer times the number of places where it is unfolded. */
  private static final int MOST_UNFOLDING = 400;

  private static final int LARGEST_PRODUCER = 300;
  private static final int FURTHEST = 20;

  private final Specialiser specialiser;
  private final NewDefinitions definitions;

  private final ParameterUses uses;
  private final Set<Global> selfConsumers;

  /** Expressions that have been made functions, by their shape, so that a loop can close. */
  private final Map<List<Object>, Global> outlined = new HashMap<>();

  private Fusion(Specialiser specialiser) {
    this.specialiser = specialiser;
    this.definitions = specialiser.definitions();
    this.uses = new ParameterUses(definitions);
    this.selfConsumers = findSelfConsumers(specialiser.program());
  }

  public static Program fuse(Program program, Goal goal) {
    return Specialiser.run(program, goal, Fusion::new);
  }

  @Override
  public Map<Integer, Expr> choose(Specialiser.Call call) {
    Definition consumer = call.callee();
    if (call.arguments().size() != consumer.arity()) {
      return Map.of();
    }
    // The producers that are needed later go in first, while the consumer is still small.
    for (int i = consumer.arity() - 1; i >= 0; i--) {
      Expr value = call.valueOf(i);
      if (value != null && call.isOnlyUse(i) && call.isLetBound(i) && suits(consumer, i, value)) {
        return Map.of(i, definitions.isCall(value) ? value : asCall(consumer.name(), value));
      }
    }
    return Map.of();
  }

  private boolean suits(Definition consumer, int position, Expr value) {
    if (!produces(value, new HashSet<>()) || revisits(consumer, position)) {
      return false;
    }
    Expr body = definitions.isCall(value) ? definitions.calleeOf(value).body() : value;
    if (Size.of(body) > LARGEST_PRODUCER) {
      return false;
    }
    if (!ParameterUses.startsWith(consumer, consumer.parameters().get(position))) {
      return !definitions.isAllocation(value) && uses.isLinear(consumer, position);
    }
    long unfolded =
        Trees.leaves(body).stream()
            .filter(leaf -> leaf instanceof Construct && !leaf.isAtom())
            .count();
    return unfolded * Size.of(consumer.body()) <= MOST_UNFOLDING;
  }

  /** Whether the consumer goes round again without having moved along its argument. */
  private static boolean revisits(Definition consumer, int position) {
    List<Expr> passed = ParameterUses.passedToItself(consumer, position);
    return ParameterUses.accumulates(consumer, position)
        || ParameterUses.casesOn(consumer, position).stream()
            .anyMatch(each -> passed.contains(each.binder()));
  }

  /**
   * Returns the functions that consume what their own recursion produces, as {@code f (x : xs) =
   * map g (f xs)} does. Fusing one would only ever unroll it.
   */
  private Set<Global> findSelfConsumers(Program program) {
    Set<Global> found = new HashSet<>();
    for (List<Global> component : new CallGraph(program).components()) {
      Set<Global> members = ImmutableSet.copyOf(component);
      if (component.stream()
          .anyMatch(name -> consumesAnyOf(members, program.definition(name).body()))) {
        found.addAll(component);
      }
    }
    return found;
  }

  private boolean consumesAnyOf(Set<Global> producers, Expr body) {
    Set<Expr> produced = new HashSet<>();
    for (Let let : Trees.all(body, Let.class)) {
      if (Trees.leaves(let.value()).stream()
          .anyMatch(
              leaf ->
                  definitions.isCall(leaf)
                      && producers.contains(definitions.calleeOf(leaf).name()))) {
        produced.add(let.variable());
      }
    }
    for (Apply call : Trees.all(body, Apply.class)) {
      for (int i = 0; i < call.arguments().size(); i++) {
        if (produced.contains(call.arguments().get(i))
            && definitions.isCall(call)
            && !ParameterUses.casesOn(definitions.calleeOf(call), i).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether an expression may end in a list cell. */
  private boolean produces(Expr expr, Set<Global> seen) {
    for (Expr leaf : Trees.leaves(expr)) {
      if (leaf instanceof Construct cell && cell.constructor().equals(Constructor.CONS)) {
        return true;
      }
      if (definitions.isCall(leaf)
          && specialiser.mayCopy(definitions.calleeOf(leaf).name())
          && !selfConsumers.contains(specialiser.originOf(definitions.calleeOf(leaf).name()))
          && seen.size() < FURTHEST
          && seen.add(definitions.calleeOf(leaf).name())
          && produces(definitions.calleeOf(leaf).body(), seen)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Expr body(Definition consumer, List<Binding> known) {
    Binding argument = known.get(0);
    if (!ParameterUses.startsWith(consumer, argument.variable())) {
      return Trees.let(known, outlineCases(consumer.body(), argument.variable(), consumer.name()));
    }
    Apply call = (Apply) argument.value();
    Definition producer = definitions.calleeOf(call);
    Renamer renamer = new Renamer();
    for (int i = 0; i < producer.arity(); i++) {
      renamer.replace(producer.parameters().get(i), call.arguments().get(i));
    }
    return consumeLeaves(renamer.copy(producer.body()), consumer, argument.variable());
  }

  private Expr consumeLeaves(Expr produced, Definition consumer, Var parameter) {
    if (produced instanceof Fail || produced instanceof Jump) {
      return produced;
    }
    if (!Trees.tails(produced).isEmpty()) {
      return Trees.mapTails(
          produced, UnaryOperator.identity(), tail -> consumeLeaves(tail, consumer, parameter));
    }
    Expr use =
        produced instanceof Construct
            ? consumer.body()
            : Apply.of(consumer.name(), consumer.parameters());
    Renamer renamer = new Renamer();
    return new Let(renamer.bind(parameter), produced, renamer.copy(use));
  }

  private Expr outlineCases(Expr expr, Var parameter, Global origin) {
    if (expr instanceof Case match
        && match.scrutinee().equals(parameter)
        && !match.alternatives().isEmpty()) {
      Set<Var> free = Trees.freeVariables(match);
      boolean jumpsOut =
          Trees.all(match, Jump.class).stream().anyMatch(jump -> free.contains(jump.label()));
      return jumpsOut ? match : asCall(origin, match);
    }
    return Trees.mapChildren(expr, child -> outlineCases(child, parameter, origin));
  }

  /** A copy is no use if it only peels one cell off a list that the original then goes on with. */
  @Override
  public boolean keeps(Definition copy, List<Binding> known) {
    Definition producer = definitions.calleeOf(known.get(0).value());
    return outlined.containsValue(producer.name())
        || copy.mentions().stream().anyMatch(specialiser::isCopy);
  }

  @Override
  public int generations() {
    return 12;
  }

  /** Returns a call that means the same as an expression. */
  private Apply asCall(Global origin, Expr expr) {
    Global name =
        outlined.computeIfAbsent(
            List.of(
                specialiser.isForNativeCode(), Skeleton.of(List.of(), expr, leaf -> null).key()),
            unused -> (Global) definitions.outline(specialiser.stemFor(origin), expr).function());
    return Dummy.call(name, Trees.freeVariables(expr));
  }
}
