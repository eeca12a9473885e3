package flite.fpga.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Shorts;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;

/**
 * Writes Intel's hexadecimal format. A line is a count, the low half of an address, a kind, so many
 * bytes, and one that brings their sum to 0. The high half of the address has a line of its own.
 */
final class IntelHex {
  private static final int DATA = 0;
  private static final int END = 1;
  private static final int HIGH_HALF = 4;
  private static final int ENTRY = 5;
  private static final int LINE_BYTES = 16;

  private final StringBuilder text = new StringBuilder();
  private long highHalf;

  private IntelHex() {}

  static byte[] of(Map<Long, ByteBuffer> parts, long entry) {
    IntelHex hex = new IntelHex();
    parts.forEach(hex::part);
    hex.line(ENTRY, 0, Ints.toByteArray((int) entry));
    hex.line(END, 0, new byte[0]);
    return hex.text.toString().getBytes(US_ASCII);
  }

  /** A line ends at a multiple of its length, so none crosses into another high half. */
  private void part(long base, ByteBuffer bytes) {
    while (bytes.hasRemaining()) {
      long address = base + bytes.position();
      if (address >> Short.SIZE != highHalf) {
        highHalf = address >> Short.SIZE;
        line(HIGH_HALF, 0, Shorts.toByteArray((short) highHalf));
      }
      byte[] data =
          new byte[Math.min(bytes.remaining(), LINE_BYTES - (int) (address % LINE_BYTES))];
      bytes.get(data);
      line(DATA, address, data);
    }
  }

  private void line(int kind, long address, byte[] data) {
    ByteBuffer line = ByteBuffer.allocate(data.length + 5);
    line.put((byte) data.length).putShort((short) address).put((byte) kind).put(data);
    int sum = 0;
    for (byte each : line.array()) {
      sum += each;
    }
    line.put((byte) -sum);
    text.append(':').append(HexFormat.of().withUpperCase().formatHex(line.array())).append('\n');
  }
}
