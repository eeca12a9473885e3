package flite.fpga.image;

import flite.fpga.profile.Board;
import java.util.Locale;
import java.util.OptionalLong;

/** How an image shares out a board's RAM, in bytes. The parts may add up to more than there is. */
public record MemoryMap(
    Board board, long code, long data, long padding, long heap, long stack, long cStack) {
  /** With less than this, hardly any program runs, so only an option can ask for less. */
  private static final long LEAST_HEAP = 768;

  private static final long LEAST_STACK = 256;
  private static final long WORD_MASK = -Integer.BYTES;

  /** Gives what is left to whichever of heap and stack has no size yet; to both, as 3 to 1. */
  static MemoryMap plan(
      Board board, ElfSections image, long cStack, OptionalLong heap, OptionalLong stack) {
    long free =
        board.ram().size() - image.codeBytes() - image.dataBytes() - image.paddingBytes() - cStack;
    long usualStack = heap.isPresent() ? free - (heap.getAsLong() & WORD_MASK) : free / 4;
    long stackBytes =
        Math.max(stack.orElse(Math.max(usualStack, LEAST_STACK)) & WORD_MASK, Integer.BYTES);
    long heapBytes = heap.orElse(Math.max(free - stackBytes, LEAST_HEAP)) & WORD_MASK;
    return new MemoryMap(
        board,
        image.codeBytes(),
        image.dataBytes(),
        image.paddingBytes(),
        heapBytes,
        stackBytes,
        cStack);
  }

  /** Returns the RAM that is left over, which is negative if the image does not fit. */
  public long unused() {
    return board.ram().size() - code - data - padding - heap - stack - cStack;
  }

  /** Returns the table that {@code flite size} prints. */
  public String table() {
    return row("code", code)
        + row("data", data)
        + (padding == 0 ? "" : row("padding", padding))
        + row("heap", heap)
        + row("stack", stack)
        + row("C stack", cStack)
        + (unused() == 0 ? "" : row(unused() > 0 ? "unused" : "too much", Math.abs(unused())))
        + String.format(
            Locale.ROOT,
            "%-8s %10d bytes at 0x%08x on %s\n",
            "RAM",
            board.ram().size(),
            board.ram().base(),
            board.name());
  }

  private String row(String part, long bytes) {
    return String.format(
        Locale.ROOT, "%-8s %10d bytes %5.1f%%\n", part, bytes, 100.0 * bytes / board.ram().size());
  }
}
