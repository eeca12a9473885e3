package flite.fpga.image;

import com.google.common.collect.ImmutableMap;

/** The RAM that an image gives to its heap and its stack, in bytes. */
public sealed interface Room {
  long bytes();

  /** Returns the host's {@code stack_bytes}, as flite.h describes it. */
  long stackBytes();

  /** Returns roughly how much live data it can hold. */
  long mostLive();

  /** Returns roughly how deep the stack can get. */
  long mostStack();

  /** Returns its rows in the table of {@code flite size}. */
  ImmutableMap<String, Long> parts();

  /** Says what it can hold. */
  String capacity();

  /** For the copying collector, which needs a heap of two spaces whose places are fixed. */
  record Divided(long heap, long stackBytes) implements Room {
    @Override
    public long bytes() {
      return heap + stackBytes;
    }

    @Override
    public long mostLive() {
      return heap / 2;
    }

    @Override
    public long mostStack() {
      return stackBytes;
    }

    @Override
    public ImmutableMap<String, Long> parts() {
      return ImmutableMap.of("heap", heap, "stack", stackBytes);
    }

    @Override
    public String capacity() {
      return "%s bytes of live data and %s of stack".formatted(mostLive(), mostStack());
    }
  }

  /** For the compacting collector: one region, of which each takes what it needs, up to a limit. */
  record Shared(long bytes, long heapLimit, long stackLimit) implements Room {
    /** The collector's tables take 5 words in 133, and it needs a little slack besides. */
    private static final int USABLE_PERCENT = 93;

    @Override
    public long stackBytes() {
      return stackLimit < bytes ? stackLimit : 0;
    }

    @Override
    public long mostLive() {
      return usable(Math.min(heapLimit, bytes));
    }

    @Override
    public long mostStack() {
      return Math.min(stackLimit, usable(bytes));
    }

    @Override
    public ImmutableMap<String, Long> parts() {
      return ImmutableMap.of("heap+stack", bytes);
    }

    @Override
    public String capacity() {
      return usable(bytes)
          + " bytes of live data and stack together"
          + (heapLimit < bytes ? ", at most " + mostLive() + " of it data" : "")
          + (stackLimit < bytes ? ", at most " + mostStack() + " of it stack" : "");
    }

    private static long usable(long bytes) {
      return bytes * USABLE_PERCENT / 100;
    }
  }
}
