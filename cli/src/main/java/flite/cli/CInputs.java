package flite.cli;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.cbackend.host.UserCode.Input;
import flite.cbackend.host.UserCode.Kind;
import java.util.List;
import java.util.Optional;

/** Tells the operands that are for the C compiler from the source, by their endings. */
final class CInputs {
  private static final ImmutableMap<String, Kind> ENDINGS =
      ImmutableMap.of(".c", Kind.SOURCE, ".S", Kind.SOURCE, ".o", Kind.OBJECT, ".a", Kind.ARCHIVE);

  private CInputs() {}

  static Optional<Input> of(String operand) {
    return Optional.ofNullable(ENDINGS.get(operand.substring(Math.max(0, operand.length() - 2))))
        .map(kind -> new Input(kind, operand));
  }

  /** Returns the other operands. One that stands alone is the source, whatever its name. */
  static ImmutableList<String> sourcesAmong(List<String> operands) {
    return operands.stream()
        .filter(each -> operands.size() == 1 || of(each).isEmpty())
        .collect(toImmutableList());
  }
}
