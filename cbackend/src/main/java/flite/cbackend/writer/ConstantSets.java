package flite.cbackend.writer;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.graph.SuccessorsFunction;
import flite.core.Components;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes the tables from which a collector learns which shared constants a code can still reach, so
 * that it can let the others go. {@code constants.c} reads them, and says how sets are numbered.
 *
 * <p>Listing the constants for each code could take quadratic room, so a union lists other sets.
 *
 * @param <N> what a machine's code mentions: constants, and other code
 */
public final class ConstantSets<N> {
  private static final int EMPTY = 0;

  private final ImmutableSet<N> constants;
  private final SuccessorsFunction<N> mentions;
  private final Map<N, Integer> sets = new HashMap<>();
  private final Map<Set<Integer>, Integer> unions = new LinkedHashMap<>();

  /** Takes the constants in the order of their numbers, and what everything else mentions. */
  public ConstantSets(Collection<N> constants, SuccessorsFunction<N> mentions) {
    this.constants = ImmutableSet.copyOf(constants);
    this.mentions = node -> this.constants.contains(node) ? List.of() : mentions.successors(node);
    constants.forEach(constant -> sets.put(constant, sets.size() + 1));
  }

  /** Returns the set that each piece of code leads to, given what it mentions. */
  public List<Integer> numbersOf(List<? extends Iterable<N>> pieces) {
    for (List<N> cycle : Components.of(Iterables.concat(pieces), mentions)) {
      if (sets.containsKey(cycle.get(0))) {
        continue;
      }
      int set = union(Iterables.concat(Trees.map(cycle, mentions::successors)));
      cycle.forEach(member -> sets.put(member, set));
    }
    return Trees.map(pieces, this::union);
  }

  /** Takes what the code of each of the machine's numbers mentions. */
  public void write(List<? extends Iterable<N>> mentionsByNumber, CWriter out) {
    out.define("CONSTANTS", constants.size());
    if (constants.isEmpty()) {
      return;
    }
    List<Integer> setOf = numbersOf(mentionsByNumber);
    List<Integer> starts = new ArrayList<>();
    List<Integer> members = new ArrayList<>();
    for (Set<Integer> union : unions.keySet()) {
      starts.add(members.size());
      members.addAll(union);
      members.add(EMPTY);
    }
    out.define("SETS", count());
    out.line("typedef %s SetNumber;", CWriter.smallestType(List.of(count())));
    out.numbers("set_of", setOf);
    out.numbers("union_members", members);
    out.numbers("union_starts", starts);
  }

  private int union(Iterable<? extends N> nodes) {
    TreeSet<Integer> members = new TreeSet<>();
    nodes.forEach(node -> members.add(sets.getOrDefault(node, EMPTY)));
    members.remove(EMPTY);
    if (members.size() <= 1) {
      return members.isEmpty() ? EMPTY : members.first();
    }
    return unions.computeIfAbsent(members, unused -> count());
  }

  private int count() {
    return 1 + constants.size() + unions.size();
  }
}
