package flite.cbackend.bytecode;

import com.google.common.collect.Sets;
import flite.cbackend.bytecode.Operand.Immediate;
import flite.cbackend.bytecode.Operand.Label;
import flite.cbackend.bytecode.Operand.Numbered;
import flite.cbackend.bytecode.Operand.Shared;
import flite.cbackend.bytecode.Operand.Slot;
import flite.cbackend.direct.Code;
import flite.cbackend.direct.Linker;
import flite.cbackend.direct.MachineCode;
import flite.cbackend.direct.Words;
import flite.core.Constructor;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compiles lets: builds constructors, closures and thunks. */
final class Lets {
  /**
   * How to build an object.
   *
   * @param number what its first word holds; a list cell has no such word
   */
  private record Plan(Op op, Op ahead, Optional<Numbered> number, List<Expr> contents) {
    int words() {
      return contents.size() + (number.isPresent() ? 1 : 0);
    }
  }

  private final Linker linker;
  private final Routines routines;
  private final Global owner;
  private final Emitter out;
  private final Operations operations;

  Lets(Linker linker, Routines routines, Global owner, Emitter out) {
    this.linker = linker;
    this.routines = routines;
    this.owner = owner;
    this.out = out;
    this.operations = new Operations(linker, out);
  }

  void let(Let let) {
    Set<Expr> after = linker.liveness().of(let.body());
    if (!Cheap.onIntegers(let.value())) {
      out.bind(let.variable(), suspend(let.value(), after));
      return;
    }
    Slot target = out.free(after);
    Label lazily = out.label();
    Label done = out.label();
    for (Var each : linker.flow().doubtfulIn(let.value())) {
      out.emit(Ops.SMALL.jumpingIf(false), out.operand(each), lazily);
    }
    compute(let.value(), target, after, done);
    if (out.isReached(lazily)) {
      out.place(lazily);
      build(plan(let.value()), target);
    }
    out.place(done);
    out.bind(let.variable(), target);
  }

  /** Returns a slot or a constant that stands for an expression, which is not evaluated. */
  Operand suspend(Expr value, Set<Expr> after) {
    if (!isReady(value)) {
      Slot target = out.free(after);
      build(plan(value), target);
      return target;
    }
    Operand atom = out.operand(value);
    if (!(atom instanceof Shared)) {
      return atom;
    }
    // Only code that mentions a shared constant keeps it alive, so a variable must hold it itself.
    Slot target = out.free(after);
    out.move(atom, target);
    return target;
  }

  /** Whether there is nothing to build. */
  boolean isReady(Expr value) {
    return value.isAtom() || (value instanceof Table && linker.constants().isData(value));
  }

  /** Does cheap arithmetic on integers. The target is written last. */
  private void compute(Expr cheap, Slot target, Set<Expr> after, Label done) {
    if (!(cheap instanceof Case match)) {
      if (cheap instanceof Operation operation) {
        operations.give(operation, target);
      } else {
        out.move(out.operand(cheap), target);
      }
      out.emit(Ops.GOTO, done);
    } else if (!(match.scrutinee() instanceof Operation operation)) {
      out.bind(match.binder(), out.operand(match.scrutinee()));
      compute(match.fallback(), target, after, done);
    } else if (operation.signature().isTest()) {
      operations.choose(
          operation,
          truth -> compute(match.branchFor(Constructor.of(truth)), target, after, done),
          true);
    } else {
      Slot step = out.free(Sets.union(after, linker.liveness().of(match.fallback())));
      operations.give(operation, step);
      out.bind(match.binder(), step);
      compute(match.fallback(), target, after, done);
    }
  }

  void letRec(LetRec let) {
    List<Plan> plans = Trees.map(let.bindings(), each -> plan(each.value()));
    BitSet taken = out.occupied(linker.liveness().of(let));
    List<Slot> targets = Trees.map(plans, unused -> out.take(taken));
    Set<Expr> mentioned = new HashSet<>();
    int offset = 0;
    for (int i = 0; i < plans.size(); i++) {
      Var variable = let.bindings().get(i).variable();
      out.bind(variable, targets.get(i));
      mentioned.addAll(plans.get(i).contents());
      if (mentioned.contains(variable)) {
        out.emit(plans.get(i).ahead(), new Immediate(offset), targets.get(i));
      }
      offset += plans.get(i).words();
    }
    for (int i = 0; i < plans.size(); i++) {
      build(plans.get(i), targets.get(i));
    }
  }

  /** Builds a constructor with fields, and returns it. */
  void returnNew(Construct data) {
    Plan plan = plan(data);
    out.allocate(plan.words());
    out.emit(
        plan.number().isEmpty() ? Ops.RETURN_CONS : Ops.RETURN_DATA,
        Trees.concat(plan.number().stream().toList(), out.operands(plan.contents())));
  }

  private void build(Plan plan, Slot target) {
    List<Operand> contents = out.operands(plan.contents());
    out.allocate(plan.words());
    if (plan.number().isEmpty()) {
      out.emit(plan.op(), contents, target);
    } else {
      out.emit(plan.op(), Trees.concat(List.of(plan.number().get(), target), contents));
    }
  }

  private Plan plan(Expr value) {
    if (value instanceof Construct data && !data.isAtom()) {
      return Words.isBoxed(data.constructor())
          ? new Plan(
              Ops.DATA, Ops.BOX_AHEAD, Optional.of(Numbered.of(data.constructor())), data.fields())
          : new Plan(Ops.CONS, Ops.CONS_AHEAD, Optional.empty(), data.fields());
    }
    if (value instanceof Apply closure && linker.program().isClosure(closure)) {
      Code entry = linker.entry((Global) closure.function(), closure.arguments().size());
      return new Plan(
          Ops.CLOSURE, Ops.BOX_AHEAD, Optional.of(Numbered.of(entry)), closure.arguments());
    }
    if (value instanceof Table table && !linker.constants().isData(table)) {
      String unpack = MachineCode.UNPACK.label();
      return thunk(new Numbered(unpack, unpack), linker.image().bounds(table));
    }
    Routines.Thunk thunk = routines.thunk(owner, value);
    return thunk(Numbered.of(thunk.code()), thunk.contents());
  }

  /** A thunk has a second word even if it holds nothing, for an indirection. */
  private static Plan thunk(Numbered code, List<Expr> contents) {
    return new Plan(
        Ops.THUNK,
        Ops.THUNK_AHEAD,
        Optional.of(code),
        contents.isEmpty() ? List.of(Dummy.ARGUMENT) : contents);
  }
}
