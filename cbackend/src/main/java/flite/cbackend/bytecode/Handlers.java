package flite.cbackend.bytecode;

import flite.cbackend.bytecode.Op.Control;
import flite.cbackend.bytecode.Op.Format;
import flite.cbackend.writer.CWriter;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the interpreter's code for the instructions that a program has. */
final class Handlers {
  private Handlers() {}

  /** Returns the name in C of an instruction's label, and of its number. */
  static String label(Op op) {
    return "op_" + op.mnemonic();
  }

  /** Returns what an instruction's C calls one of its operands. */
  static String variable(int operand) {
    return Character.toString('a' + operand);
  }

  static void declare(List<Op> ops, CWriter out) {
    List<String> labels = Trees.map(ops, Handlers::label);
    out.open("enum");
    out.fill(Trees.concat(labels, List.of("INSTRUCTION_COUNT")), "");
    out.closeDeclaration();
    out.macro("INSTRUCTIONS(X)", Trees.map(labels, each -> "X(" + each + ")"));
  }

  static void write(Op op, CWriter out) {
    out.blankLine();
    out.open("%s:", label(op));
    List<Format> decoded = op.formats().stream().takeWhile(Format::isDecoded).toList();
    int inHead = op.operandsInHead();
    List<String> values =
        new ArrayList<>(
            inHead == 2 ? List.of("head >> 8", "head & 255") : Collections.nCopies(inHead, "head"));
    IntStream.range(0, decoded.size() - inHead).forEach(i -> values.add("ip[" + i + "]"));
    for (int i = 0; i < decoded.size(); i++) {
      out.line("%s;", decoded.get(i).declare(variable(i), values.get(i)));
    }
    if (decoded.size() > inHead) {
      out.line("ip += %d;", decoded.size() - inHead);
    }
    if (op.isTest()) {
      out.line(
          "if (%s) ip += %s;",
          op.control() == Control.UNLESS ? "!(" + op.c() + ")" : op.c(),
          variable(decoded.size() - 1));
    } else {
      out.line("%s", op.c());
    }
    if (op.control() != Control.AWAY) {
      out.line("goto next_instruction;");
    }
    out.close();
  }
}
