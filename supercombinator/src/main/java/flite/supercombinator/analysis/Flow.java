package flite.supercombinator.analysis;

import static java.util.Objects.requireNonNull;

import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Frozen;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Real;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Signature;
import flite.core.Signature.Effect;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.core.WordSize;
import flite.supercombinator.analysis.FlowGraph.Edge;
import flite.supercombinator.analysis.FlowGraph.Part;
import flite.supercombinator.analysis.FlowGraph.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for the whole program, what each variable may hold: which kinds of value, whether it may
 * still be a thunk, and whether output may hide in it.
 *
 * <p>F-lite has no types, so this is what lets a check or an evaluation be left out, and what tells
 * the optimiser which evaluations must keep their order.
 *
 * <p>Expects supercombinators in which no two definitions share a variable. Assumes that a {@link
 * Cheap} let is computed at once whenever its variables hold integers, so whoever relies on {@link
 * Facts#mayBeThunk} must see to that.
 */
public final class Flow {
  private final Program program;
  private final boolean hasWidePool;
  private final CallGraph calls;
  private final Constants constants;
  private final FlowGraph graph = new FlowGraph();
  private final Map<Var, Place> variables = new HashMap<>();
  private final Map<Global, Place> results = new HashMap<>();
  private final Map<Global, List<Place>> closures = new HashMap<>();
  private final Map<Var, List<Var>> joinParameters = new HashMap<>();

  /** Whatever is thrown anywhere may be caught anywhere. */
  private final Place thrown = graph.place();

  /** By the binder of each case. */
  private final Map<Var, Place> scrutinees = new HashMap<>();

  /** For each let, the result that its body gives. */
  private final Map<Var, Place> contexts = new HashMap<>();

  private Map<Place, Integer> tailCycles = Map.of();

  public Flow(Program program) {
    this.program = program;
    this.hasWidePool = program.pool().stream().anyMatch(this::isWide);
    this.calls = new CallGraph(program);
    this.constants = new Constants(program, calls);
    for (Definition each : program.definitions().values()) {
      each.parameters().forEach(this::place);
      gives(each.body(), result(each.name()));
    }
    constants.shared().forEach(name -> result(name).facts.add(Facts.THUNK));
    graph.solve();
  }

  public CallGraph callGraph() {
    return calls;
  }

  public Constants constants() {
    return constants;
  }

  public Facts of(Var variable) {
    return requireNonNull(variables.get(variable), variable.name()).facts;
  }

  /** Whether this is an atom that may not have been evaluated yet. */
  public boolean mayBeThunk(Expr expr) {
    return expr instanceof Var variable
        ? of(variable).mayBeThunk()
        : expr instanceof Global name && constants.shared().contains(name);
  }

  /** Returns the variables of a {@link Cheap} expression that may not hold integers. */
  public List<Var> doubtfulIn(Expr cheap) {
    return Trees.freeVariables(cheap).stream()
        .filter(each -> of(each).mayBeThunk() || !of(each).isSurely(Kind.INTEGER))
        .toList();
  }

  public Facts ofResult(Global name) {
    return requireNonNull(results.get(name), name.name()).facts;
  }

  public Facts ofScrutinee(Case match) {
    return requireNonNull(scrutinees.get(match.binder())).facts;
  }

  /**
   * Whether the body of this variable's let may end by evaluating it, and its value by coming back
   * to that let. Such a loop runs in constant stack only as long as the variable stays lazy.
   */
  public boolean closesTailLoop(Var variable) {
    return shareTailCycle(variables.get(variable), contexts.get(variable));
  }

  /** The same for an argument, and the function that it is passed to. */
  public boolean closesTailLoop(Var argument, Global function) {
    return shareTailCycle(variables.get(argument), results.get(function));
  }

  private boolean shareTailCycle(@Nullable Place one, @Nullable Place other) {
    if (tailCycles.isEmpty()) {
      tailCycles = graph.tailCycles();
    }
    return Objects.equals(tailCycles.get(one), tailCycles.get(other));
  }

  /** Records that evaluating {@code target} is evaluating {@code expr}. */
  private void gives(Expr expr, Place target) {
    Place value =
        switch (expr.form()) {
          case VAR, GLOBAL, LITERAL, REAL -> atom(expr);
          case TABLE -> table((Table) expr);
          case FROZEN -> frozen(((Frozen) expr).value(), graph.place());
          case CONSTRUCT -> construct((Construct) expr, target);
          case OPERATION -> operation((Operation) expr);
          case APPLY -> apply((Apply) expr);
          case LET -> let((Let) expr, target);
          case LET_REC -> letRec((LetRec) expr, target);
          case CASE -> match((Case) expr, target);
          case JOIN -> join((Join) expr, target);
          case JUMP -> jump((Jump) expr, target);
          case FAIL -> target;
          case LAMBDA -> throw new IllegalArgumentException("lambdas are lifted first");
        };
    if (value != target) {
      graph.link(value, Edge.TAIL, target);
    }
  }

  private Place let(Let let, Place target) {
    Place place = place(let.variable());
    contexts.put(let.variable(), target);
    if (let.value().isAtom()) {
      store(let.value(), place);
    } else if (Cheap.onIntegers(let.value())) {
      gives(let.value(), place);
      Trees.freeVariables(let.value()).forEach(v -> graph.link(place(v), Edge.SPECULATES, place));
    } else {
      suspend(let.variable(), let.value());
    }
    gives(let.body(), target);
    return target;
  }

  private Place letRec(LetRec let, Place target) {
    let.bindings().forEach(each -> suspend(each.variable(), each.value()));
    gives(let.body(), target);
    return target;
  }

  private void suspend(Var variable, Expr value) {
    gives(value, place(variable));
    if (!program.isAllocation(value)) {
      place(variable).facts.add(variable.isPinned() ? Facts.THUNK | Facts.SELECTOR : Facts.THUNK);
    }
  }

  private Place match(Case match, Place target) {
    Place scrutinee = atomOrResult(match.scrutinee());
    scrutinees.put(match.binder(), scrutinee);
    graph.link(scrutinee, Edge.RUNS, target);
    Place binder = place(match.binder());
    switch (match.expected()) {
      case ANY -> graph.link(scrutinee, Edge.VALUE, binder);
      case CONSTRUCTOR -> graph.link(scrutinee, Edge.CHECKED, binder);
      case INTEGER -> {
        binder.facts.add(Facts.INTEGER);
        graph.link(scrutinee, Edge.NUMBER, binder);
      }
      case REAL -> binder.facts.add(Facts.REAL);
    }
    for (Alternative alternative : match.alternatives()) {
      if (alternative.pattern() instanceof Constructor constructor) {
        for (int i = 0; i < constructor.arity(); i++) {
          Place field = field(binder, constructor, i);
          graph.link(field, Edge.ALIAS, place(alternative.fields().get(i)));
        }
      }
    }
    Trees.branches(match).forEach(branch -> gives(branch, target));
    return target;
  }

  private Place atomOrResult(Expr expr) {
    if (expr.isAtom()) {
      return atom(expr);
    }
    Place result = graph.place();
    gives(expr, result);
    return result;
  }

  private Place join(Join join, Place target) {
    joinParameters.put(join.label(), join.parameters());
    join.parameters().forEach(this::place);
    gives(join.target(), target);
    gives(join.body(), target);
    return target;
  }

  private Place jump(Jump jump, Place target) {
    pass(jump.arguments(), requireNonNull(joinParameters.get(jump.label())));
    return target;
  }

  private void pass(List<Expr> arguments, List<Var> parameters) {
    for (int i = 0; i < Math.min(arguments.size(), parameters.size()); i++) {
      store(arguments.get(i), place(parameters.get(i)));
    }
  }

  private Place apply(Apply apply) {
    List<Expr> arguments = apply.arguments();
    int known = 0;
    Place function;
    if (apply.function() instanceof Global name && program.definition(name).arity() > 0) {
      Definition callee = program.definition(name);
      pass(arguments, callee.parameters());
      known = Math.min(arguments.size(), callee.arity());
      function = applied(callee, known);
    } else {
      function = atomOrResult(apply.function());
    }
    if (known == arguments.size()) {
      return function;
    }
    Place result = graph.place();
    for (Expr argument : arguments.subList(known, arguments.size())) {
      graph.link(function, Edge.RUNS, result);
      store(argument, graph.part(function, Part.ARGUMENT));
      function = graph.part(function, Part.RESULT);
    }
    graph.link(function, Edge.TAIL, result);
    return result;
  }

  /** Returns the place of a function applied to its first {@code count} arguments. */
  private Place applied(Definition function, int count) {
    if (count == function.arity()) {
      return result(function.name());
    }
    List<Place> byMissing = closures.computeIfAbsent(function.name(), name -> new ArrayList<>());
    while (byMissing.size() < function.arity() - count) {
      int given = function.arity() - byMissing.size() - 1;
      Place closure = graph.place();
      closure.facts.add(Facts.lacking(function.arity() - given));
      graph.link(
          graph.part(closure, Part.ARGUMENT), Edge.ALIAS, place(function.parameters().get(given)));
      graph.link(applied(function, given + 1), Edge.TAIL, graph.part(closure, Part.RESULT));
      byMissing.add(closure);
    }
    return byMissing.get(function.arity() - count - 1);
  }

  private Place construct(Construct construct, Place place) {
    place.facts.add(construct.constructor());
    for (int i = 0; i < construct.fields().size(); i++) {
      store(construct.fields().get(i), field(place, construct.constructor(), i));
    }
    return place;
  }

  /** Records that a place may hold an atom. A large table has many, so none gets its own place. */
  private void store(Expr atom, Place place) {
    if (atom instanceof Literal literal) {
      place.facts.add(Facts.INTEGER | (isWide(literal.value()) ? Facts.WIDE : 0));
    } else if (atom instanceof Real) {
      place.facts.add(Facts.REAL);
    } else if (atom instanceof Construct construct) {
      construct(construct, place);
    } else {
      graph.link(atom(atom), Edge.ALIAS, place);
    }
  }

  /** Adds a tree to a place. The elements of a list share one, so a long list needs few. */
  private Place frozen(Expr tree, Place place) {
    Expr rest = tree;
    if (tree instanceof Construct list && list.constructor().equals(Constructor.CONS)) {
      graph.link(place, Edge.ALIAS, field(place, Constructor.CONS, 1));
    }
    while (rest instanceof Construct data) {
      Constructor constructor = data.constructor();
      boolean isCell = constructor.equals(Constructor.CONS);
      place.facts.add(constructor);
      for (int i = 0; i < (isCell ? 1 : constructor.arity()); i++) {
        frozen(data.fields().get(i), field(place, constructor, i));
      }
      if (!isCell) {
        return place;
      }
      rest = data.fields().get(1);
    }
    if (rest instanceof Table table) {
      graph.link(table(table), Edge.ALIAS, place);
    } else {
      store(rest, place);
    }
    return place;
  }

  private Place table(Table table) {
    Place list = graph.place();
    list.facts.add(Constructor.CONS);
    field(list, Constructor.CONS, 0).facts.add(Facts.INTEGER);
    Place rest = field(list, Constructor.CONS, 1);
    rest.facts.add(Constructor.NIL);
    if (!constants.isData(table)) {
      rest.facts.add(Facts.THUNK);
    }
    graph.link(list, Edge.ALIAS, rest);
    return list;
  }

  /** Whether an integer needs a box on some target that the program must suit. */
  public boolean isWide(long value) {
    return program.isTyped()
        && !(program.wordSize() == WordSize.BITS_64 ? WordSize.BITS_64 : WordSize.BITS_32)
            .fits(value);
  }

  /** Whether an atom or an operation may be an integer that needs a box. */
  public boolean mayBeWide(Expr simple) {
    if (simple instanceof Var variable) {
      return of(variable).mayBeWide();
    }
    return simple instanceof Operation it
        ? mayGiveWide(it)
        : !(simple instanceof Literal literal) || isWide(literal.value());
  }

  /** Whether an operation gives an integer that may need a box. */
  public boolean mayGiveWide(Operation operation) {
    if (!program.isTyped() || operation.signature().result() != Representation.INTEGER) {
      return false;
    }
    Predicate<Expr> isBound =
        each -> each instanceof Literal it && it.value() >= 0 && !isWide(it.value());
    return switch (operation.primitive()) {
      case AND -> operation.operands().stream().noneMatch(isBound);
      case MOD, REM, REM_UNSIGNED -> !isBound.test(operation.operands().get(1));
      case POOLED -> hasWidePool;
      default -> !operation.primitive().givesSmall();
    };
  }

  private Place operation(Operation operation) {
    Signature signature = operation.signature();
    Place place = graph.place();
    place.facts.add(signature.result());
    place.facts.add(mayGiveWide(operation) ? Facts.WIDE : 0);
    List<Expr> operands = operation.operands();
    int element = signature.operands().indexOf(Representation.LAZY);
    if (operation.primitive() == Primitive.THROW) {
      store(operands.get(0), thrown);
    } else if (operation.primitive() == Primitive.ATTEMPT) {
      place.facts.add(Constructor.NIL);
      graph.link(thrown, Edge.VALUE, place);
    } else if (element >= 0) {
      store(
          operands.get(element),
          graph.part(signature.allocates() ? place : atom(operands.get(0)), Part.ELEMENT));
    } else if (signature.result() == Representation.CELL) {
      graph.link(
          graph.part(atom(operands.get(0)), Part.ELEMENT),
          Edge.ALIAS,
          field(place, Constructor.CONS, 0));
    }
    if (signature.effect() == Effect.ORDERED) {
      place.facts.add(Facts.EFFECT);
    }
    return place;
  }

  private Place atom(Expr atom) {
    if (atom instanceof Var variable) {
      return place(variable);
    }
    if (atom instanceof Global name) {
      return applied(program.definition(name), 0);
    }
    Place place = graph.place();
    store(atom, place);
    return place;
  }

  private Place field(Place whole, Constructor constructor, int index) {
    return graph.part(whole, new Part(constructor.number(), index));
  }

  private Place place(Var variable) {
    return variables.computeIfAbsent(variable, unused -> graph.place());
  }

  private Place result(Global name) {
    return results.computeIfAbsent(name, unused -> graph.place());
  }
}
