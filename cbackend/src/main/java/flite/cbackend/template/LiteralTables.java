package flite.cbackend.template;

import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Every string and list of literals, as one run of bytes that {@code unpack} in {@code evaluator.c}
 * reads. A character of most texts takes one byte.
 */
final class LiteralTables {
  /** The first of the eight bytes that announce a literal of one to eight bytes. */
  static final int LONG_LITERAL = 0x100 - Long.BYTES;

  private final Map<ImmutableLongArray, Node.Table> tables = new LinkedHashMap<>();
  private final List<Integer> bytes = new ArrayList<>();

  Node.Table add(ImmutableLongArray values) {
    return tables.computeIfAbsent(values, this::append);
  }

  private Node.Table append(ImmutableLongArray values) {
    Node.Table start = new Node.Table(bytes.size());
    values.forEach(this::encode);
    bytes.add(0);
    return start;
  }

  private void encode(long value) {
    if (value > 0 && value < LONG_LITERAL) {
      bytes.add((int) value);
      return;
    }
    int bitsBesidesSign = Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
    int highestByte = bitsBesidesSign / Byte.SIZE;
    bytes.add(LONG_LITERAL + highestByte);
    for (int i = highestByte; i >= 0; i--) {
      bytes.add((int) (value >> (i * Byte.SIZE)) & 0xff);
    }
  }

  boolean hasLongLiterals() {
    return bytes.stream().anyMatch(each -> each >= LONG_LITERAL);
  }

  List<Integer> bytes() {
    return Collections.unmodifiableList(bytes);
  }
}
