package flite.cbackend.bytecode;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import flite.cbackend.bytecode.Op.Control;
import flite.cbackend.bytecode.Op.Format;
import flite.cbackend.bytecode.Opcodes.Opcode;
import flite.cbackend.writer.CWriter;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the interpreter's code for the instructions that a program has. */
final class Handlers {
  private final List<Opcode> opcodes;

  /** For each instruction, the counts of bytes with which its opcodes may go on. */
  private final SetMultimap<Op, Integer> forms =
      MultimapBuilder.linkedHashKeys().treeSetValues(Comparator.<Integer>reverseOrder()).build();

  /** Takes the opcodes in the order of their numbers. */
  Handlers(List<Opcode> opcodes) {
    this.opcodes = opcodes;
    opcodes.forEach(each -> forms.put(each.op(), each.bytes()));
  }

  /** Returns what an instruction's C calls one of its operands. */
  static String variable(int operand) {
    return Character.toString('a' + operand);
  }

  private static String label(Op op, int bytes) {
    return "op" + bytes + "_" + op.mnemonic();
  }

  void writeTables(CWriter out) {
    List<String> labels = Trees.map(opcodes, each -> "X(" + label(each.op(), each.bytes()) + ")");
    out.macro("OPCODES(X)", labels);
    out.macro("HANDLERS(X)", ImmutableSet.copyOf(labels).asList());
    out.table(
        "static const uint32_t head_of[]", Trees.map(opcodes, it -> CWriter.number(it.head())));
  }

  /** An opcode that leaves bytes of the head to be read starts earlier in the same code. */
  void writeCode(CWriter out) {
    for (Op op : forms.keySet()) {
      out.blankLine();
      for (int bytes = forms.get(op).iterator().next(); bytes >= 0; bytes--) {
        if (forms.containsEntry(op, bytes)) {
          out.label(label(op, bytes));
        }
        if (bytes > 0) {
          out.line("head += (size_t)*ip++%s;", bytes == 2 ? " << 8" : "");
        }
      }
      write(op, out);
    }
    out.blankLine();
  }

  private static void write(Op op, CWriter out) {
    out.open();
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
      op.c().lines().forEach(line -> out.line("%s", line));
    }
    if (op.control() != Control.AWAY) {
      out.line("goto next_instruction;");
    }
    out.close();
  }
}
