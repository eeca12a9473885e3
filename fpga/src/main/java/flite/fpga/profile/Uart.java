package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/**
 * The serial port behind the console, by its registers. One driver serves every such description.
 *
 * @param canSend nothing if a write waits by itself
 * @param receiver nothing if it only sends
 * @param buffering nothing if it is polled
 */
public record Uart(
    ImmutableList<Write> start,
    Register send,
    Optional<Condition> canSend,
    Optional<Receiver> receiver,
    Optional<Buffering> buffering) {

  /** Holds if the bits of a register that {@code mask} selects are, or are not, {@code value}. */
  public record Condition(Register register, long mask, long value, boolean isEqual) {
    static Condition bit(int bit, Register register, boolean isSet) {
      return new Condition(register, 1L << bit, 0, !isSet);
    }
  }

  /**
   * Where bytes arrive. If the condition is on that same register, one read serves for both.
   *
   * @param after what is written after each byte is read
   */
  public record Receiver(Register data, Condition hasByte, ImmutableList<Write> after) {}

  /**
   * Input under interrupt.
   *
   * @param start what makes the UART interrupt when a byte arrives
   * @param clear what ends such an interrupt, if reading the bytes does not
   */
  public record Buffering(
      int line, ImmutableList<Write> start, ImmutableList<Write> clear, long bytes) {
    public Buffering resized(long newBytes) {
      return new Buffering(line, start, clear, newBytes);
    }
  }

  public Uart with(Optional<Buffering> newBuffering) {
    return new Uart(start, send, canSend, receiver, newBuffering);
  }
}
