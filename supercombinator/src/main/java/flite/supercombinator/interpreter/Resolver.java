package flite.supercombinator.interpreter;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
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
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Pattern;
import flite.core.Program;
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
import org.jspecify.annotations.Nullable;

/**
 * Turns Core into {@link Code}: gives each variable a slot, marks off what is suspended as a {@link
 * Block}, and spells out the order in which operands are evaluated.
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
  static Code resolve(Program program) {
    Resolver resolver = new Resolver();
    for (Definition definition : program.definitions().values()) {
      Closure closure = resolver.global(definition.name());
      Block block = resolver.block(definition.parameters(), definition.body(), null);
      closure.block = block;
      closure.frame = new Object[block.frameSize];
    }
    return new Code.Constant(resolver.global(program.entry()));
  }

  private Closure global(Global name) {
    return globals.computeIfAbsent(name, unused -> new Closure());
  }

  /** Returns code that evaluates {@code expr}. */
  private Code strict(Expr expr, Scope scope) {
    return switch (expr.form()) {
      case VAR -> new Code.Slot(scope.read((Var) expr));
      case GLOBAL -> new Code.Constant(global((Global) expr));
      case LITERAL -> new Code.Constant(((Literal) expr).value());
      case TABLE -> new Code.Table(((Table) expr).values());
      case CONSTRUCT -> construct((Construct) expr, scope);
      case OPERATION -> operation((Operation) expr, scope);
      case APPLY -> {
        Apply apply = (Apply) expr;
        yield new Code.Apply(strict(apply.function(), scope), lazy(apply.arguments(), scope));
      }
      case LAMBDA -> closure(expr, scope);
      case LET -> let((Let) expr, scope);
      case LET_REC -> letRec((LetRec) expr, scope);
      case CASE -> match((Case) expr, scope);
      case JOIN -> join((Join) expr, scope);
      case JUMP -> jump((Jump) expr, scope);
      case FAIL -> new Code.Fail(((Fail) expr).message());
    };
  }

  /** Returns code that suspends each expression. Only a flat constructor is built at once. */
  private Code[] lazy(List<Expr> exprs, Scope scope) {
    Code[] codes = new Code[exprs.size()];
    for (int i = 0; i < codes.length; i++) {
      Expr expr = exprs.get(i);
      boolean flat = expr instanceof Construct it && it.fields().stream().allMatch(Expr::isAtom);
      codes[i] = flat || expr.isAtom() ? strict(expr, scope) : closure(expr, scope);
    }
    return codes;
  }

  private Block closure(Expr expr, Scope scope) {
    return expr instanceof Lambda lambda
        ? block(lambda.parameters(), lambda.body(), scope)
        : block(List.of(), expr, scope);
  }

  private Block block(List<Var> parameters, Expr body, @Nullable Scope outer) {
    Scope scope = new Scope(outer);
    scope.bind(parameters);
    return scope.finish(parameters.size(), strict(body, scope));
  }

  private Code construct(Construct construct, Scope scope) {
    return construct.isAtom()
        ? new Code.Constant(new Data(construct.constructor()))
        : new Code.Construct(construct.constructor(), lazy(construct.fields(), scope));
  }

  private Code operation(Operation operation, Scope scope) {
    return isReady(operation)
        ? new Code.Operate(operation.primitive(), lazy(operation.operands(), scope))
        : strict(checkOperands(operation, ready -> ready), scope);
  }

  private boolean isReady(Operation operation) {
    return operation.operands().stream().allMatch(this::isChecked);
  }

  private boolean isChecked(Expr operand) {
    return operand instanceof Literal
        || (operand instanceof Var variable && checkedOperands.contains(variable));
  }

  /** Evaluates the operands from the left, and then hands the operation on their values on. */
  private Expr checkOperands(Operation operation, Function<Operation, Expr> use) {
    List<Expr> operands = operation.operands();
    ImmutableList<Expr> values = Trees.map(operands, it -> isChecked(it) ? it : new Var("operand"));
    Expr result = use.apply(new Operation(operation.primitive(), values));
    for (int i = operands.size() - 1; i >= 0; i--) {
      if (values.get(i) instanceof Var binder && checkedOperands.add(binder)) {
        result = Case.strict(operands.get(i), binder, operation.primitive().operandKind(), result);
      }
    }
    return result;
  }

  private Code let(Let let, Scope scope) {
    Code[] value = lazy(List.of(let.value()), scope);
    int[] slot = scope.bind(List.of(let.variable()));
    Code body = strict(let.body(), scope);
    scope.release(slot);
    return new Code.Bind(Code.Form.BIND, slot, value, body);
  }

  private Code letRec(LetRec let, Scope scope) {
    int[] slots = scope.bind(Lists.transform(let.bindings(), Binding::variable));
    Code[] values = Trees.map(let.bindings(), b -> closure(b.value(), scope)).toArray(new Code[0]);
    Code body = strict(let.body(), scope);
    scope.release(slots);
    return new Code.Bind(Code.Form.BIND_RECURSIVELY, slots, values, body);
  }

  private Code match(Case match, Scope scope) {
    if (match.scrutinee() instanceof Operation operation && !isReady(operation)) {
      return strict(checkOperands(operation, match::withScrutinee), scope);
    }
    return new Code.Match(strict(match.scrutinee(), scope), branches(match, scope));
  }

  private Branches branches(Case match, Scope scope) {
    List<Alternative> alternatives = new ArrayList<>(match.alternatives());
    alternatives.sort(comparingLong(Resolver::key));
    long[] keys = new long[alternatives.size()];
    int[][] fields = new int[keys.length][];
    Code[] bodies = new Code[keys.length];

    BitSet earlier = scope.swapReads(new BitSet());
    int[] binder = scope.bind(List.of(match.binder()));
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(alternatives.get(i));
      fields[i] = scope.bind(alternatives.get(i).fields());
      bodies[i] = strict(alternatives.get(i).body(), scope);
      scope.release(fields[i]);
    }
    Code fallback = strict(match.fallback(), scope);
    scope.release(binder);
    BitSet live = scope.swapReads(earlier);
    scope.readAll(live);
    return new Branches(
        match.expected(), binder[0], keys, fields, bodies, fallback, live.stream().toArray());
  }

  private static long key(Alternative alternative) {
    return alternative.pattern() instanceof Constructor constructor
        ? constructor.number()
        : ((Pattern.Equals) alternative.pattern()).value();
  }

  /** The parameters keep their slots throughout the body, so no jump overwrites what it reads. */
  private Code join(Join join, Scope scope) {
    BitSet earlier = scope.swapReads(new BitSet());
    int[] parameters = scope.bind(join.parameters());
    Code target = strict(join.target(), scope);
    BitSet live = scope.swapReads(earlier);
    for (int parameter : parameters) {
      live.clear(parameter);
    }
    joinPoints.put(join.label(), new JoinPoint(parameters, target, live));
    Code body = strict(join.body(), scope);
    scope.release(parameters);
    return body;
  }

  private Code jump(Jump jump, Scope scope) {
    JoinPoint point = requireNonNull(joinPoints.get(jump.label()), jump.label().name());
    scope.readAll(point.live);
    return new Code.Bind(
        Code.Form.BIND, point.parameters, lazy(jump.arguments(), scope), point.target);
  }

  private static final class JoinPoint {
    final int[] parameters;
    final Code target;
    final BitSet live;

    JoinPoint(int[] parameters, Code target, BitSet live) {
      this.parameters = parameters;
      this.target = target;
      this.live = live;
    }
  }
}
