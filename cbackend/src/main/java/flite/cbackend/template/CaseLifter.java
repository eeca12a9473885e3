package flite.cbackend.template;

import static flite.core.Trees.concat;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import flite.cbackend.template.Body.Choose;
import flite.cbackend.template.Body.Compute;
import flite.cbackend.template.Body.Constructors;
import flite.cbackend.template.Body.Ending;
import flite.cbackend.template.Body.Fence;
import flite.cbackend.template.Body.Spine;
import flite.cbackend.template.Body.Value;
import flite.cbackend.template.Body.Wanted;
import flite.cbackend.template.Node.Fun;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pattern;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.supercombinator.analysis.Selector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Lifts every alternative, join point and suspended case to a supercombinator of its own, so that
 * no body has a branch left.
 *
 * <pre>
 * rev acc xs = case xs of            rev acc xs = xs revNil acc
 *   Nil -> acc                 ==>   revNil _ acc = acc
 *   Cons y ys -> rev (y:acc) ys      revCons y ys _ acc = rev (y:acc) ys
 * </pre>
 *
 * Expects the last pass's output: no lambdas, and operands that are evaluated already.
 */
final class CaseLifter {
  private final TemplateProgram target;
  private final TopLevel globals;
  private final Map<Var, JoinPoint> joinPoints = new HashMap<>();
  private final Map<Primitive, Fun> primitives = new EnumMap<>(Primitive.class);

  /** The variables that hold the tag of an operand. */
  private final Set<Expr> tags = new HashSet<>();

  /** The name of the definition that is being lifted. */
  private String owner = "";

  private KnownVariables known = new KnownVariables();

  private record JoinPoint(Fun code, ImmutableList<Node> captured) {}

  private CaseLifter(Program program, TemplateProgram target) {
    this.target = target;
    this.globals = new TopLevel(program, target);
  }

  /** Fills in the target, and returns the node that runs the program. */
  static Node lift(Program program, TemplateProgram target) {
    CaseLifter lifter = new CaseLifter(program, target);
    lifter.globals.code().forEach(lifter::define);
    return lifter.globals.node(program.entry());
  }

  private void define(int number, Definition definition) {
    owner = definition.name().name();
    known = new KnownVariables();
    Body body = body(definition.parameters(), definition.body());
    target.define(number, new Supercombinator("", definition.parameters(), false, body));
  }

  private Body body(List<Var> parameters, Expr expr) {
    return body(parameters, out -> tail(expr, out));
  }

  private Body body(List<Var> parameters, Function<BodyBuilder, Ending> content) {
    known.bindAll(parameters);
    BodyBuilder out = new BodyBuilder();
    return out.end(content.apply(out));
  }

  private Ending tail(Expr expr, BodyBuilder out) {
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, TABLE, CONSTRUCT, APPLY -> spine(application(expr, out));
      case REAL -> throw new IllegalArgumentException("this machine runs only F-lite");
      case LET, LET_REC -> tail(bind(expr, out), out);
      case FAIL -> new Body.Fault(((Fail) expr).message());
      case CASE -> match((Case) expr, out);
      case OPERATION -> {
        Var result = new Var("result");
        yield match(Case.strict(expr, result, Kind.ANY, result), out);
      }
      case JOIN -> {
        Join join = (Join) expr;
        Body body = body(join.parameters(), join.target());
        ImmutableList<Node> call = close("a join point", join.parameters(), body);
        joinPoints.put(
            join.label(), new JoinPoint((Fun) call.get(0), call.subList(1, call.size())));
        yield tail(join.body(), out);
      }
      case JUMP -> {
        JoinPoint point = requireNonNull(joinPoints.get(((Jump) expr).label()));
        List<Node> call = concat(List.of(point.code()), nodes(((Jump) expr).arguments(), out));
        yield spine(concat(call, point.captured()));
      }
      case LAMBDA, FROZEN ->
          throw new IllegalArgumentException(expr.form() + " is left in " + owner);
    };
  }

  /** Builds what a let binds, and returns its body. */
  private Expr bind(Expr expr, BodyBuilder out) {
    if (expr instanceof Let let) {
      known.alias(let.variable(), suspend(let.variable(), let.value(), out));
      return let.body();
    }
    LetRec group = (LetRec) expr;
    group.bindings().forEach(binding -> known.bind(binding.variable()));
    for (Binding binding : group.bindings()) {
      // A lone variable would be an indirection, and a circle of those has no black hole.
      Expr value = hoistLets(binding.value(), out);
      out.allocate(binding.variable(), isNode(value) ? thunk(value) : application(value, out));
    }
    return group.body();
  }

  /** Returns a node that stands for a value without evaluating it. */
  private Node suspend(Var name, Expr value, BodyBuilder out) {
    Expr rest = hoistLets(value, out);
    if (isNode(rest)) {
      return rest instanceof Var variable ? known.node(variable) : globals.node(rest);
    }
    return out.allocate(known.bind(name), application(rest, out));
  }

  /** Builds the lets round a plain application along with it, which needs no further code. */
  private Expr hoistLets(Expr value, BodyBuilder out) {
    Expr inner = value;
    while (inner instanceof Let let) {
      inner = let.body();
    }
    if (!isPlain(inner)) {
      return value;
    }
    while (value instanceof Let) {
      value = bind(value, out);
    }
    return value;
  }

  private static boolean isNode(Expr expr) {
    return expr instanceof Var || TopLevel.isFixed(expr);
  }

  private static boolean isPlain(Expr expr) {
    return isNode(expr) || expr instanceof Construct || expr instanceof Apply;
  }

  private ImmutableList<Node> nodes(List<? extends Expr> exprs, BodyBuilder out) {
    return Trees.map(exprs, expr -> suspend(new Var("argument"), expr, out));
  }

  /** Returns the nodes, head first, that evaluate an expression. */
  private ImmutableList<Node> application(Expr expr, BodyBuilder out) {
    if (isNode(expr)) {
      return nodes(List.of(expr), out);
    }
    if (expr instanceof Construct it) {
      return concat(List.of(target.node(it.constructor())), nodes(it.fields(), out));
    }
    if (expr instanceof Apply it) {
      return concat(application(it.function(), out), nodes(it.arguments(), out));
    }
    return PrimitiveCall.of(expr)
        .map(call -> concat(List.of(primitive(call.primitive())), nodes(call.arguments(), out)))
        .orElseGet(() -> thunk(expr));
  }

  private ImmutableList<Node> thunk(Expr expr) {
    ImmutableList<Node> call = close("a suspended value", List.of(), body(List.of(), expr));
    Selector.of(expr)
        .filter(selector -> known.node(selector.subject()) instanceof Node.Local)
        .ifPresent(selector -> target.markSelector((Fun) call.get(0), selector));
    return call;
  }

  private Fun primitive(Primitive primitive) {
    Fun function = primitives.get(primitive);
    if (function == null) {
      String caller = owner;
      owner = "(" + primitive.sourceName() + ")";
      List<Var> parameters = Trees.map(Collections.nCopies(primitive.arity(), "operand"), Var::new);
      Body body = body(parameters, PrimitiveCall.body(primitive, parameters));
      function = (Fun) close("", parameters, body).get(0);
      primitives.put(primitive, function);
      owner = caller;
    }
    return function;
  }

  /**
   * Makes a body a supercombinator that takes its free variables after its parameters. Returns its
   * node, followed by those variables.
   */
  private ImmutableList<Node> close(String role, List<Var> parameters, Body body) {
    ImmutableList<Var> captured = known.inStackOrder(BodyBuilder.freeVariables(body, parameters));
    Fun code =
        target.add(owner, new Supercombinator(role, concat(parameters, captured), false, body));
    return concat(List.of(code), locals(captured));
  }

  private Ending match(Case match, BodyBuilder out) {
    List<Node> scrutinee;
    if (match.scrutinee() instanceof Operation operation) {
      for (int i = 0; i < operation.operands().size(); i++) {
        Expr operand = operation.operands().get(i);
        if (operation.signature().operands().get(i) == Representation.TAG
            && !tags.contains(operand)) {
          return awaitTag(match, operation, i, out);
        }
      }
      scrutinee = List.of(compute(match.binder().fresh(), operation, out));
    } else {
      scrutinee = application(match.scrutinee(), out);
    }
    if (match.expected() == Kind.CONSTRUCTOR) {
      return matchConstructor(match, scrutinee, out);
    }
    boolean isReady =
        scrutinee.size() == 1
            && (known.isInteger(scrutinee.get(0))
                || (match.expected() == Kind.ANY && match.scrutinee() instanceof Operation));
    if (isReady) {
      known.alias(match.binder(), scrutinee.get(0));
      return matchInteger(match, out);
    }
    Value wanted = match.expected() == Kind.INTEGER ? Value.INTEGER : Value.ANYTHING;
    return await(scrutinee, wanted, match.binder(), next -> matchInteger(match, next));
  }

  /** Has the evaluator find the tag of an operand, and goes on with that in the operand's place. */
  private Ending awaitTag(Case match, Operation operation, int position, BodyBuilder out) {
    Var tag = new Var("tag");
    tags.add(tag);
    List<Expr> operands = new ArrayList<>(operation.operands());
    List<Node> value = nodes(List.of(operands.set(position, tag)), out);
    Expr rest =
        match.withScrutinee(new Operation(operation.primitive(), ImmutableList.copyOf(operands)));
    return await(value, Value.TAG, tag, next -> tail(rest, next));
  }

  private Node compute(Var result, Operation operation, BodyBuilder out) {
    if (operation.signature().result() == Representation.INTEGER) {
      known.markInteger(result);
    }
    ImmutableList<Node> operands = nodes(operation.operands(), out);
    return out.add(new Compute(known.bind(result), operation.primitive(), operands));
  }

  /** Applies a scrutinee to the rest of the body, which the value will swap places with. */
  private Ending await(
      List<Node> scrutinee, Value wanted, Var binder, Function<BodyBuilder, Ending> rest) {
    if (wanted != Value.ANYTHING) {
      known.markInteger(binder);
    }
    Body body = body(List.of(binder), rest);
    return fenced(scrutinee, wanted, close("given " + binder.name(), List.of(binder), body));
  }

  /** Goes on from a case whose binder has its value, and whose alternatives are integers if any. */
  private Ending matchInteger(Case match, BodyBuilder out) {
    if (match.alternatives().isEmpty()) {
      return tail(match.fallback(), out);
    }
    ImmutableList<Body> bodies = Trees.map(Trees.branches(match), it -> body(List.of(), it));
    Set<Var> free = new HashSet<>();
    bodies.forEach(body -> free.addAll(BodyBuilder.freeVariables(body, List.of())));
    ImmutableList<Var> captured = known.inStackOrder(free);
    ImmutableMap.Builder<Long, Node> choices = ImmutableMap.builder();
    for (int i = 0; i < match.alternatives().size(); i++) {
      long value = ((Pattern.Equals) match.alternatives().get(i).pattern()).value();
      Supercombinator code = new Supercombinator("on " + value, captured, false, bodies.get(i));
      choices.put(value, target.add(owner, code));
    }
    Body fallback = bodies.get(bodies.size() - 1);
    Node otherwise = target.add(owner, new Supercombinator("otherwise", captured, false, fallback));
    Node integer = known.node(match.binder());
    Node chosen =
        out.add(new Choose(new Var("chosen"), integer, choices.buildOrThrow(), otherwise));
    return spine(concat(List.of(chosen), locals(captured)));
  }

  private Ending matchConstructor(Case match, List<Node> scrutinee, BodyBuilder out) {
    Var binder = known.bind(match.binder());
    if (scrutinee.size() == 1) {
      known.alias(binder, scrutinee.get(0));
    }
    TreeMap<Integer, Alternative> alternatives = new TreeMap<>();
    for (Alternative each : match.alternatives()) {
      alternatives.put(target.families().number((Constructor) each.pattern()), each);
    }
    Map<Integer, Body> bodies =
        ImmutableMap.copyOf(Maps.transformValues(alternatives, it -> body(it.fields(), it.body())));
    Body fallback = body(List.of(), match.fallback());
    Set<Var> free = BodyBuilder.freeVariables(fallback, List.of());
    alternatives.forEach(
        (number, each) ->
            free.addAll(
                BodyBuilder.freeVariables(requireNonNull(bodies.get(number)), each.fields())));
    if (free.contains(binder)) {
      // Only a value on the heap can be named; the fields alone come back on the stack.
      scrutinee = List.of(out.allocate(binder, ImmutableList.copyOf(scrutinee)));
    }
    ImmutableList<Var> captured = known.inStackOrder(free);
    ImmutableList<Var> frame = concat(List.of(new Var("alternatives")), captured);

    int first = alternatives.isEmpty() ? Families.FIRST_NUMBER : alternatives.firstKey();
    int count = alternatives.isEmpty() ? 0 : alternatives.lastKey() - first + 1;
    Supercombinator otherwise = new Supercombinator("otherwise", frame, true, fallback);
    List<Fun> numbered = new ArrayList<>();
    for (int number = first; number <= first + count; number++) {
      Alternative each = alternatives.get(number);
      Supercombinator code =
          each == null
              ? otherwise
              : new Supercombinator(
                  "on " + ((Constructor) each.pattern()).name(),
                  concat(each.fields(), frame),
                  false,
                  requireNonNull(bodies.get(number)));
      numbered.add(target.add(owner, code));
    }
    return fenced(
        scrutinee,
        new Constructors(first, count),
        concat(numbered.subList(0, 1), locals(captured)));
  }

  private static Ending spine(ImmutableList<Node> nodes) {
    return new Spine(nodes, Optional.empty());
  }

  private static Ending fenced(List<Node> scrutinee, Wanted wanted, List<Node> waiting) {
    return new Spine(concat(scrutinee, waiting), Optional.of(new Fence(scrutinee.size(), wanted)));
  }

  private static ImmutableList<Node> locals(List<Var> variables) {
    return Trees.map(variables, Node.Local::new);
  }
}
