package flite.fpga.emulator;

import com.google.common.collect.ImmutableList;
import flite.fpga.profile.Peripherals;
import flite.fpga.profile.Timer;
import flite.fpga.profile.Uart;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Compares a design's devices with those of one of QEMU's machines, and puts those in their place.
 */
final class StandIn {
  private StandIn() {}

  /** Tells whether the machine has the design's console, and any timer and controller of it. */
  static boolean isNeedless(Peripherals design, Peripherals machine) {
    boolean hasTimer =
        design.timer().isEmpty()
            || design.timer().equals(machine.timer())
            || design.timer().filter(timer -> isInCore(timer, machine)).isPresent();
    return design.console().equals(Optional.of(console(design, machine)))
        && hasTimer
        && (design.controller().isEmpty() || design.controller().equals(machine.controller()));
  }

  private static boolean isInCore(Timer timer, Peripherals machine) {
    return timer.kind() == Timer.Kind.SYSTICK
        && timer.hertz() == machine.timer().orElseThrow().hertz();
  }

  /** Returns the machine's devices, with input as the design has it, and no named interrupt. */
  static Peripherals devices(Peripherals design, Peripherals machine) {
    return new Peripherals(
        machine.start(),
        Optional.of(console(design, machine)),
        machine.timer(),
        machine.controller(),
        ImmutableList.of(),
        machine.sleeps(),
        OptionalLong.empty());
  }

  private static Uart console(Peripherals design, Peripherals machine) {
    Uart.Buffering wiring = machine.buffering().orElseThrow();
    return machine
        .console()
        .orElseThrow()
        .with(design.buffering().map(buffering -> wiring.resized(buffering.bytes())));
  }
}
