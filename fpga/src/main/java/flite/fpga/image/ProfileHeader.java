package flite.fpga.image;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import flite.cbackend.writer.CWriter;
import flite.fpga.profile.Board;
import flite.fpga.profile.Interrupt;
import flite.fpga.profile.InterruptController;
import flite.fpga.profile.Peripherals;
import flite.fpga.profile.Register;
import flite.fpga.profile.Timer;
import flite.fpga.profile.Uart;
import flite.fpga.profile.Uart.Condition;
import flite.fpga.profile.Write;
import java.util.List;
import java.util.Map;

/**
 * Writes profile.h: a board, as the macros that the start-up code and the drivers read. Each of
 * those files says what its macros mean.
 */
final class ProfileHeader {
  private final CWriter out = new CWriter();
  private final ImmutableList.Builder<String> drivers = ImmutableList.builder();

  ProfileHeader(Board board, Attachment attachment, ProgramUses uses, boolean hasUserCode) {
    Peripherals devices = uses.among(board.devices());
    uses.macros().forEach((name, isSet) -> out.line("#define %s %d", name, isSet ? 1 : 0));
    flag("EMULATED", attachment != Attachment.HARDWARE);
    flag("STANDS_IN", attachment == Attachment.STAND_IN);
    flag("HAS_USER_CODE", hasUserCode);
    flag("HAS_HANDLER", devices.needsHandler());
    flag("TIMES_PAUSES", uses.hasStatistics() && devices.timer().isPresent());
    flag("SLEEPS", devices.sleeps());
    flag("READS_CR", board.terminal().readsCr());
    flag("ECHOES", board.terminal().echoes());
    flag("WRITES_CR_LF", board.terminal().writesCrLf());
    coreAndMemory(board);
    ports(board.ports());
    define("START", statements(devices.start()));
    define("UART_START", devices.console().map(uart -> statements(uart.start())).orElse(""));
    devices.exitRegister().ifPresent(address -> define("EXIT_REGISTER", hex(address)));
    devices.console().ifPresent(this::console);
    devices.timer().ifPresent(this::timer);
    if (devices.needsHandler()) {
      controller(devices.controller().orElseThrow(), devices.lines().max().orElseThrow());
    }
    interrupts(devices.interrupts());
  }

  String text() {
    return out.toString();
  }

  /** Returns the files that it has chosen. */
  ImmutableList<String> drivers() {
    return drivers.build();
  }

  private void coreAndMemory(Board board) {
    driver("CORE", "core/" + Toolchain.of(board.core(), Map.of()).family());
    flag("HAS_ROM", board.rom().isPresent());
    // An assembler takes no suffix.
    define("RAM_BASE", "0x%x".formatted(board.ram().base()));
    define("CODE_BASE", "0x%x".formatted(board.codeMemory().base()));
    define("INSTRUCTION_CACHE", board.core().caches().instructionBytes());
    define("DATA_CACHE", board.core().caches().dataBytes());
  }

  private void ports(List<Board.Port> ports) {
    if (!ports.isEmpty()) {
      define(
          "PORTS(PORT)",
          ports.stream()
              .map(port -> "PORT(%s, %s)".formatted(port.number(), hex(port.address())))
              .collect(joining(" ")));
    }
  }

  private void console(Uart uart) {
    define("UART_SEND", access(uart.send()));
    define(
        "UART_CAN_SEND",
        uart.canSend().map(test -> holds(test, access(test.register()))).orElse("1"));
    uart.receiver().ifPresent(this::receiver);
    uart.buffering().ifPresent(this::buffering);
  }

  private void receiver(Uart.Receiver receiver) {
    Register status = receiver.hasByte().register();
    define("UART_STATUS", access(status));
    define("UART_HAS_BYTE(status)", holds(receiver.hasByte(), "(status)"));
    define(
        "UART_BYTE(status)", receiver.data().equals(status) ? "(status)" : access(receiver.data()));
    define("UART_AFTER_BYTE", statements(receiver.after()));
  }

  private void buffering(Uart.Buffering buffering) {
    define("INPUT_LINE", buffering.line());
    define("INPUT_BYTES", buffering.bytes());
    define("INPUT_START", statements(buffering.start()));
    define("INPUT_CLEAR", statements(buffering.clear()));
  }

  private void timer(Timer timer) {
    driver("TIMER", "timer/" + timer.kind().word());
    define("TIMER", hex(timer.address()));
    define("TIMER_HERTZ", timer.hertz() + "u");
    timer.line().ifPresent(line -> define("TIMER_LINE", "(" + line + ")"));
  }

  private void controller(InterruptController controller, int lastLine) {
    driver("CONTROLLER", "controller/" + controller.kind().word());
    define("CONTROLLER", hex(controller.address()));
    define("LAST_LINE", "(" + lastLine + ")");
  }

  private void interrupts(List<Interrupt> named) {
    if (!named.isEmpty()) {
      define(
          "NAMED(EACH)",
          named.stream().map(each -> entry(named.indexOf(each), each)).collect(joining(" ")));
    }
  }

  private static String entry(int number, Interrupt interrupt) {
    return "EACH(%s, %s, BOARD_%s, %s, %s)"
        .formatted(
            number,
            interrupt.line(),
            interrupt.isEdge() ? "EDGE" : interrupt.clear().isEmpty() ? "MASKED" : "CLEARED",
            statements(interrupt.start()),
            statements(interrupt.clear()));
  }

  private static String holds(Condition test, String bits) {
    return "((%s & %s) %s %s)"
        .formatted(bits, hex(test.mask()), test.isEqual() ? "==" : "!=", hex(test.value()));
  }

  private static String statements(List<Write> writes) {
    return writes.stream()
        .map(write -> "%s = %s;".formatted(access(write.register()), hex(write.value())))
        .collect(joining(" "));
  }

  private static String access(Register register) {
    return "(*(volatile uint%s_t *)%s)"
        .formatted(register.bytes() * Byte.SIZE, hex(register.address()));
  }

  private static String hex(long value) {
    return "0x%xu".formatted(value);
  }

  private void driver(String device, String name) {
    drivers.add(name + ".h");
    define(device + "_DRIVER", "\"" + name + ".h\"");
  }

  private void flag(String name, boolean isSet) {
    define(name, isSet ? 1 : 0);
  }

  private void define(String name, Object value) {
    out.line("#define BOARD_%s %s", name, value);
  }
}
