package flite.cbackend.template;

import com.google.common.collect.Lists;
import flite.cbackend.writer.CWriter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Writes {@code apply}: the switch from a number to the code of its supercombinator.
 *
 * <p>A C compiler's time grows faster than the size of a function, so a large program gets one
 * switch for each group of numbers. A small one has a single switch, inlined into the evaluator,
 * which keeps the machine's registers in the processor's.
 */
final class SwitchWriter {
  private static final int LARGEST_SINGLE_SWITCH = 1024;
  private static final int GROUP_SIZE = 128;

  private final TemplateProgram program;
  private final Placement placement;
  private final CWriter out;

  SwitchWriter(TemplateProgram program, Placement placement, CWriter out) {
    this.program = program;
    this.placement = placement;
    this.out = out;
  }

  void write() {
    List<Integer> numbers = List.copyOf(program.code().keySet());
    if (numbers.size() <= LARGEST_SINGLE_SWITCH) {
      writeSwitch("ALWAYS_INLINE int apply", numbers);
      return;
    }
    List<String> groups = new ArrayList<>();
    for (List<Integer> group : Lists.partition(numbers, GROUP_SIZE)) {
      String name = "apply_group_" + groups.size();
      groups.add(name);
      writeSwitch("int " + name, group);
    }
    out.open("static ALWAYS_INLINE int apply(Registers *r, Word dest)");
    out.table("static int (*const groups[])(Registers *, Word)", groups);
    out.line("return groups[(dest - FIRST_CODE) / %d](r, dest);", GROUP_SIZE);
    out.close();
    out.blankLine();
  }

  private void writeSwitch(String declarator, List<Integer> numbers) {
    IdentityHashMap<Supercombinator, List<Integer>> labels = new IdentityHashMap<>();
    List<List<Integer>> blocks = new ArrayList<>();
    for (int number : numbers) {
      List<Integer> block = labels.computeIfAbsent(program.code(number), it -> new ArrayList<>());
      if (block.isEmpty()) {
        blocks.add(block);
      }
      block.add(number);
    }
    out.open("static %s(Registers *r, Word dest)", declarator);
    out.line("OPEN_REGISTERS;");
    out.open("switch (dest)");
    // Some block has to be the default, or the C compiler would see a way out of the switch.
    out.line("default:");
    blocks.forEach(this::writeBlock);
    out.close();
    out.close();
    out.blankLine();
  }

  private void writeBlock(List<Integer> numbers) {
    int last = numbers.get(numbers.size() - 1);
    for (int number : numbers.subList(0, numbers.size() - 1)) {
      out.line("case %s:", placement.label(number));
    }
    Supercombinator code = program.code(last);
    out.open("case %s:", placement.label(last));
    out.owner(program.names().get(last));
    if (!code.role().isEmpty()) {
      out.comment(code.role());
    }
    new BodyWriter(code, placement, out).write();
    out.close();
  }
}
