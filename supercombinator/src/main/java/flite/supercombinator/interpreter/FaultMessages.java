package flite.supercombinator.interpreter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The messages of the faults that have been caught, as bytes that a handler can read. */
final class FaultMessages {
  private final Map<String, Long> positions = new HashMap<>();
  private final List<Byte> bytes = new ArrayList<>();

  /** The empty message has position 0. */
  FaultMessages() {
    positionOf("");
  }

  String at(long position) {
    List<Byte> rest = bytes.subList(Math.toIntExact(position), bytes.size());
    return new String(Bytes.toArray(rest.subList(0, rest.indexOf((byte) 0))), UTF_8);
  }

  /** Returns where a message starts. A zero ends it. */
  long positionOf(String message) {
    return positions.computeIfAbsent(
        message,
        unused -> {
          long start = bytes.size();
          bytes.addAll(Bytes.asList((message + '\0').getBytes(UTF_8)));
          return start;
        });
  }

  long byteAt(long position) {
    return Byte.toUnsignedLong(bytes.get(Math.toIntExact(position)));
  }
}
