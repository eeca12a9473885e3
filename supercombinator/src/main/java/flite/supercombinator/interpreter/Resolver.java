package flite.supercombinator.interpreter;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Frozen;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Real;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Pattern;
import flite.core.Program;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.supercombinator.interpreter.Value.Closure;
import flite.supercombinator.interpreter.Value.Data;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns Core into {@link Instruction}s: gives each variable a slot, marks off what is suspended as
 * a {@link Procedure}, and spells out the order in which operands are evaluated.
 *
 * <pre>a + f b   ==>   case a of x -> case f b of y -> x + y</pre>
 */
final class Resolver {
  private final Map<Global, Closure> globals = new HashMap<>();
  private final Map<Var, JoinPoint> joinPoints = new HashMap<>();

  /** The binders that name checked operands, such as {@code x} and {@code y} above. */
  private final Set<Var> checkedOperands = new HashSet<>();

  private Resolver() {}

  /** Returns code that evaluates the program's entry. */
  static Instruction resolve(Program program) {
    Resolver resolver = new Resolver();
    for (Definition definition : program.definitions().values()) {
      Closure closure = resolver.global(definition.name());
      Procedure block = resolver.block(definition.parameters(), definition.body(), null);
      closure.block = block;
      closure.frame = new Object[block.frameSize];
    }
    return new Instruction.Constant(resolver.global(program.entry()));
  }

  private Closure global(Global name) {
    return globals.computeIfAbsent(name, unused -> new Closure());
  }

  /** Returns code that evaluates {@code expr}. */
  private Instruction strict(Expr expr, FrameLayout scope) {
    return switch (expr.form()) {
      case VAR -> new Instruction.Slot(scope.read((Var) expr));
      case GLOBAL -> new Instruction.Constant(global((Global) expr));
      case LITERAL -> new Instruction.Constant(((Literal) expr).value());
      case REAL -> new Instruction.Constant(Double.doubleToRawLongBits(((Real) expr).value()));
      case TABLE -> new Instruction.Table(((Table) expr).values());
      case FROZEN -> construct(((Frozen) expr).value(), scope);
      case CONSTRUCT -> construct((Construct) expr, scope);
      case OPERATION -> operation((Operation) expr, scope);
      case APPLY -> {
        Apply apply = (Apply) expr;
        yield new Instruction.Apply(
            strict(apply.function(), scope), lazy(apply.arguments(), scope));
      }
      case LAMBDA -> closure(expr, scope);
      case LET -> let((Let) expr, scope);
      case LET_REC -> letRec((LetRec) expr, scope);
      case CASE -> match((Case) expr, scope);
      case JOIN -> join((Join) expr, scope);
      case JUMP -> jump((Jump) expr, scope);
      case FAIL -> new Instruction.Fail(((Fail) expr).message());
    };
  }

  /** Returns code that suspends each expression. Only a flat constructor is built at once. */
  private Instruction[] lazy(List<Expr> exprs, FrameLayout scope) {
    Instruction[] codes = new Instruction[exprs.size()];
    for (int i = 0; i < codes.length; i++) {
      Expr expr = exprs.get(i);
      boolean flat = expr instanceof Construct it && it.fields().stream().allMatch(Expr::isAtom);
      codes[i] = flat || expr.isAtom() ? strict(expr, scope) : closure(expr, scope);
    }
    return codes;
  }

  private Procedure closure(Expr expr, FrameLayout scope) {
    return expr instanceof Lambda lambda
        ? block(lambda.parameters(), lambda.body(), scope)
        : block(List.of(), expr, scope);
  }

  private Procedure block(List<Var> parameters, Expr body, @Nullable FrameLayout outer) {
    FrameLayout scope = new FrameLayout(outer);
    scope.bind(parameters);
    return scope.finish(parameters.size(), strict(body, scope));
  }

  private Instruction construct(Construct construct, FrameLayout scope) {
    return construct.isAtom()
        ? new Instruction.Constant(new Data(construct.constructor()))
        : new Instruction.Construct(construct.constructor(), lazy(construct.fields(), scope));
  }

  private Instruction operation(Operation operation, FrameLayout scope) {
    return isReady(operation)
        ? new Instruction.Operate(operation.primitive(), lazy(operation.operands(), scope))
        : strict(checkOperands(operation, ready -> ready), scope);
  }

  private boolean isReady(Operation operation) {
    List<Expr> operands = operation.operands();
    return IntStream.range(0, operands.size())
        .allMatch(
            i ->
                isChecked(operands.get(i))
                    || operation.signature().operands().get(i) == Representation.LAZY);
  }

  private boolean isChecked(Expr operand) {
    return operand.isNumber()
        || (operand instanceof Var variable && checkedOperands.contains(variable));
  }

  /** Evaluates the operands from the left, and then hands the operation on their values on. */
  private Expr checkOperands(Operation operation, Function<Operation, Expr> use) {
    return operation.evaluatingOperands(
        this::isChecked,
        ready -> {
          ready.operands().stream()
              .filter(each -> !operation.operands().contains(each))
              .forEach(each -> checkedOperands.add((Var) each));
          return use.apply(ready);
        });
  }

  private Instruction let(Let let, FrameLayout scope) {
    Instruction[] value = lazy(List.of(let.value()), scope);
    int[] slot = scope.bind(List.of(let.variable()));
    Instruction body = strict(let.body(), scope);
    scope.release(slot);
    return new Instruction.Bind(Instruction.Form.BIND, slot, value, body);
  }

  private Instruction letRec(LetRec let, FrameLayout scope) {
    int[] slots = scope.bind(Lists.transform(let.bindings(), Binding::variable));
    Instruction[] values =
        Trees.map(let.bindings(), b -> closure(b.value(), scope)).toArray(new Instruction[0]);
    Instruction body = strict(let.body(), scope);
    scope.release(slots);
    return new Instruction.Bind(Instruction.Form.BIND_RECURSIVELY, slots, values, body);
  }

  private Instruction match(Case match, FrameLayout scope) {
    if (match.scrutinee() instanceof Operation operation && !isReady(operation)) {
      return strict(checkOperands(operation, match::withScrutinee), scope);
    }
    return new Instruction.Match(strict(match.scrutinee(), scope), branches(match, scope));
  }

  private Choice branches(Case match, FrameLayout scope) {
    List<Alternative> alternatives = new ArrayList<>(match.alternatives());
    alternatives.sort(comparingLong(Resolver::key));
    long[] keys = new long[alternatives.size()];
    int[][] fields = new int[keys.length][];
    Instruction[] bodies = new Instruction[keys.length];

    BitSet earlier = scope.swapReads(new BitSet());
    int[] binder = scope.bind(List.of(match.binder()));
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(alternatives.get(i));
      fields[i] = scope.bind(alternatives.get(i).fields());
      bodies[i] = strict(alternatives.get(i).body(), scope);
      scope.release(fields[i]);
    }
    Instruction fallback = strict(match.fallback(), scope);
    scope.release(binder);
    BitSet live = scope.swapReads(earlier);
    scope.readAll(live);
    return new Choice(
        match.expected(), binder[0], keys, fields, bodies, fallback, live.stream().toArray());
  }

  private static long key(Alternative alternative) {
    return alternative.pattern() instanceof Constructor constructor
        ? constructor.number()
        : ((Pattern.Equals) alternative.pattern()).value();
  }

  /** The parameters keep their slots throughout the body, so no jump overwrites what it reads. */
  private Instruction join(Join join, FrameLayout scope) {
    BitSet earlier = scope.swapReads(new BitSet());
    int[] parameters = scope.bind(join.parameters());
    Instruction target = strict(join.target(), scope);
    BitSet live = scope.swapReads(earlier);
    for (int parameter : parameters) {
      live.clear(parameter);
    }
    joinPoints.put(join.label(), new JoinPoint(parameters, target, live));
    Instruction body = strict(join.body(), scope);
    scope.release(parameters);
    return body;
  }

  private Instruction jump(Jump jump, FrameLayout scope) {
    JoinPoint point = requireNonNull(joinPoints.get(jump.label()), jump.label().name());
    scope.readAll(point.live);
    return new Instruction.Bind(
        Instruction.Form.BIND, point.parameters, lazy(jump.arguments(), scope), point.target);
  }

  private static final class JoinPoint {
    final int[] parameters;
    final Instruction target;
    final BitSet live;

    JoinPoint(int[] parameters, Instruction target, BitSet live) {
      this.parameters = parameters;
      this.target = target;
      this.live = live;
    }
  }
}
