package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import flite.fpga.profile.Uart.Buffering;
import flite.fpga.profile.Uart.Condition;
import flite.fpga.profile.Uart.Receiver;
import java.util.List;
import java.util.Optional;

/** Gives their meaning to the settings that describe a UART by its registers, and its interrupt. */
final class UartReader {
  private static final String WIDTH = "console-width";
  private static final String START = "console-start";
  private static final String SEND = "console-send";
  private static final String CAN_SEND = "console-can-send";
  private static final String RECEIVE = "console-receive";
  private static final String CAN_RECEIVE = "console-can-receive";
  private static final String AFTER_RECEIVE = "console-after-receive";
  private static final String LINE = "console-interrupt";
  private static final String LINE_START = "console-interrupt-start";
  private static final String LINE_CLEAR = "console-interrupt-clear";
  private static final String BUFFER = "console-buffer";

  private static final long USUAL_BUFFER = 256;

  private final Settings settings;
  private final Addresses addresses;
  private final InterruptLines lines;

  UartReader(Settings settings, Addresses addresses, InterruptLines lines) {
    this.settings = settings;
    this.addresses = addresses;
    this.lines = lines;
  }

  /** Returns nothing if a mistake has been recorded. */
  Optional<Uart> described(long address) {
    int width =
        settings
            .newer(WIDTH, text -> Integer.valueOf(Values.oneOf(text, List.of("1", "2", "4"))))
            .orElse(Integer.BYTES);
    RegisterSyntax syntax = new RegisterSyntax(Optional.of(new Register(address, width)));
    if (!settings.has(SEND)) {
      settings.reject("console", "these registers need one to send by, as in '" + SEND + " = +0'");
    }
    ImmutableList<Write> start = addresses.writes(START, syntax);
    Optional<Condition> canSend = condition(CAN_SEND, syntax);
    Optional<Receiver> receiver = receiver(syntax);
    Optional<Buffering> buffering =
        buffering(addresses.writes(LINE_START, syntax), addresses.writes(LINE_CLEAR, syntax));
    return register(SEND, syntax).map(send -> new Uart(start, send, canSend, receiver, buffering));
  }

  Uart known(KnownUart known) {
    forbidRegisters("is for 'console = registers ADDRESS'; flite knows this UART's registers");
    addresses.claim("console", known.registers());
    return known.uart().with(buffering(known.interruptStart(), ImmutableList.of()));
  }

  void none() {
    forbidRegisters("needs a console");
    settings.forbid("needs a console", LINE, BUFFER);
  }

  private void forbidRegisters(String cause) {
    settings.forbid(cause, WIDTH, START, SEND, CAN_SEND, RECEIVE, CAN_RECEIVE, AFTER_RECEIVE);
    settings.forbid(cause, LINE_START, LINE_CLEAR);
  }

  private Optional<Receiver> receiver(RegisterSyntax syntax) {
    Optional<Register> data = register(RECEIVE, syntax);
    Optional<Condition> hasByte = condition(CAN_RECEIVE, syntax);
    ImmutableList<Write> after = addresses.writes(AFTER_RECEIVE, syntax);
    if (!settings.has(RECEIVE)) {
      settings.forbid("needs " + RECEIVE, CAN_RECEIVE, AFTER_RECEIVE, LINE);
    } else if (!settings.has(CAN_RECEIVE)) {
      settings.forbid("needs a test, as in '" + CAN_RECEIVE + " = bit 0 of +8 is 1'", RECEIVE);
    }
    return data.flatMap(register -> hasByte.map(test -> new Receiver(register, test, after)));
  }

  private Optional<Buffering> buffering(ImmutableList<Write> start, ImmutableList<Write> clear) {
    long bytes = settings.newer(BUFFER, Values::size).orElse(USUAL_BUFFER);
    if (bytes > Character.MAX_VALUE + 1) {
      settings.forbid("is at most 64K", BUFFER);
    }
    if (!settings.has(LINE)) {
      settings.forbid("needs '" + LINE + " = LINE'", LINE_START, LINE_CLEAR, BUFFER);
    }
    return settings.newer(LINE, text -> new Buffering(lines.take(LINE, text), start, clear, bytes));
  }

  private Optional<Register> register(String key, RegisterSyntax syntax) {
    Optional<Register> register = settings.newer(key, syntax::register);
    register.ifPresent(each -> addresses.claim(key, each.region()));
    return register;
  }

  private Optional<Condition> condition(String key, RegisterSyntax syntax) {
    Optional<Condition> condition = settings.newer(key, syntax::condition);
    condition.ifPresent(each -> addresses.claim(key, each.register().region()));
    return condition;
  }
}
