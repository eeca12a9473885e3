package flite.supercombinator.interpreter;

import flite.core.Primitive;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Haskell's named ports and registers. Each write is shown, and a read gives what was last written.
 * The runtime's {@code ports.c} is its twin.
 */
final class PortTrace {
  private static final int TRACED_REGISTERS = 32;

  private final Map<Long, String> names = new HashMap<>();
  private final Map<Long, Long> ports = new HashMap<>();
  private final Map<Long, Long> registers = new LinkedHashMap<>();
  private final Consumer<String> report;

  PortTrace(Map<String, Integer> numbers, Consumer<String> report) {
    numbers.forEach((name, number) -> names.put((long) number, name));
    this.report = report;
  }

  long perform(Primitive primitive, long[] operands) {
    long place = Integer.toUnsignedLong((int) operands[0]);
    long value = Integer.toUnsignedLong((int) operands[operands.length - 1]);
    switch (primitive) {
      case READ_PORT -> {
        return ports.getOrDefault(place, 0L);
      }
      case READ_REGISTER -> {
        return registers.getOrDefault(place, 0L) & ((1L << (Byte.SIZE * operands[1])) - 1);
      }
      case WRITE_PORT -> {
        ports.put(place, value);
        report.accept("%s = %s\n".formatted(names.get(place), value));
      }
      case WRITE_REGISTER -> {
        registers.put(place, value);
        if (registers.size() > TRACED_REGISTERS) {
          registers.remove(registers.keySet().iterator().next());
        }
        report.accept("0x%08x = %s\n".formatted(place, value));
      }
      default -> throw new IllegalArgumentException(primitive + " uses no port");
    }
    return 0;
  }
}
