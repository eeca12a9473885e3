package flite.fpga.profile;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import flite.fpga.profile.Uart.Condition;
import java.util.Optional;
import java.util.regex.MatchResult;

/**
 * Parses what a profile says of registers. Mistakes are thrown as in {@link Values}.
 *
 * <pre>
 * register    +8   0x4000_0000
 * writes      1 to +8, 0xff to 0x4000_0004
 * condition   bit 31 of +4 is 0   +8 is 0   +8 is not -1
 * </pre>
 *
 * @param device the first register of the device that an offset refers to. It gives the width too
 */
record RegisterSyntax(Optional<Register> device) {
  static final RegisterSyntax ABSOLUTE = new RegisterSyntax(Optional.empty());

  private static final String REGISTER = "(\\+\\h*\\S+|\\S+)";
  private static final Splitter LIST = Splitter.onPattern("[,;]").trimResults();

  Register register(String text) {
    if (!text.startsWith("+")) {
      if (device.isPresent() && text.matches("(?i)\\d+|0x\\p{XDigit}{1,3}")) {
        throw Values.expected("an offset with its sign, as in +" + text, text);
      }
      return Register.word(Values.address(text));
    }
    Register first = device.orElseThrow(() -> Values.expected("a whole address", text));
    long offset = Values.offset(text.substring(1).strip());
    if (offset % first.bytes() != 0) {
      throw new IllegalArgumentException(
          "%s is not a multiple of %s, the bytes in a register; console-width sets those"
              .formatted(text, first.bytes()));
    }
    return new Register(first.address() + offset, first.bytes());
  }

  ImmutableList<Write> writes(String text) {
    return LIST.splitToStream(text).map(this::write).collect(toImmutableList());
  }

  private Write write(String text) {
    String example = device.isPresent() ? "+8" : "0x4000_0000";
    MatchResult write =
        Values.match(
            text,
            "(\\S+)\\h+to\\h+" + REGISTER,
            "'VALUE to REGISTER', as in '1 to %s', with commas between".formatted(example));
    Register register = register(write.group(2));
    return new Write(value(write.group(1), register), register);
  }

  Condition condition(String text) {
    MatchResult test =
        Values.match(
            text,
            "(?:bit\\h+(\\d{1,9})\\h+of\\h+)?" + REGISTER + "\\h+is\\h+(not\\h+)?(\\S+)",
            "a test such as 'bit 3 of +8 is 0' or '+8 is not 0'");
    Register register = register(test.group(2));
    boolean isEqual = test.group(3) == null;
    if (test.group(1) == null) {
      return new Condition(register, register.ones(), value(test.group(4), register), isEqual);
    }
    int bit = Integer.parseInt(test.group(1));
    if (bit >= register.bytes() * Byte.SIZE) {
      throw new IllegalArgumentException(
          "a register of %s bits has no bit %s".formatted(register.bytes() * Byte.SIZE, bit));
    }
    boolean isOne = Values.match(test.group(4), "(1|set)|0|clear", "0 or 1").group(1) != null;
    return Condition.bit(bit, register, isOne == isEqual);
  }

  private static long value(String text, Register register) {
    long value = Values.integer(text);
    if (value > register.ones() || value < -(register.ones() + 1) / 2) {
      throw new IllegalArgumentException(
          "%s does not fit in %s bits".formatted(text, register.bytes() * Byte.SIZE));
    }
    return value & register.ones();
  }
}
