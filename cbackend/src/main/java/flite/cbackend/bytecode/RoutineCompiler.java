package flite.cbackend.bytecode;

import static java.util.Objects.requireNonNull;

import flite.cbackend.bytecode.Operand.Label;
import flite.cbackend.bytecode.Operand.Slot;
import flite.cbackend.direct.Linker;
import flite.cbackend.direct.OpenChoice;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Pattern;
import flite.core.Primitive;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.supercombinator.analysis.Size;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Compiles the body of a function or a thunk. Whenever other code must run before this goes on, the
 * instruction has a mask of the slots that are to wait:
 *
 * <pre>
 * f x y = case g x of r -> r + y   ==>   call g, s0, s0, {s1};  prim_add s0, s1, s0;  return s0
 * </pre>
 */
final class RoutineCompiler {
  /**
   * The heap keeps in reserve the most that is allocated between two checks, so there is a limit.
   */
  private static final int MOST_UNCHECKED_WORDS = 128;

  /** A join point. The first jump to it chooses slots for the parameters that it needs. */
  private record JoinPoint(Join join, Label label, Map<Var, Slot> slots) {}

  private final Linker linker;
  private final Routines routines;
  private final Emitter out;
  private final Lets lets;
  private final Transfers transfers;
  private final Operations operations;
  private final Map<Var, JoinPoint> joins = new HashMap<>();

  /** Takes the variables that are in the first slots. */
  RoutineCompiler(Linker linker, Routines routines, Global owner, List<Var> given) {
    this.linker = linker;
    this.routines = routines;
    this.out = new Emitter(linker, owner, given);
    this.lets = new Lets(linker, routines, owner, out);
    this.transfers = new Transfers(linker, routines, out);
    this.operations = new Operations(linker, out);
  }

  Routine of(Expr body) {
    compile(body);
    return out.finish();
  }

  private void compile(Expr expr) {
    if (out.allocated() > MOST_UNCHECKED_WORDS) {
      out.emitWaiting(Ops.ROOM, List.of(), linker.liveness().of(expr));
    }
    Runnable step =
        switch (expr.form()) {
          case VAR, GLOBAL, LITERAL, REAL, TABLE, CONSTRUCT, OPERATION, APPLY -> () -> leave(expr);
          case LET -> () -> let((Let) expr);
          case LET_REC -> () -> letRec((LetRec) expr);
          case CASE -> () -> match((Case) expr);
          case JOIN -> () -> join((Join) expr);
          case JUMP -> () -> jump((Jump) expr);
          case FAIL -> () -> out.emit(Ops.FAIL, routines.message(((Fail) expr).message()));
          case LAMBDA, FROZEN -> throw new IllegalArgumentException(expr.form() + " is left");
        };
    step.run();
  }

  private void leave(Expr expr) {
    if (lets.isReady(expr)) {
      out.emit(linker.flow().mayBeThunk(expr) ? Ops.ENTER : Ops.RETURN, out.operand(expr));
    } else if (expr instanceof Construct data) {
      lets.returnNew(data);
    } else if (expr instanceof Operation operation) {
      Slot result = out.slot(0);
      operations.give(operation, result);
      out.emit(Ops.RETURN, result);
    } else if (expr instanceof Apply call && !linker.program().isClosure(call)) {
      transfers.tailCall(call);
    } else {
      out.emit(expr instanceof Table ? Ops.ENTER : Ops.RETURN, lets.suspend(expr, Set.of()));
    }
  }

  private void let(Let let) {
    lets.let(let);
    compile(let.body());
  }

  private void letRec(LetRec let) {
    lets.letRec(let);
    compile(let.body());
  }

  private void match(Case match) {
    Expr scrutinee = match.scrutinee();
    if (OpenChoice.onlyFails(linker, match)) {
      leave(scrutinee);
    } else if (OpenChoice.isTest(match)) {
      test(match);
    } else if (asksIfInteger(match)) {
      Label other = out.label();
      out.emit(
          Ops.INTEGRAL.jumpingIf(false), out.operands(((Operation) scrutinee).operands()), other);
      compile(match.alternatives().get(0).body());
      out.place(other);
      compile(match.fallback());
    } else if (scrutinee instanceof Operation operation
        && operation.signature().result() == Representation.CELL) {
      Alternative only = match.alternatives().get(0);
      out.bind(only.fields().get(0), operations.scrutinise(match, operation));
      compile(only.body());
    } else {
      boolean isSubject = bindScrutinee(match);
      new Branching(linker, out, this::compile, match, isSubject).write();
    }
  }

  /** All arithmetic on {@code Integer} starts by asking whether that is only an {@code Int}. */
  private boolean asksIfInteger(Case match) {
    return match.scrutinee() instanceof Operation operation
        && operation.primitive() == Primitive.TAG_OF
        && Trees.map(match.alternatives(), Alternative::pattern)
            .equals(List.of(new Pattern.Equals(Representation.INTEGER_TAG)))
        && Trees.branches(match).stream()
            .noneMatch(each -> linker.liveness().of(each).contains(match.binder()));
  }

  /** Gives the binder the scrutinee's value, and returns whether that is now the subject too. */
  private boolean bindScrutinee(Case match) {
    Expr scrutinee = match.scrutinee();
    Set<Expr> after = linker.liveness().afterScrutinee(match);
    if (scrutinee instanceof Operation operation) {
      out.bind(match.binder(), operations.scrutinise(match, operation));
      return operation.signature().callsMachine();
    }
    if (scrutinee instanceof Apply call && !linker.program().isClosure(call)) {
      out.bind(match.binder(), transfers.call(call, after));
      return true;
    }
    Operand value = lets.suspend(scrutinee, after);
    out.bind(match.binder(), value);
    if (value instanceof Slot slot
        && (scrutinee instanceof Table || linker.flow().mayBeThunk(scrutinee))) {
      out.emit(Ops.EVALUATE, slot, out.mask(after, slot));
      return true;
    }
    return false;
  }

  private void test(Case match) {
    operations.choose(
        (Operation) match.scrutinee(),
        truth -> {
          Expr branch = match.branchFor(Constructor.of(truth));
          if (linker.liveness().of(branch).contains(match.binder())) {
            out.bind(match.binder(), out.operand(Construct.of(Constructor.of(truth))));
          }
          compile(branch);
        },
        Size.of(match.branchFor(Constructor.TRUE)) <= Size.of(match.branchFor(Constructor.FALSE)));
  }

  private void join(Join join) {
    JoinPoint point = new JoinPoint(join, out.label(), new LinkedHashMap<>());
    joins.put(join.label(), point);
    compile(join.body());
    if (out.isReached(point.label())) {
      out.place(point.label());
      point.slots().forEach(out::bind);
      compile(join.target());
    }
  }

  private void jump(Jump jump) {
    JoinPoint point = requireNonNull(joins.get(jump.label()));
    Set<Expr> needed = linker.liveness().of(point.join().target());
    Map<Var, Operand> arguments = new LinkedHashMap<>();
    for (int i = 0; i < jump.arguments().size(); i++) {
      Var parameter = point.join().parameters().get(i);
      if (needed.contains(parameter)) {
        arguments.put(parameter, out.operand(jump.arguments().get(i)));
      }
    }
    if (!out.isReached(point.label())) {
      point.slots().putAll(chooseSlots(arguments, out.occupied(needed)));
    }
    out.moveAll(
        Trees.map(List.copyOf(point.slots().keySet()), each -> requireNonNull(arguments.get(each))),
        List.copyOf(point.slots().values()),
        out.occupied(needed));
    out.emit(Ops.GOTO, point.label());
  }

  /** An argument stays where it is if it can. */
  private Map<Var, Slot> chooseSlots(Map<Var, Operand> arguments, BitSet taken) {
    Map<Var, Slot> slots = new LinkedHashMap<>();
    arguments.forEach(
        (parameter, argument) -> {
          if (argument instanceof Slot slot && !taken.get(slot.index())) {
            taken.set(slot.index());
            slots.put(parameter, slot);
          }
        });
    arguments.keySet().forEach(each -> slots.computeIfAbsent(each, unused -> out.take(taken)));
    return slots;
  }
}
