package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * What surrounds a core, as far as flite drives it.
 *
 * @param start what is written before anything else, such as the directions of pins
 * @param sleeps whether the core has an instruction to wait, from which an interrupt wakes it
 * @param exitRegister where a run's exit status is written, for a simulator to end on
 */
public record Peripherals(
    ImmutableList<Write> start,
    Optional<Uart> console,
    Optional<Timer> timer,
    Optional<InterruptController> controller,
    ImmutableList<Interrupt> interrupts,
    boolean sleeps,
    OptionalLong exitRegister) {

  /** Returns the lines of the controller that are in use. */
  public IntStream lines() {
    return IntStream.concat(
        interrupts.stream().mapToInt(Interrupt::line),
        IntStream.concat(
            buffering().stream().mapToInt(Uart.Buffering::line),
            timer.stream().flatMapToInt(each -> each.line().stream())));
  }

  public Optional<Uart.Buffering> buffering() {
    return console.flatMap(Uart::buffering);
  }

  /** Leaves out what a program has no use for, so that its image holds no driver for that. */
  public Peripherals keeping(boolean input, boolean clock, boolean namedInterrupts) {
    return new Peripherals(
        start,
        input ? console : console.map(uart -> uart.with(Optional.empty())),
        timer.filter(each -> clock),
        controller,
        namedInterrupts ? interrupts : ImmutableList.of(),
        sleeps,
        exitRegister);
  }

  /** Tells whether anything will interrupt the core. */
  public boolean needsHandler() {
    return lines().findAny().isPresent();
  }
}
