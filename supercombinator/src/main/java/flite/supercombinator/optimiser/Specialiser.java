package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Provenance;
import flite.core.Trees;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.lift.NewDefinitions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a copy of a function for calls whose arguments have a certain shape, and redirects those
 * calls to it. A {@link Strategy} chooses the shapes.
 *
 * <pre>
 * map (add k) xs   ==>   map#1 k xs
 * map#1 k xs = let f = add k in (the body of map)
 * </pre>
 *
 * The copy is simplified, and then its own calls are treated likewise. A recursive call has the
 * same shape, and so becomes a call of the copy. Expects supercombinator form.
 */
final class Specialiser {
  /** Copies may add this much to the size of the program, and a sixteenth of what it had. */
  private static final int BUDGET = 3000;

  /** One call in the given program may lead to copies of this size in all. */
  private static final int BUDGET_PER_CALL = 600;

  private static final int LARGEST_ORIGINAL = 600;
  private static final int TINY = 20;
  private static final int MOST_PARAMETERS = 14;
  private static final int DEEPEST_NESTING = 30;

  /** What an argument is made of, but for its parts, which become parameters of the copy. */
  record Shape(Object head, int parts) {
    /** An argument that is passed as it is. */
    static final Shape OPAQUE = new Shape("", 1);

    static Shape of(Expr value) {
      Object head =
          value instanceof Construct data
              ? data.constructor()
              : value instanceof Apply apply ? apply.function() : value;
      return new Shape(head, partsOf(value).size());
    }

    static List<Expr> partsOf(Expr value) {
      return value instanceof Apply apply ? apply.arguments() : Trees.children(value);
    }

    Expr build(List<Var> variables) {
      return head instanceof Constructor constructor
          ? new Construct(constructor, ImmutableList.copyOf(variables))
          : Apply.of((Expr) head, variables);
    }
  }

  /** A call, and what is known where it stands. */
  record Call(Definition callee, List<Expr> arguments, Map<Var, Expr> values, Occurrences uses) {
    /** Returns what an argument was bound to by a let, or found to be by a case. */
    @Nullable Expr valueOf(int position) {
      return arguments.get(position) instanceof Var variable ? values.get(variable) : null;
    }

    /**
     * Whether an argument is bound by a let, and so need not be built if the call does without it.
     */
    boolean isLetBound(int position) {
      return arguments.get(position) instanceof Var variable && uses.isLetBound(variable);
    }

    boolean isOnlyUse(int position) {
      return arguments.get(position) instanceof Var variable && uses.count(variable) == 1;
    }
  }

  /** One kind of specialisation. */
  interface Strategy {
    /** Returns, by position, the constructors and applications that the copy should take in. */
    Map<Integer, Expr> choose(Call call);

    /** Returns the body of a copy, given the values of some of the original's parameters. */
    default Expr body(Definition original, List<Binding> known) {
      return Trees.let(known, original.body());
    }

    /** Whether a copy has turned out to be worth keeping. */
    default boolean keeps(Definition copy, List<Binding> known) {
      return true;
    }

    /** How many times over a function may be copied. */
    int generations();

    /**
     * Whether a copy should also take the arguments that a call passes to the function's result.
     */
    default boolean takesExtraArguments() {
      return false;
    }
  }

  /** What a copy is made of, and what it is named after. */
  private record Key(Global function, List<Shape> shapes, String stem) {
    int parameters() {
      return shapes.stream().mapToInt(Shape::parts).sum();
    }
  }

  private final Program program;
  private final Goal goal;
  private final CallGraph graph;
  private final NewDefinitions definitions;
  private final Unfoldings unfoldings;
  private final Strategy strategy;
  private final Map<Key, Optional<Global>> copies = new HashMap<>();
  private final Map<Object, Integer> generations = new HashMap<>();
  private final Map<Global, Global> origins = new HashMap<>();

  /** The definition of the given program for which copies are now being made. */
  private Global client;

  private int budget;
  private int reserve;
  private int nesting;

  private Specialiser(Program program, Goal goal, Function<Specialiser, Strategy> strategy) {
    this.goal = goal;
    this.graph = new CallGraph(program);
    this.program = program;
    this.client = program.entry();
    this.definitions = new NewDefinitions(program);
    this.unfoldings = new Unfoldings(definitions, Unfoldings.Policy.FOR_SPEED, program.opaque());
    this.budget = BUDGET + Size.of(program) / 16;
    this.strategy = strategy.apply(this);
  }

  static Program run(Program program, Goal goal, Function<Specialiser, Strategy> strategy) {
    Specialiser pass = new Specialiser(program, goal, strategy);
    for (Definition each : pass.graph.calleesFirst()) {
      if (!pass.graph.isLoopBreaker(each.name())) {
        pass.unfoldings.offer(each, 0);
      }
    }
    List<Definition> rewritten = Trees.map(pass.graph.calleesFirst(), pass::serve);
    rewritten.forEach(pass.definitions::put);
    return CallGraph.prune(pass.definitions.program());
  }

  NewDefinitions definitions() {
    return definitions;
  }

  Program program() {
    return program;
  }

  /** Returns the function of the given program that this is a copy of, or that it is. */
  Global originOf(Global name) {
    return origins.getOrDefault(name, name);
  }

  boolean isCopy(Global name) {
    return generations.containsKey(name);
  }

  boolean isForNativeCode() {
    return program.provenance().keeps(client);
  }

  boolean mayCopy(Global function) {
    return !program.opaque().contains(function) && program.provenance().letsMove(function, client);
  }

  /**
   * Returns what to name a copy of a function after. One that is made for marked code takes in some
   * of its work, and so must count as a part of it.
   */
  String stemFor(Global function) {
    Provenance provenance = program.provenance();
    return isForNativeCode() && !provenance.keeps(function)
        ? provenance.rootOf(client).orElseThrow().name() + "." + function.name()
        : function.name();
  }

  private Definition serve(Definition definition) {
    client = definition.name();
    return redirectCalls(definition);
  }

  private Definition redirectCalls(Definition definition) {
    Occurrences uses = new Occurrences(definition.body());
    return definition.withBody(
        new Occurrences(redirect(uses.body(), new HashMap<>(), uses)).body());
  }

  private Expr redirect(Expr expr, Map<Var, Expr> values, Occurrences uses) {
    if (expr instanceof Let let) {
      if (let.value() instanceof Let inner
          && uses.count(inner.variable()) == 1
          && !inner.variable().isPinned()) {
        // This shows the call under its arguments. The simplifier moves them back.
        Let outer = new Let(let.variable(), inner.body(), let.body());
        return redirect(new Let(inner.variable(), inner.value(), outer), values, uses);
      }
      Expr value = redirect(let.value(), values, uses);
      values.put(let.variable(), value);
      return new Let(let.variable(), value, redirect(let.body(), values, uses));
    }
    if (expr instanceof Case match) {
      Expr scrutinee = redirect(match.scrutinee(), values, uses);
      List<Alternative> alternatives = new ArrayList<>();
      for (Alternative each : match.alternatives()) {
        if (each.pattern() instanceof Constructor constructor) {
          values.put(
              match.binder(), new Construct(constructor, ImmutableList.copyOf(each.fields())));
        }
        alternatives.add(each.withBody(redirect(each.body(), values, uses)));
        values.remove(match.binder());
      }
      Expr fallback = redirect(match.fallback(), values, uses);
      return new Case(
          scrutinee,
          match.binder(),
          match.expected(),
          ImmutableList.copyOf(alternatives),
          fallback);
    }
    if (expr instanceof Apply apply
        && definitions.isFunction(apply.function())
        && mayCopy((Global) apply.function())) {
      Call call =
          new Call(
              definitions.definition((Global) apply.function()), apply.arguments(), values, uses);
      return redirect(call).map(better -> redirect(better, values, uses)).orElse(apply);
    }
    return Trees.mapChildren(expr, child -> redirect(child, values, uses));
  }

  private Optional<Expr> redirect(Call call) {
    Definition callee = call.callee();
    Map<Integer, Expr> chosen = strategy.choose(call);
    int given = call.arguments().size();
    int taken = strategy.takesExtraArguments() ? Math.max(given, callee.arity()) : callee.arity();
    if (chosen.isEmpty() && taken == callee.arity()) {
      return Optional.empty();
    }
    List<Shape> shapes = new ArrayList<>(Collections.nCopies(taken, Shape.OPAQUE));
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < given; i++) {
      Expr value = chosen.get(i);
      if (value != null) {
        shapes.set(i, Shape.of(value));
      }
      arguments.addAll(value != null ? Shape.partsOf(value) : List.of(call.arguments().get(i)));
    }
    Key key = new Key(callee.name(), shapes, stemFor(callee.name()));
    return copy(key).map(name -> Dummy.apply(name, key.parameters(), arguments));
  }

  private Optional<Global> copy(Key key) {
    Optional<Global> known = copies.get(key);
    if (known != null) {
      return known;
    }
    Definition original = definitions.definition(key.function());
    int generation =
        1
            + generations.getOrDefault(key.function(), 0)
            + key.shapes().stream()
                .mapToInt(shape -> generations.getOrDefault(shape.head(), 0))
                .max()
                .orElse(0);

    if (nesting == 0) {
      reserve = Math.max(0, budget - BUDGET_PER_CALL);
    }
    if (budget <= reserve
        || nesting >= DEEPEST_NESTING
        || generation > strategy.generations()
        || key.parameters() > Math.max(MOST_PARAMETERS, original.arity())
        || Size.of(original.body()) > LARGEST_ORIGINAL
        || (goal == Goal.SIZE && !isCheapToCopy(key))) {
      return Optional.empty();
    }
    Global name = definitions.name(key.stem());
    copies.put(key, Optional.of(name));
    generations.put(name, generation);
    origins.put(name, originOf(key.function()));
    nesting++;
    Optional<Global> result =
        define(name, original, key.shapes()) ? Optional.of(name) : Optional.empty();
    nesting--;
    copies.put(key, result);
    return result;
  }

  /** Whether what a copy is made of is tiny, or has no other use and so will go. */
  private boolean isCheapToCopy(Key key) {
    return Stream.concat(Stream.of(key.function()), key.shapes().stream().map(Shape::head))
        .allMatch(part -> !(part instanceof Global name) || isCheapToCopy(name));
  }

  private boolean isCheapToCopy(Global name) {
    return graph.callers(name).stream().filter(caller -> !caller.equals(name)).count() <= 1
        || Size.of(definitions.definition(name).body()) <= TINY;
  }

  /** Returns whether the copy is worth keeping. */
  private boolean define(Global name, Definition original, List<Shape> shapes) {
    List<Var> parameters = new ArrayList<>();
    List<Var> extra = new ArrayList<>();
    List<Binding> known = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      Var parameter = i < original.arity() ? original.parameters().get(i) : new Var("eta");
      Shape shape = shapes.get(i);
      if (shape.equals(Shape.OPAQUE)) {
        parameters.add(parameter);
      } else {
        List<Var> parts = Trees.map(Collections.nCopies(shape.parts(), parameter.name()), Var::new);
        parameters.addAll(parts);
        known.add(new Binding(parameter, shape.build(parts)));
      }
      if (i >= original.arity()) {
        extra.add(parameter);
      }
    }

    Expr body = Apply.of(strategy.body(original, known), extra);
    Definition copy = simplify(new Definition(name, Dummy.parameters(parameters), body));
    copy = simplify(copy);
    copy = simplify(copy.withBody(Sinker.sink(copy.body())));
    budget -= Size.of(copy.body());
    definitions.put(copy);
    copy = redirectCalls(copy);
    definitions.put(copy);
    return strategy.keeps(copy, known);
  }

  private Definition simplify(Definition definition) {
    return new Simplifier(unfoldings, program, definition).simplify();
  }
}
