package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Uart.Condition;
import flite.fpga.profile.Uart.Receiver;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * What the name of a UART is short for.
 *
 * @param interruptStart what makes it interrupt when a byte arrives
 */
record KnownUart(Uart uart, ImmutableList<Write> interruptStart, Region registers) {
  static KnownUart uartLite(long address) {
    Register status = Register.word(address + 8);
    return new KnownUart(
        new Uart(
            ImmutableList.of(),
            Register.word(address + 4),
            Optional.of(Condition.bit(3, status, false)),
            receiver(Register.word(address), status),
            Optional.empty()),
        ImmutableList.of(new Write(0x10, Register.word(address + 12))),
        new Region(address, 16));
  }

  /**
   * Returns a 16550.
   *
   * @param spacing the bytes from one register to the next, and so the width of an access
   * @param divisor what sets the baud rate, unless that is set before the program starts
   */
  static KnownUart ns16550(long address, int spacing, OptionalInt divisor) {
    IntFunction<Register> at = index -> new Register(address + (long) index * spacing, spacing);
    return new KnownUart(
        new Uart(
            divisor.isPresent() ? startOf16550(at, divisor.getAsInt()) : ImmutableList.of(),
            at.apply(0),
            Optional.of(Condition.bit(5, at.apply(5), true)),
            receiver(at.apply(0), at.apply(5)),
            Optional.empty()),
        ImmutableList.of(new Write(1, at.apply(1))),
        new Region(address, 8L * spacing));
  }

  private static ImmutableList<Write> startOf16550(IntFunction<Register> at, int divisor) {
    return ImmutableList.of(
        new Write(0x80, at.apply(3)), // the first two registers are now the divisor
        new Write(divisor & 0xff, at.apply(0)),
        new Write(divisor >> 8, at.apply(1)),
        new Write(0x03, at.apply(3)), // 8 data bits, no parity, 1 stop bit
        new Write(0, at.apply(1)), // no interrupts
        new Write(0x07, at.apply(2)), // queues on, so that 16 bytes can wait for a busy program
        new Write(0x03, at.apply(4))); // DTR and RTS, for a terminal that waits for them
  }

  private static Optional<Receiver> receiver(Register data, Register status) {
    return Optional.of(new Receiver(data, Condition.bit(0, status, true), ImmutableList.of()));
  }
}
