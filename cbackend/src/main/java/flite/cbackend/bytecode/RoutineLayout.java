package flite.cbackend.bytecode;

import static java.util.Objects.requireNonNull;

import flite.cbackend.bytecode.Operand.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out one routine. A jump that is too long for a byte goes by way of a far one. */
final class RoutineLayout {
  /** An instruction, at its offset from the start of the routine. */
  record Line(int offset, Insn instruction, List<Integer> bytes) {}

  private final ByteEncoder encoder;
  private final List<Integer> ends = new ArrayList<>();
  private final Map<Label, Integer> places = new HashMap<>();
  private List<Insn> code;
  private int labels;

  private RoutineLayout(ByteEncoder encoder, List<Insn> code) {
    this.encoder = encoder;
    this.code = code;
    this.labels =
        code.stream().flatMap(it -> it.label().stream()).mapToInt(Label::id).max().orElse(0);
  }

  static List<Line> of(List<Insn> code, ByteEncoder encoder) {
    return new RoutineLayout(encoder, code).lines();
  }

  private List<Line> lines() {
    measure();
    while (IntStream.range(0, code.size()).anyMatch(this::isTooLong)) {
      code = IntStream.range(0, code.size()).boxed().flatMap(this::withinReach).toList();
      measure();
    }
    return IntStream.range(0, code.size())
        .mapToObj(
            i ->
                new Line(
                    i == 0 ? 0 : ends.get(i - 1),
                    code.get(i),
                    encoder.encode(code.get(i), distance(i))))
        .toList();
  }

  private void measure() {
    ends.clear();
    int offset = 0;
    for (Insn each : code) {
      offset += encoder.encode(each, 0).size();
      ends.add(offset);
      if (each.op().equals(Ops.PLACE)) {
        places.put(each.label().orElseThrow(), offset);
      }
    }
  }

  private int distance(int index) {
    return code.get(index)
        .label()
        .map(it -> requireNonNull(places.get(it)) - ends.get(index))
        .orElse(0);
  }

  private boolean isTooLong(int index) {
    return distance(index) > ByteEncoder.LONGEST_JUMP && !code.get(index).op().equals(Ops.FAR);
  }

  private Stream<Insn> withinReach(int index) {
    Insn jump = code.get(index);
    if (!isTooLong(index)) {
      return Stream.of(jump);
    }
    Insn far = Insn.of(Ops.FAR, jump.label().orElseThrow());
    if (!jump.op().isTest()) {
      return Stream.of(far);
    }
    Label taken = new Label(++labels);
    Label onward = new Label(++labels);
    return Stream.of(
        jump.jumping(jump.op(), taken),
        Insn.of(Ops.GOTO, onward),
        Insn.of(Ops.PLACE, taken),
        far,
        Insn.of(Ops.PLACE, onward));
  }
}
