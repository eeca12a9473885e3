package flite.cbackend.direct;

import flite.cbackend.writer.CWriter;
import flite.core.Expr.Global;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The tables from which the collector learns which shared constants a code can still reach.
 *
 * <p>Listing them all for each code could take quadratic room, so the tables form a graph: a code's
 * set lists the constants that it mentions, and the sets of the functions that it mentions.
 */
final class ConstantSets {
  private final Linker linker;
  private final List<List<Integer>> members = new ArrayList<>();
  private final Map<Set<Global>, Integer> numbers = new HashMap<>();

  private ConstantSets(Linker linker) {
    this.linker = linker;
    numbers.put(Set.of(), 0);
    members.add(List.of());
    for (Global constant : linker.sharedConstants().keySet()) {
      numbers.put(Set.of(constant), members.size());
      members.add(List.of());
    }
  }

  /** Takes what each number's code mentions, in the order of the numbers. */
  static void write(Linker linker, List<Set<Global>> mentionsByNumber, CWriter out) {
    ConstantSets sets = new ConstantSets(linker);
    List<Integer> setOf = Trees.map(mentionsByNumber, sets::number);
    List<Integer> starts = new ArrayList<>(List.of(0));
    List<Integer> flat = new ArrayList<>();
    for (List<Integer> each : sets.members) {
      flat.addAll(each);
      starts.add(flat.size());
    }
    // C has no empty arrays.
    flat.add(0);
    out.line("#define SETS %d", sets.members.size());
    out.line("typedef %s SetNumber;", Words.smallestType(List.of(sets.members.size())));
    out.table("static const SetNumber set_of[NUMBERS]", Words.numerals(setOf));
    out.table("static const SetNumber set_members[]", Words.numerals(flat));
    out.table(
        "static const " + Words.smallestType(starts) + " set_start[SETS + 1]",
        Words.numerals(starts));
  }

  private int number(Set<Global> mentions) {
    Integer known = numbers.get(mentions);
    if (known != null) {
      return known;
    }
    Global only = mentions.size() == 1 ? mentions.iterator().next() : null;
    if (only != null && linker.constants().shared().contains(only)) {
      // Only code that can never run mentions it.
      return 0;
    }
    int number = members.size();
    numbers.put(mentions, number);
    List<Integer> list = new ArrayList<>();
    members.add(list);
    Set<Global> listed =
        only == null
            ? mentions
            : Liveness.globals(linker.liveness().of(linker.program().definition(only).body()));
    for (Global each : listed) {
      list.add(number(Set.of(each)));
    }
    return number;
  }
}
