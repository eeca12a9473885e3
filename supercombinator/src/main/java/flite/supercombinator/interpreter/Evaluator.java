package flite.supercombinator.interpreter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ObjectArrays;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Arithmetic;
import flite.core.Constructor;
import flite.core.Faults;
import flite.core.Primitive;
import flite.core.Signature;
import flite.core.Signature.Representation;
import flite.supercombinator.interpreter.Continuation.Arguments;
import flite.supercombinator.interpreter.Continuation.Floor;
import flite.supercombinator.interpreter.Continuation.Handler;
import flite.supercombinator.interpreter.Continuation.Retry;
import flite.supercombinator.interpreter.Continuation.Select;
import flite.supercombinator.interpreter.Continuation.Update;
import flite.supercombinator.interpreter.Instruction.Apply;
import flite.supercombinator.interpreter.Instruction.Bind;
import flite.supercombinator.interpreter.Instruction.Constant;
import flite.supercombinator.interpreter.Instruction.Construct;
import flite.supercombinator.interpreter.Instruction.Fail;
import flite.supercombinator.interpreter.Instruction.Match;
import flite.supercombinator.interpreter.Instruction.Operate;
import flite.supercombinator.interpreter.Instruction.Slot;
import flite.supercombinator.interpreter.Instruction.Table;
import flite.supercombinator.interpreter.Value.Cells;
import flite.supercombinator.interpreter.Value.Closure;
import flite.supercombinator.interpreter.Value.Data;
import flite.supercombinator.interpreter.Value.Partial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A call-by-need machine. Its state is the code to run, that code's frame, and a stack of {@link
 * Continuation}s. Each step returns the next code, so Java's stack does not grow.
 *
 * <p>It keeps nothing that the program can no longer use. A call drops the caller's frame, a
 * closure or a waiting case copies only the slots that it mentions, and a running thunk is empty.
 */
final class Evaluator {
  private static final int[] NO_SLOTS = {};

  private final Data yes = new Data(Constructor.TRUE);
  private final Data no = new Data(Constructor.FALSE);
  private final HeapGauge census = new HeapGauge();
  private final Tasks tasks = new Tasks();
  private final Effects effects;
  private final Arithmetic arithmetic;
  private final Limits limits;

  private Object[] frame = Closure.NO_FRAME;
  private @Nullable Continuation stack;
  private long steps;

  /** The exception that the next fault carries. */
  private @Nullable Object thrown;

  /** How many more values may be made before the heap is measured again. */
  private long allowance;

  Evaluator(Effects effects, Arithmetic arithmetic, Limits limits) {
    this.effects = effects;
    this.arithmetic = arithmetic;
    this.limits = limits;
    this.allowance = limits.heapBytes() / HeapGauge.VALUE_BYTES;
  }

  /**
   * Evaluates the entry, or throws {@link Stop}. It comes from a supplier because a caller that
   * held it would keep every constant alive.
   */
  void run(Supplier<Instruction> entry) {
    try {
      for (Instruction code = entry.get(); code != null; ) {
        try {
          code = step(code);
        } catch (Stop stop) {
          code = unwind(stop);
        }
      }
    } catch (OutOfMemoryError e) {
      boolean deep = stack != null && stack.stackBytes > Runtime.getRuntime().maxMemory() / 4;
      stack = null;
      frame = Closure.NO_FRAME;
      throw Stop.outOfJavaMemory(deep ? "stack" : "heap");
    }
  }

  /**
   * Gives a fault to the nearest handler. Each thunk on the way will fail in the same way again.
   */
  private @Nullable Instruction unwind(Stop stop) {
    if (!stop.canBeCaught()) {
      throw stop;
    }
    List<Closure> failed = new ArrayList<>();
    for (Continuation top = stack; top != null; top = top.below) {
      if (top instanceof Update update) {
        failed.add(update.thunk);
      } else if (top instanceof Handler) {
        Object failure = requireNonNullElse(thrown, effects.catching(stop));
        failed.forEach(each -> each.failure = failure);
        thrown = null;
        stack = top.below;
        return give(failure);
      }
    }
    throw stop;
  }

  /** Returns the code to go on with, or null when the program has its value. */
  private @Nullable Instruction step(Instruction code) {
    return switch (code.form) {
      case SLOT, CONSTANT, BLOCK, CONSTRUCT -> evaluate(build(code));
      case TABLE -> give(firstCell(((Table) code).values));
      case OPERATE -> changesStack(code) ? control((Operate) code) : give(operate((Operate) code));
      case APPLY -> {
        Apply apply = (Apply) code;
        push(new Arguments(build(apply.arguments), stack));
        yield apply.function;
      }
      case BIND -> bind((Bind) code);
      case BIND_RECURSIVELY -> bindRecursively((Bind) code);
      case MATCH -> match((Match) code);
      case FAIL -> throw Stop.fault(((Fail) code).message);
    };
  }

  private static boolean changesStack(Instruction operation) {
    Primitive primitive = ((Operate) operation).primitive;
    return primitive.signature().callsMachine() && primitive != Primitive.COLLECT;
  }

  private @Nullable Instruction control(Operate operation) {
    if (operation.primitive == Primitive.SUSPEND) {
      return suspend();
    }
    Object operand = build(operation.operands[0]);
    if (operation.primitive == Primitive.ATTEMPT) {
      push(new Handler(stack));
      return evaluate(operand);
    }
    Object held = tasks.enter((Cells) operand, stack);
    if (held instanceof Continuation frames) {
      stack = frames;
      return give(Tasks.isStuck(held) ? 1L : 0L);
    }
    stack = new Floor();
    return evaluate(held);
  }

  private @Nullable Instruction suspend() {
    stack = tasks.leave(stack);
    return give(0L);
  }

  /** Meets a thunk that has failed, or that is being evaluated. */
  private @Nullable Instruction blackHole(Closure thunk) {
    if (thunk.failure == null && tasks.isInOne() && !Tasks.isEvaluating(stack, thunk)) {
      push(new Retry(thunk, stack));
      return suspend();
    }
    thrown = thunk.failure;
    throw thrown instanceof Long position
        ? effects.faultAt(position)
        : Stop.fault(Faults.INFINITE_LOOP);
  }

  private Instruction bind(Bind bind) {
    for (int i = 0; i < bind.slots.length; i++) {
      frame[bind.slots[i]] = build(bind.values[i]);
    }
    return bind.body;
  }

  private Instruction bindRecursively(Bind bind) {
    for (int slot : bind.slots) {
      frame[slot] = new Closure();
    }
    for (int i = 0; i < bind.slots.length; i++) {
      capture((Closure) frame[bind.slots[i]], (Procedure) bind.values[i]);
    }
    return bind.body;
  }

  private Instruction match(Match match) {
    Object ready =
        switch (match.scrutinee.form) {
          case SLOT -> evaluated(frame[((Slot) match.scrutinee).index]);
          case OPERATE -> changesStack(match.scrutinee) ? null : operate((Operate) match.scrutinee);
          default -> null;
        };
    if (ready != null) {
      return match.branches.select(ready, frame);
    }
    push(new Select(match.branches, copy(frame, match.branches.live), stack));
    return match.scrutinee;
  }

  /** Returns what {@code value} has been evaluated to, or null if it has not. */
  private static @Nullable Object evaluated(Object value) {
    while (value instanceof Closure closure
        && (closure.block == null || closure.block.arity == 0)) {
      if (closure.result == null) {
        return null;
      }
      value = closure.result;
    }
    return value;
  }

  private @Nullable Instruction evaluate(Object value) {
    Object ready = evaluated(value);
    if (ready != null) {
      return give(ready);
    }
    Closure thunk = (Closure) value;
    Procedure block = thunk.block;
    if (block == null) {
      return blackHole(thunk.result instanceof Closure other ? other : thunk);
    }
    frame = thunk.frame;
    thunk.block = null;
    thunk.frame = Closure.NO_FRAME;
    if (stack instanceof Update update) {
      // Both will get the same value. A second entry would let an endless chain fill the stack.
      thunk.result = update.thunk;
    } else {
      push(new Update(thunk, stack));
    }
    return enter(block);
  }

  /** Hands an evaluated value down the stack, until something has code to run. */
  private @Nullable Instruction give(Object value) {
    while (stack != null) {
      Continuation top = stack;
      stack = top.below;
      if (top instanceof Select select) {
        frame = select.frame;
        return select.branches.select(value, frame);
      }
      if (top instanceof Update update) {
        update.thunk.result = value;
        continue;
      }
      if (top instanceof Handler) {
        value = new Data(Constructor.NIL);
        continue;
      }
      if (top instanceof Floor) {
        return suspend();
      }
      if (top instanceof Retry retry) {
        if (!value.equals(0L) || thrown != null) {
          throw Stop.fault(Faults.INFINITE_LOOP);
        }
        return evaluate(retry.thunk);
      }
      Object[] arguments = ((Arguments) top).values;
      if (value instanceof Partial partial) {
        arguments = ObjectArrays.concat(partial.arguments, arguments, Object.class);
        value = partial.function;
      }
      if (!(value instanceof Closure function)) {
        throw Stop.typeError(Faults.A_FUNCTION, value);
      }
      Procedure block = requireNonNull(function.block);
      if (arguments.length >= block.arity) {
        return call(block, function.frame, arguments);
      }
      allowance--;
      value = new Partial(function, arguments);
    }
    return null;
  }

  private Instruction call(Procedure block, Object[] captured, Object[] arguments) {
    frame = copy(captured, block.innerSlots);
    for (int i = 0; i < block.arity; i++) {
      frame[i] = arguments[i];
    }
    if (arguments.length > block.arity) {
      push(new Arguments(Arrays.copyOfRange(arguments, block.arity, arguments.length), stack));
    }
    return enter(block);
  }

  /** Starts a block, whose frame is ready. Every loop passes here, so here the limits are kept. */
  private Instruction enter(Procedure block) {
    if (++steps > limits.steps()) {
      throw Stop.outOfSteps(limits.steps());
    }
    if (allowance < 0) {
      long room = limits.heapBytes() - census.liveBytes(block, frame, stack, tasks);
      if (room < 0) {
        throw Stop.outOf("heap", limits.heapBytes());
      }
      // A nearly full heap may overshoot a little, or it would be measured at every step.
      allowance = Math.max(room, limits.heapBytes() / 4) / HeapGauge.VALUE_BYTES;
    }
    return block.body;
  }

  private void push(Continuation top) {
    if (top.stackBytes > limits.stackBytes()) {
      throw Stop.outOf("stack", limits.stackBytes());
    }
    stack = top;
  }

  /** Returns the value that {@code code} stands for, without evaluating anything. */
  private Object build(Instruction code) {
    if (code instanceof Slot slot) {
      return frame[slot.index];
    }
    if (code instanceof Constant constant) {
      return constant.value;
    }
    if (code instanceof Construct construct) {
      allowance--;
      return new Data(construct.constructor, build(construct.fields));
    }
    return capture(new Closure(), (Procedure) code);
  }

  private Object[] build(Instruction[] codes) {
    Object[] values = new Object[codes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = build(codes[i]);
    }
    return values;
  }

  private Closure capture(Closure closure, Procedure block) {
    allowance--;
    closure.block = block;
    closure.frame = new Object[block.frameSize];
    for (int i = 0; i < block.innerSlots.length; i++) {
      closure.frame[block.innerSlots[i]] = frame[block.outerSlots[i]];
    }
    return closure;
  }

  private static Object[] copy(Object[] frame, int[] slots) {
    Object[] copy = new Object[frame.length];
    for (int slot : slots) {
      copy[slot] = frame[slot];
    }
    return copy;
  }

  private Data firstCell(ImmutableLongArray values) {
    if (values.isEmpty()) {
      return new Data(Constructor.NIL);
    }
    allowance--;
    Table rest = new Table(values.subArray(1, values.length()));
    return new Data(
        Constructor.CONS, values.get(0), build(new Procedure(0, 0, NO_SLOTS, NO_SLOTS, rest)));
  }

  private Object operate(Operate operation) {
    Signature signature = operation.primitive.signature();
    if (operation.primitive == Primitive.THROW) {
      thrown = build(operation.operands[0]);
      return 0L;
    }
    if (operation.primitive == Primitive.WATCH) {
      census.watch(build(operation.operands[0]), (Cells) build(operation.operands[1]));
      return 0L;
    }
    if (operation.primitive == Primitive.IS_ALIVE) {
      return census.isAlive(build(operation.operands[0])) ? 1L : 0L;
    }
    if (operation.primitive == Primitive.COLLECT && census.isWatching()) {
      allowance = -1;
    }
    if (signature.usesMemory()) {
      Object result = effects.onMemory(operation.primitive, build(operation.operands));
      if (signature.allocates()) {
        long bytes = ((Value) result).bytes();
        allowance -= bytes / HeapGauge.VALUE_BYTES;
        steps += bytes;
      }
      return result;
    }
    long[] operands = new long[operation.operands.length];
    for (int i = 0; i < operands.length; i++) {
      Object value = build(operation.operands[i]);
      operands[i] = signature.operands().get(i) == Representation.TAG ? tagOf(value) : (Long) value;
    }
    if (!signature.guard().admits(operands)) {
      throw Stop.fault(signature.guard().fault());
    }
    long result =
        signature.isPure()
            ? arithmetic.compute(operation.primitive, operands)
            : effects.onIntegers(operation.primitive, operands);
    if (signature.isTest()) {
      return result != 0 ? yes : no;
    }
    return result;
  }

  private static long tagOf(Object value) {
    if (value instanceof Data data) {
      return data.constructor.number();
    }
    return value instanceof Long ? Representation.INTEGER_TAG : Representation.FUNCTION_TAG;
  }
}
