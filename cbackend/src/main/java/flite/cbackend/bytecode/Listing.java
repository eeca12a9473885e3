package flite.cbackend.bytecode;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import flite.cbackend.direct.Code;
import flite.cbackend.writer.CWriter;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.Expr.Real;
import flite.core.Expr.Table;
import flite.core.Trees;
import java.util.Collection;

/** Shows bytecode as assembly: each instruction with its offset and its bytes. */
final class Listing {
  private static final int LONGEST_SHOWN = 24;

  private Listing() {}

  static String of(Assembly assembly, Collection<Global> compiled) {
    StringBuilder text = new StringBuilder();
    for (Assembly.Placed routine : assembly.routines()) {
      for (Code code : routine.codes()) {
        text.append("%s:  -- %s\n".formatted(code.label(), describe(code)));
      }
      routine.lines().forEach(line -> text.append(show(routine.start(), line)).append('\n'));
      text.append('\n');
    }
    compiled.forEach(each -> text.append("-- %s is compiled to C\n".formatted(each.name())));
    return text.toString();
  }

  private static String describe(Code code) {
    String name = code.owner().name();
    return switch (code.role()) {
      case ENTRY -> code.words() == 1 ? name : "a closure of " + name;
      case CONSTANT -> "the constant " + name;
      default -> "a thunk of " + name;
    };
  }

  private static String show(int start, RoutineLayout.Line line) {
    Insn instruction = line.instruction();
    if (instruction.op().equals(Ops.PLACE)) {
      return "  " + instruction.label().orElseThrow() + ":";
    }
    String bytes = String.join(" ", Trees.map(line.bytes(), "%02x"::formatted));
    return "    %04x  %-20s  %s".formatted(start + line.offset(), bytes, instruction);
  }

  /** Shows an atom that is no variable, or a table. */
  static String show(Expr constant) {
    if (constant instanceof Table table) {
      return table.values().stream().allMatch(each -> each >= '\n' && each <= '~')
          ? CWriter.stringLiteral(
              Ascii.truncate(
                  table.values().stream()
                      .mapToObj(it -> Character.toString((int) it))
                      .collect(joining()),
                  LONGEST_SHOWN,
                  "..."))
          : Ascii.truncate(table.values().toString(), LONGEST_SHOWN, "...]");
    } else if (constant instanceof Global name) {
      return name.name();
    } else if (constant instanceof Construct data) {
      return data.constructor().name();
    }
    return constant instanceof Real real
        ? Double.toString(real.value())
        : Long.toString(((Literal) constant).value());
  }
}
