package flite.core;

import flite.core.Signature.Representation;
import java.nio.ByteOrder;

/** What the pure primitives mean, on integers of so many bits. A real is given as its bits. */
public record Arithmetic(int bits) {

  public static Arithmetic of(Language language, WordSize size) {
    int wordBits = size == WordSize.BITS_32 ? Integer.SIZE : Long.SIZE;
    return new Arithmetic(language.isTyped() ? wordBits : size.integerBits());
  }

  public long wrap(long value) {
    return value << (Long.SIZE - bits) >> (Long.SIZE - bits);
  }

  public long unsigned(long value) {
    return value << (Long.SIZE - bits) >>> (Long.SIZE - bits);
  }

  /** Returns the result of a pure primitive whose guard holds. A truth value is 1 or 0. */
  public long compute(Primitive primitive, long... operands) {
    long a = operands.length > 0 ? operands[0] : 0;
    long b = operands.length > 1 ? operands[1] : 0;
    if (primitive.signature().isTest()) {
      return test(primitive, a, b) ? 1 : 0;
    }
    return primitive.signature().result() == Representation.REAL
        ? Double.doubleToRawLongBits(real(primitive, a, b))
        : wrap(integer(primitive, a, b));
  }

  private long integer(Primitive primitive, long a, long b) {
    return switch (primitive) {
      case ADD, OFFSET -> a + b;
      case SUBTRACT, DISTANCE -> a - b;
      case MULTIPLY -> a * b;
      case DIV -> Math.floorDiv(a, b);
      case MOD -> Math.floorMod(a, b);
      case QUOT -> a / b;
      case REM -> a % b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case COMPLEMENT -> ~a;
      case SHIFT_LEFT -> b < Long.SIZE ? a << b : 0;
      case SHIFT_RIGHT -> a >> Math.min(b, Long.SIZE - 1);
      case INTEGER_BITS -> bits;
      case ADDRESS_BYTES -> bits / Byte.SIZE;
      case IS_BIG_ENDIAN -> ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? 1 : 0;
      case LEAST_INTEGER -> 1L << (bits - 1);
      case TAG_OF, CODE_POINT -> a;
      case QUOT_UNSIGNED -> Long.divideUnsigned(unsigned(a), unsigned(b));
      case REM_UNSIGNED -> Long.remainderUnsigned(unsigned(a), unsigned(b));
      case SHIFT_UNSIGNED -> b < Long.SIZE ? unsigned(a) >>> b : 0;
      case TRUNCATE ->
          Math.abs(Double.longBitsToDouble(a)) < Math.scalb(1.0, bits - 1)
              ? (long) Double.longBitsToDouble(a)
              : 1L << (bits - 1);
      case HIGH_BITS -> a >> Integer.SIZE;
      case LOW_BITS -> (int) a;
      default -> throw new IllegalArgumentException(primitive + " is not pure");
    };
  }

  private boolean test(Primitive primitive, long a, long b) {
    return switch (primitive) {
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case GREATER -> a > b;
      case AT_LEAST -> a >= b;
      case BELOW -> Long.compareUnsigned(a, b) < 0;
      case ADD_OVERFLOWS -> ((a ^ wrap(a + b)) & (b ^ wrap(a + b))) < 0;
      case SUBTRACT_OVERFLOWS -> ((a ^ b) & (a ^ wrap(a - b))) < 0;
      case MULTIPLY_OVERFLOWS ->
          wrap(a * b) != a * b || Math.multiplyHigh(a, b) != (a * b) >> (Long.SIZE - 1);
      case EQUAL_REAL -> Double.longBitsToDouble(a) == Double.longBitsToDouble(b);
      case LESS_REAL -> Double.longBitsToDouble(a) < Double.longBitsToDouble(b);
      case AT_MOST_REAL -> Double.longBitsToDouble(a) <= Double.longBitsToDouble(b);
      default -> throw new IllegalArgumentException(primitive + " is no test");
    };
  }

  private static double real(Primitive primitive, long a, long b) {
    double x = Double.longBitsToDouble(a);
    double y = Double.longBitsToDouble(b);
    return switch (primitive) {
      case ADD_REAL -> x + y;
      case SUBTRACT_REAL -> x - y;
      case MULTIPLY_REAL -> x * y;
      case DIVIDE_REAL -> x / y;
      case NEGATE_REAL -> -x;
      case ROUND_TO_FLOAT -> (float) x;
      case TO_REAL -> (double) a;
      case FROM_BITS -> Double.longBitsToDouble(a << Integer.SIZE | (b & 0xffffffffL));
      default -> Mathematics.compute(primitive, x, y);
    };
  }
}
