package flite.cbackend.direct;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import flite.cbackend.Collector;
import flite.cbackend.Grouping;
import flite.cbackend.Needs;
import flite.cbackend.Profile;
import flite.cbackend.direct.Linker.Callee;
import flite.cbackend.host.Units;
import flite.cbackend.writer.CWriter;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Trees;
import flite.runtime.RuntimeFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Assembles the direct machine's part of the C file: tables, data, runtime, then the code. */
public final class DirectMachine {
  private final CWriter out = new CWriter();
  private final Linker linker;
  private final Needs needs;
  private final Collector collector;

  private DirectMachine(Linker linker, Needs needs, Collector collector) {
    this.needs = needs;
    this.collector = collector;
    this.linker = linker;
  }

  /** Takes supercombinators in which no two definitions share a variable. */
  public static String emit(
      Program program, Needs needs, Profile profile, Collector collector, Grouping grouping) {
    return emit(new Linker(program, profile, grouping, Optional.empty()), needs, collector);
  }

  /** Takes a linker that has not yet linked. */
  public static String emit(Linker linker, Needs needs, Collector collector) {
    DirectMachine machine = new DirectMachine(linker, needs, collector);
    machine.write();
    return machine.out.toString();
  }

  private void write() {
    Code start = linker.link();
    Tables tables = new Tables(linker, needs.tasks());
    boolean interprets = linker.interpreter().isPresent();
    out.define("BYTECODE", interprets);
    paste(RuntimeFile.DIRECT_LAYOUT);
    pasteIfTyped(RuntimeFile.DIRECT_BOXES);
    out.comment("The program's numbers, tables and constant data.");
    tables.write(start, out);
    linker.image().write(out);
    out.blankLine();
    paste(RuntimeFile.CONSTANTS);
    paste(RuntimeFile.DIRECT_STATE);
    paste(RuntimeFile.DIRECT_REMEMBERED);
    paste(RuntimeFile.DIRECT_LARGE);
    pasteIfTyped(RuntimeFile.DIRECT_CELLS);
    pasteIfTyped(RuntimeFile.DIRECT_BYTES);
    pasteIf(needs.watchers(), RuntimeFile.DIRECT_WEAK);
    out.line("#if HAS_RUNTIME");
    pasteIf(needs.allocator(), RuntimeFile.DIRECT_PINNED);
    pasteIf(interprets, RuntimeFile.BYTECODE_RESUMPTIONS);
    paste(RuntimeFile.DIRECT_TRACING, RuntimeFile.DIRECT_SHORTCUTS, RuntimeFile.DIRECT_FRAMES);
    paste(RuntimeFile.DIRECT_GROWTH);
    if (collector == Collector.COPYING) {
      paste(RuntimeFile.DIRECT_COPYING, RuntimeFile.DIRECT_GENERATIONS, RuntimeFile.DIRECT_SPACES);
    } else {
      paste(RuntimeFile.DIRECT_MARKING, RuntimeFile.DIRECT_COMPACTING, RuntimeFile.DIRECT_REGION);
    }
    paste(RuntimeFile.DIRECT_MEMORY);
    pasteIf(needs.tasks(), RuntimeFile.DIRECT_TASKS);
    out.line("#endif");
    pasteIfTyped(RuntimeFile.DIRECT_EXCEPTIONS);
    linker.profile().writeHooks(out);
    paste(RuntimeFile.DIRECT_NATIVE);
    linker.natives().write(out);
    paste(RuntimeFile.DIRECT_CONTROL);
    pasteIf(interprets, RuntimeFile.BYTECODE_STEPS);

    Groups groups = linker.groups();
    ListMultimap<Integer, Callee> callees =
        Multimaps.index(linker.callees(), each -> groups.of(each.definition().name()));
    ListMultimap<Integer, Global> owners = Multimaps.index(linker.compiled(), groups::of);
    List<String> functions = new ArrayList<>();
    for (int group = 1; group <= groups.count(); group++) {
      if (!tables.hasLabels(group)) {
        // All its definitions have become plain C functions.
        functions.add("NULL");
        continue;
      }
      functions.add("group_" + group);
      out.line("CENTRAL int group_%d(GROUP_PARAMETERS);", group);
      out.line("#if HAS_GROUP(%d)", group);
      out.define("GROUP", group);
      tables.writeLabels("GROUP_CODES", group, out);
      writeGroup(Trees.last(functions), callees.get(group), owners.get(group));
      out.line("#undef GROUP_CODES");
      out.line("#undef GROUP");
      out.line("#endif");
      out.blankLine();
    }
    if (groups.areForUnits()) {
      out.line("%s", Units.mark(groups.count()));
    }
    out.line("#if HAS_RUNTIME");
    if (groups.count() > 1) {
      out.table("CENTRAL int (*const groups[])(GROUP_PARAMETERS)", functions);
      out.blankLine();
    }
    paste(RuntimeFile.DIRECT_MACHINE);
    pasteIf(linker.program().boundary().hasCallbacks(), RuntimeFile.DIRECT_CALLBACKS);
    out.line("#endif");
  }

  private void writeGroup(String name, List<Callee> callees, List<Global> owners) {

    out.open("CENTRAL NOINLINE int %s(GROUP_PARAMETERS)", name);
    out.line("REGISTERS;");
    ListMultimap<String, String> parameters =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Callee callee : callees) {
      for (int i = 0; i < callee.parameters().size(); i++) {
        parameters.put(
            linker.unboxing().of(callee.definition().parameters().get(i)).cType(),
            callee.parameters().get(i));
      }
    }
    Block.declare(out, parameters);
    out.blankLine();
    linker
        .interpreter()
        .ifPresentOrElse(it -> it.writeDispatch(out), () -> paste(RuntimeFile.DIRECT_DISPATCH));
    out.verbatim(RuntimeFile.DIRECT_GROUP.text());
    owners.forEach(owner -> out.verbatim(linker.text(owner).toString()));
    out.close();
  }

  private void pasteIfTyped(RuntimeFile file) {
    pasteIf(linker.program().isTyped(), file);
  }

  private void pasteIf(boolean isNeeded, RuntimeFile file) {
    if (isNeeded) {
      paste(file);
    }
  }

  private void paste(RuntimeFile... files) {
    out.verbatim(RuntimeFile.join(files));
  }
}
