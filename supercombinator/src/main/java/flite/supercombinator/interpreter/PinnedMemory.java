package flite.supercombinator.interpreter;

import flite.core.Primitive;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What {@code malloc} gives, at addresses of our own invention. Unlike C, it notices an access
 * outside every block.
 */
final class PinnedMemory {
  private static final long RELEASE_FUNCTION = 16;
  private static final long LOWEST = 1 << 12;
  private static final long HIGHEST = Integer.MAX_VALUE;
  private static final int ALIGNMENT = 16;

  private final NavigableMap<Long, ByteBuffer> blocks = new TreeMap<>();
  private final int wordBytes;
  private long room;

  /** Where the search for free addresses starts. It goes round, so few are soon used again. */
  private long next = LOWEST;

  private long errno;

  PinnedMemory(int wordBytes, long limit) {
    this.wordBytes = wordBytes;
    this.room = Math.min(limit, Math.min(HIGHEST, Runtime.getRuntime().maxMemory()) / 2);
  }

  long perform(Primitive primitive, long[] operands) {
    long a = operands.length > 0 ? operands[0] : 0;
    long b = operands.length > 1 ? operands[1] : 0;
    return switch (primitive) {
      case PEEK -> element(a, b).readInteger();
      case POKE -> element(a, b).writeInteger(operands[2]);
      case PEEK_REAL -> element(a, b).readReal();
      case POKE_REAL -> element(a, b).writeReal(operands[2]);
      case MOVE_BYTES -> move(a, b, operands[2]);
      case SET_BYTES -> fill(a, (byte) b, operands[2]);
      case ALLOCATE -> allocate(a, b);
      case RELEASE -> release(a);
      case RELEASE_FUNCTION -> RELEASE_FUNCTION;
      case FINALISE -> a == RELEASE_FUNCTION ? release(operands[2]) : refuse("a call of", a);
      case READ_ERRNO -> errno;
      case WRITE_ERRNO -> {
        errno = a;
        yield 0;
      }
      default -> throw new IllegalArgumentException(primitive + " takes no address");
    };
  }

  private Elements element(long address, long width) {
    int bytes = width == 0 ? wordBytes : (int) width;
    return new Elements(range(address, bytes), bytes, 0);
  }

  private ByteBuffer range(long address, long count) {
    Map.Entry<Long, ByteBuffer> block = blocks.floorEntry(address);
    if (block == null || count > block.getKey() + block.getValue().capacity() - address) {
      throw fault("an access to", address);
    }
    return block
        .getValue()
        .slice((int) (address - block.getKey()), (int) count)
        .order(ByteOrder.nativeOrder());
  }

  private long move(long to, long from, long count) {
    if (count > 0) {
      range(to, count).put(range(from, count));
    }
    return 0;
  }

  private long fill(long to, byte value, long count) {
    if (count > 0) {
      ByteBuffer range = range(to, count);
      Arrays.fill(range.array(), range.arrayOffset(), range.arrayOffset() + (int) count, value);
    }
    return 0;
  }

  private long allocate(long old, long count) {
    long address = count < 0 || count > room ? 0 : findGap(count + 1);
    if (address != 0) {
      room -= count;
      blocks.put(address, ByteBuffer.allocate((int) count));
      ByteBuffer earlier = blocks.get(old);
      move(address, old, earlier == null ? 0 : Math.min(count, earlier.capacity()));
      release(old);
    }
    return address;
  }

  private long findGap(long count) {
    for (int rounds = 0; rounds < 2; ) {
      Map.Entry<Long, ByteBuffer> last = blocks.lowerEntry(next + count);
      long end = last == null ? 0 : last.getKey() + last.getValue().capacity() + 1;
      if (next + count > HIGHEST) {
        next = LOWEST;
        rounds++;
      } else if (end <= next) {
        return next;
      } else {
        next = (end + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
      }
    }
    return 0;
  }

  private long release(long address) {
    ByteBuffer block = blocks.remove(address);
    if (block == null) {
      return address == 0 ? 0 : refuse("a free of", address);
    }
    room += block.capacity();
    return 0;
  }

  private static long refuse(String what, long address) {
    throw fault(what, address);
  }

  private static Stop fault(String what, long address) {
    return Stop.fatal("%s 0x%x, where nothing is allocated".formatted(what, address));
  }
}
