package flite.cbackend.bytecode;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import flite.cbackend.bytecode.Operand.Mask;
import flite.cbackend.direct.Code;
import flite.cbackend.direct.Linker;
import flite.cbackend.writer.CWriter;
import flite.cbackend.writer.ConstantSets;
import flite.core.Expr.Global;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A program's routines as one string of bytes, with the tables that go with it. */
final class Assembly {
  /** A routine, where it starts, and the codes that start there. */
  record Placed(Global owner, int start, List<RoutineLayout.Line> lines, List<Code> codes) {}

  private final Linker linker;
  private final Routines routines;
  private final List<String> numbers;
  private final Residents residents;
  private final Handlers handlers;
  private final List<Placed> placed = new ArrayList<>();
  private final List<Integer> bytes = new ArrayList<>();

  /** Takes the names of the numbers in order. A definition's routines stand together. */
  Assembly(Linker linker, Routines routines, List<String> numbers) {
    this.linker = linker;
    this.routines = routines;
    this.numbers = numbers;
    this.residents = new Residents(routines.distinct(), linker.margins().mostArguments());
    List<Routine> ordered = Multimaps.index(routines.distinct(), Routine::owner).values().asList();
    List<List<Insn>> loaded = Trees.map(ordered, residents::withLoads);
    ByteEncoder encoder = new ByteEncoder(numbers, residents, Iterables.concat(loaded));
    this.handlers = new Handlers(encoder.opcodes().all());
    ListMultimap<List<Insn>, Code> codes = MultimapBuilder.hashKeys().arrayListValues().build();
    routines.byCode().forEach((code, routine) -> codes.put(routine.code(), code));
    for (int i = 0; i < ordered.size(); i++) {
      List<RoutineLayout.Line> lines = RoutineLayout.of(loaded.get(i), encoder);
      Routine routine = ordered.get(i);
      placed.add(new Placed(routine.owner(), bytes.size(), lines, codes.get(routine.code())));
      lines.forEach(each -> bytes.addAll(each.bytes()));
    }
  }

  List<Placed> routines() {
    return placed;
  }

  Handlers handlers() {
    return handlers;
  }

  void write(ConstantSets<Global> sets, CWriter out) {
    handlers.writeTables(out);
    residents.write(out);
    if (!routines.messages().isEmpty()) {
      out.macro(
          "MESSAGES",
          routines.messages().stream().map(each -> linker.image().message(each) + ",").toList());
    }
    SortedMap<Integer, String> owners = new TreeMap<>();
    Multimaps.index(placed, Placed::owner)
        .asMap()
        .forEach((owner, own) -> owners.put(own.iterator().next().start(), owner.name()));
    out.numbers("bytecode", bytes, owners);
    writePlaces(out);
    if (!linker.sharedConstants().isEmpty()) {
      writeStretches(sets, out);
    }
  }

  /** The codes that have labels count up from 0. The offsets of the others follow those. */
  private void writePlaces(CWriter out) {
    Map<String, Integer> offsets = new HashMap<>();
    placed.forEach(each -> each.codes().forEach(code -> offsets.put(code.label(), each.start())));
    List<String> codes = numbers.subList(linker.program().constructors().size(), numbers.size());
    int compiled = codes.size() - offsets.size();
    Iterator<Integer> labels = IntStream.range(0, compiled).iterator();
    out.define("COMPILED_CODES", compiled);
    out.numbers(
        "place_of",
        Trees.map(
            codes, it -> offsets.containsKey(it) ? compiled + offsets.get(it) : labels.next()));
  }

  /** Divides the bytes into stretches, in each of which all frames reach the same constants. */
  private void writeStretches(ConstantSets<Global> sets, CWriter out) {
    SortedMap<Integer, Set<Global>> frames = new TreeMap<>();
    for (Placed routine : placed) {
      for (RoutineLayout.Line line : routine.lines()) {
        if (Iterables.getLast(line.instruction().operands(), null) instanceof Mask mask) {
          frames.put(routine.start() + line.offset(), mask.mentions());
        }
      }
    }
    Iterator<Integer> next = sets.numbersOf(List.copyOf(frames.values())).iterator();
    List<Integer> starts = new ArrayList<>(List.of(0));
    List<Integer> reached = new ArrayList<>(List.of(0));
    for (int offset : frames.keySet()) {
      int set = next.next();
      if (set != Trees.last(reached)) {
        starts.add(offset);
        reached.add(set);
      }
    }
    starts.add(bytes.size());
    out.numbers("stretch_starts", starts);
    out.numbers("stretch_sets", reached);
  }
}
