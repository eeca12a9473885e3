package flite.supercombinator.interpreter;

import com.google.common.primitives.Ints;
import com.google.common.primitives.UnsignedLong;
import flite.core.Arithmetic;
import flite.core.Constructor;
import flite.core.Primitive;
import flite.core.Program;
import flite.supercombinator.interpreter.Value.Bytes;
import flite.supercombinator.interpreter.Value.Cells;
import flite.supercombinator.interpreter.Value.Data;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.Collections;
import java.util.OptionalInt;

/** Performs the primitives that are not pure. One that only writes gives 0. */
final class Effects {
  private final World world;
  private final OperatingSystem system;
  private final Arithmetic arithmetic;
  private final long heapBytes;
  private final PinnedMemory pinned;
  private final PortTrace ports;
  private final Devices devices;
  private final FaultMessages faults = new FaultMessages();
  private OptionalInt exitCode = OptionalInt.empty();

  Effects(World world, OperatingSystem system, Program program, long heapBytes) {
    this.world = world;
    this.system = system;
    this.arithmetic = program.arithmetic();
    this.heapBytes = heapBytes;
    this.pinned = new PinnedMemory(arithmetic.bits() / Byte.SIZE, heapBytes);
    this.ports = new PortTrace(program.boundary().ports(), system::trace);
    this.devices = new Devices(world, system);
  }

  /** Returns the code with which the program has asked its next fault to end it, quietly. */
  OptionalInt exitCode() {
    return exitCode;
  }

  /** Takes back unfinished output, and returns what stands for the fault in a handler. */
  long catching(Stop fault) {
    world.takeBack();
    return faults.positionOf(String.valueOf(fault.getMessage()));
  }

  /** Returns the fault that {@link #catching} has given a position for. */
  Stop faultAt(long position) {
    return Stop.fault(faults.at(position));
  }

  /** Takes operands that are all integers. */
  long onIntegers(Primitive primitive, long[] operands) {
    long a = operands.length > 0 ? operands[0] : 0;
    long b = operands.length > 1 ? operands[1] : 0;
    switch (primitive) {
      case EMIT -> world.putChar(a);
      case EMIT_INT -> world.putInt(a);
      case STORE -> world.writePort(a, b);
      case COMPLAIN -> world.complain(a);
      case END_TEXT -> world.endText();
      case CHECKPOINT, COLLECT -> {}
      case REPORT_FAULT -> {
        if (exitCode.isEmpty()) {
          world.report(faults.at(a));
        }
      }
      case PEEK_REAL -> {
        return pinned.perform(primitive, operands);
      }
      case CPU_TIME -> {
        return Double.doubleToRawLongBits(
            ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9);
      }
      case SET_EXIT_CODE -> exitCode = a < 0 ? OptionalInt.empty() : OptionalInt.of((int) a);
      default -> {
        return arithmetic.wrap(answer(primitive, a, b, operands));
      }
    }
    return 0;
  }

  private long answer(Primitive primitive, long a, long b, long[] operands) {
    if (primitive.needsAddresses()) {
      return pinned.perform(primitive, operands);
    } else if (primitive.needsPorts()) {
      return ports.perform(primitive, operands);
    } else if (primitive.needsDevices()) {
      return devices.perform(primitive, operands);
    }
    return switch (primitive) {
      case LOAD -> world.readPort(a);
      case READ_BYTE -> world.readPort(0);
      case HAS_WRITTEN -> world.hasWritten() ? 1 : 0;
      case PRINTS_RESULT -> 0;
      case POOLED -> world.pooled(a);
      case FAULT_BYTE -> faults.byteAt(a);
      case SETTINGS -> system.settings(a);
      case SET_SETTINGS -> system.setSettings(a, b);
      case GIVE_BYTE -> system.giveByte(a);
      case TAKE_BYTE -> system.takeByte();
      case OPEN -> system.open(a);
      case CLOSE -> system.close(a);
      case FLUSH -> system.flush(a);
      case GET_BYTE -> system.getByte(a);
      case PUT_BYTE -> system.putByte(a, b);
      case SEEK -> system.seek(a, b, operands[2]);
      case RESIZE -> system.resize(a, b);
      case IS_TERMINAL -> system.isTerminal(a);
      case FIND_ARGUMENT -> system.findArgument(a);
      case FIND_VARIABLE -> system.findVariable(a);
      case FIND_EXECUTABLE -> system.findArgument(0);
      default -> throw new IllegalArgumentException(primitive + " has no effect on integers");
    };
  }

  Object onMemory(Primitive primitive, Object[] operands) {
    return switch (primitive) {
      case NEW_CELLS ->
          new Cells(
              Collections.nCopies(size(operands[0], Cells.BYTES_EACH), operands[1]).toArray());
      case READ_CELL ->
          new Data(
              Constructor.CONS, ((Cells) operands[0]).values[((Long) operands[1]).intValue()], 0L);
      case WRITE_CELL -> {
        ((Cells) operands[0]).values[((Long) operands[1]).intValue()] = operands[2];
        yield 0L;
      }
      case IS_STUCK -> Tasks.isStuck(((Cells) operands[0]).values[0]) ? 1L : 0L;
      case NEW_BYTES -> new Bytes(size(operands[0], 1));
      case IS_SAME -> operands[0].equals(operands[1]) ? 1L : 0L;
      case READ_INTEGER -> arithmetic.wrap(new Elements(operands).readInteger());
      case WRITE_INTEGER -> new Elements(operands).writeInteger((Long) operands[3]);
      case READ_REAL -> new Elements(operands).readReal();
      case WRITE_REAL -> new Elements(operands).writeReal((Long) operands[3]);
      case NATURAL_LOW_WORD -> arithmetic.wrap(natural(operands[0]).longValue());
      case NATURAL_BITS, NATURAL_WIDTH -> (long) natural(operands[0]).bitLength();
      case NATURAL_COMPARE -> (long) natural(operands[0]).compareTo(natural(operands[1]));
      case NATURAL_MULTIPLY_SCRATCH, NATURAL_DIVIDE_SCRATCH -> 0L;
      case NATURAL_DIVIDE -> {
        BigInteger[] both = natural(operands[2]).divideAndRemainder(natural(operands[3]));
        ((Bytes) operands[0]).store(both[0]);
        yield ((Bytes) operands[1]).store(both[1]);
      }
      default -> ((Bytes) operands[0]).store(computeNatural(primitive, operands));
    };
  }

  private BigInteger computeNatural(Primitive primitive, Object[] operands) {
    return switch (primitive) {
      case NATURAL_FROM_WORD ->
          UnsignedLong.fromLongBits(arithmetic.unsigned((Long) operands[1])).bigIntegerValue();
      case NATURAL_ADD -> natural(operands[1]).add(natural(operands[2]));
      case NATURAL_SUBTRACT -> natural(operands[1]).subtract(natural(operands[2]));
      case NATURAL_MULTIPLY -> natural(operands[1]).multiply(natural(operands[2]));
      case NATURAL_GCD -> natural(operands[1]).gcd(natural(operands[2]));
      case NATURAL_AND -> natural(operands[1]).and(natural(operands[2]));
      case NATURAL_SHIFT ->
          natural(operands[1])
              .shiftLeft(Ints.saturatedCast(Math.max((Long) operands[2], -Integer.MAX_VALUE)));
      default -> throw new IllegalArgumentException(primitive + " does not use memory");
    };
  }

  private static BigInteger natural(Object operand) {
    return ((Bytes) operand).value;
  }

  /** Java's own objects, its big integers above all, stop somewhat short of a large heap. */
  private int size(Object count, int bytesEach) {
    if ((Long) count > heapBytes / bytesEach) {
      throw Stop.outOf("heap", heapBytes);
    } else if ((Long) count > Integer.MAX_VALUE / Byte.SIZE) {
      throw Stop.outOfJavaMemory("heap");
    }
    return ((Long) count).intValue();
  }
}
