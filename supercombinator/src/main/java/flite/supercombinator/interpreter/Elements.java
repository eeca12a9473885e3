package flite.supercombinator.interpreter;

import java.nio.ByteBuffer;

/** Reads and writes the elements of unboxed arrays. A width is in bytes, and a real is its bits. */
final class Elements {
  private final ByteBuffer bytes;
  private final int width;
  private final int at;

  /** Takes a primitive's operands, which start with the bytes, a width and an index. */
  Elements(Object[] operands) {
    this(
        ((Value.Bytes) operands[0]).elements(),
        ((Long) operands[1]).intValue(),
        ((Long) operands[2]).intValue());
  }

  Elements(ByteBuffer bytes, int width, int index) {
    this.bytes = bytes;
    this.width = width;
    this.at = width * index;
  }

  long readInteger() {
    return switch (width) {
      case Byte.BYTES -> Byte.toUnsignedLong(bytes.get(at));
      case Short.BYTES -> bytes.getChar(at);
      case Integer.BYTES -> Integer.toUnsignedLong(bytes.getInt(at));
      default -> bytes.getLong(at);
    };
  }

  long writeInteger(long value) {
    switch (width) {
      case Byte.BYTES -> bytes.put(at, (byte) value);
      case Short.BYTES -> bytes.putShort(at, (short) value);
      case Integer.BYTES -> bytes.putInt(at, (int) value);
      default -> bytes.putLong(at, value);
    }
    return 0;
  }

  long readReal() {
    return width == Float.BYTES ? Double.doubleToRawLongBits(bytes.getFloat(at)) : readInteger();
  }

  long writeReal(long bits) {
    return writeInteger(
        width == Float.BYTES
            ? Float.floatToRawIntBits((float) Double.longBitsToDouble(bits))
            : bits);
  }
}
