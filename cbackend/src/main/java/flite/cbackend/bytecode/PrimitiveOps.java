package flite.cbackend.bytecode;

import com.google.common.base.Ascii;
import flite.cbackend.bytecode.Op.Format;
import flite.cbackend.direct.Linker;
import flite.cbackend.writer.CWriter;
import flite.core.Primitive;
import flite.core.Signature;
import flite.core.Signature.Guard;
import flite.core.Signature.Representation;
import flite.core.Trees;
import java.util.List;
import java.util.stream.IntStream;

/** Makes an instruction of each primitive, from its signature and its C. */
final class PrimitiveOps {
  private PrimitiveOps() {}

  /** A test gets a label after its operands, and any other a slot for its result. */
  static Op of(Primitive primitive, Linker linker) {
    boolean isTyped = linker.program().isTyped();
    Signature signature = primitive.signature();
    String name = "prim_" + Ascii.toLowerCase(primitive.name());
    List<String> variables =
        IntStream.range(0, primitive.arity()).mapToObj(Handlers::variable).toList();
    String c = linker.profile().around(primitive, primitive.inC(variables));
    List<Format> operands =
        Trees.map(signature.operands(), each -> formatOf(each, primitive, isTyped));
    if (signature.isTest()) {
      return Ops.test(name, c, with(operands));
    }
    if (signature.callsMachine()) {
      return Ops.leave(
          name, "PUSH_FRAME(0); " + c + ";", with(operands, Format.RESULT, Format.MASK));
    }
    String giving =
        switch (signature.result()) {
          case INTEGER -> isTyped ? "GIVE(integer, %s, %s);" : "*%s = %s;";
          case REAL -> "GIVE(real, %s, %s);";
          default -> "*%s = %s;";
        };
    return Ops.step(
        name,
        check(signature.guard(), variables)
            + giving.formatted(Handlers.variable(primitive.arity()), c),
        with(operands, Format.TARGET));
  }

  private static String check(Guard guard, List<String> variables) {
    return guard == Guard.NONE
        ? ""
        : "if (UNLIKELY(%s)) FAIL(%s);\n"
            .formatted(guard.violationInC(variables), CWriter.stringLiteral(guard.fault()));
  }

  /** Loops spend their time in arithmetic, so that does not share the code that unboxes. */
  private static Format formatOf(Representation operand, Primitive primitive, boolean isTyped) {
    return switch (operand) {
      case INTEGER ->
          !isTyped
              ? Format.WORD
              : primitive.signature().isPure() ? Format.QUICK_INTEGER : Format.INTEGER;
      case REAL -> Format.REAL;
      case CELLS, BYTES -> Format.CONTENTS;
      case TAG -> Format.TAG;
      case LAZY, VALUE, TRUTH, CELL, RETURNED -> Format.WORD;
    };
  }

  private static Format[] with(List<Format> operands, Format... others) {
    return Trees.concat(operands, List.of(others)).toArray(Format[]::new);
  }
}
