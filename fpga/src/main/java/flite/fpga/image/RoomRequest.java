package flite.fpga.image;

import flite.cbackend.Collector;
import java.util.OptionalLong;

/** What the options say of heap and stack, before it is known how much RAM is left for them. */
public record RoomRequest(Collector collector, OptionalLong heap, OptionalLong stack) {
  /** With less than this, hardly any program runs, so only an option can ask for less. */
  private static final long LEAST_HEAP = 768;

  private static final long LEAST_STACK = 256;
  private static final long WORD_MASK = -Integer.BYTES;

  /** Shares out the free bytes, which may be negative. The room may be more than there is. */
  Room grant(long free) {
    return switch (collector) {
      case COPYING -> divide(free);
      case COMPACTING -> share(free);
    };
  }

  /** Gives what is left to whichever of heap and stack has no size yet; to both, as 3 to 1. */
  private Room divide(long free) {
    long usualStack = heap.isPresent() ? free - (heap.getAsLong() & WORD_MASK) : free / 4;
    long stackBytes = stackOr(Math.max(usualStack, LEAST_STACK));
    return new Room.Divided(heapOr(Math.max(free - stackBytes, LEAST_HEAP)), stackBytes);
  }

  /** Takes all that is free, unless both have a size. */
  private Room share(long free) {
    long all = Math.max(free, LEAST_HEAP + LEAST_STACK) & WORD_MASK;
    long bytes = heap.isPresent() && stack.isPresent() ? divide(free).bytes() : all;
    return new Room.Shared(bytes, heapOr(bytes), stackOr(bytes));
  }

  private long heapOr(long usual) {
    return heap.orElse(usual) & WORD_MASK;
  }

  /** To the runtime, a size of 0 is none. */
  private long stackOr(long usual) {
    return Math.max(stack.orElse(usual) & WORD_MASK, Integer.BYTES);
  }
}
