package flite.cbackend.bytecode;

import flite.cbackend.bytecode.Operand.Immediate;
import flite.cbackend.bytecode.Operand.Numbered;
import flite.cbackend.bytecode.Operand.Slot;
import flite.cbackend.direct.Linker;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Global;
import flite.core.Trees;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Compiles calls, of known functions and of closures. */
final class Transfers {
  private final Linker linker;
  private final Routines routines;
  private final Emitter out;

  Transfers(Linker linker, Routines routines, Emitter out) {
    this.linker = linker;
    this.routines = routines;
    this.out = out;
  }

  /** Takes what is needed afterwards, and returns the slot that then has the result. */
  Slot call(Apply call, Set<Expr> after) {
    return linker.program().isCall(call)
        ? callKnown((Global) call.function(), call.arguments(), after)
        : out.emitWaiting(Ops.APPLY, application(call, after), after);
  }

  void tailCall(Apply call) {
    if (linker.program().isCall(call)) {
      tailCall((Global) call.function(), call.arguments());
    } else {
      out.emit(Ops.TAIL_APPLY, application(call, Set.of()));
    }
  }

  /** A loop often leaves most of its arguments where they are. */
  private void tailCall(Global function, List<? extends Expr> arguments) {
    Numbered entry = Numbered.of(routines.callOf(function));
    List<Operand> sources = out.operands(routines.inOrder(function, arguments));
    List<Slot> targets = IntStream.range(0, sources.size()).mapToObj(out::slot).toList();
    long moves = targets.stream().filter(it -> !it.equals(sources.get(it.index()))).count();
    if (2 * moves <= sources.size()) {
      out.moveAll(sources, targets, new BitSet());
      out.emit(Ops.GO, entry);
    } else {
      out.emit(Ops.TAIL_CALL, Trees.concat(List.of(entry), sources));
    }
  }

  private Slot callKnown(Global function, List<Expr> arguments, Set<Expr> after) {
    return out.emitWaiting(
        Ops.CALL,
        Trees.concat(
            List.of(Numbered.of(routines.callOf(function))),
            out.operands(routines.inOrder(function, arguments))),
        after);
  }

  /** Returns the count, the closure and its arguments. A known function first takes its own. */
  private List<Operand> application(Apply call, Set<Expr> after) {
    List<Expr> arguments = call.arguments();
    Operand closure;
    if (linker.program().isFunction(call.function())) {
      int arity = linker.program().calleeOf(call).arity();
      arguments = arguments.subList(arity, arguments.size());
      Set<Expr> waiting = new LinkedHashSet<>(after);
      arguments.forEach(each -> waiting.addAll(linker.liveness().of(each)));
      closure = callKnown((Global) call.function(), call.arguments().subList(0, arity), waiting);
    } else {
      closure = out.operand(call.function());
    }
    linker.margins().appliesUnknown(arguments.size());
    return Trees.concat(List.of(new Immediate(arguments.size()), closure), out.operands(arguments));
  }
}
