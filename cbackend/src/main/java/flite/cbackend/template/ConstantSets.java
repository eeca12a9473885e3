package flite.cbackend.template;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import flite.cbackend.template.Body.Constructors;
import flite.cbackend.template.Body.Spine;
import flite.core.Components;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the shared constants that each supercombinator leads to, so that the collector can let the
 * others go. Sets are numbered as {@code constants.c} describes. A union lists other sets rather
 * than constants, which keeps the tables linear in the size of the program.
 */
final class ConstantSets {
  static final int EMPTY = 0;

  private final int constantCount;

  /** Between the numbers of FUN nodes. Static data never leads to a shared constant. */
  private final SetMultimap<Integer, Integer> mentions = LinkedHashMultimap.create();

  private final Map<Integer, Integer> sets = new HashMap<>();
  private final Map<Set<Integer>, Integer> unions = new LinkedHashMap<>();

  ConstantSets(TemplateProgram program) {
    constantCount = program.constantCount();
    if (constantCount == 0) {
      return;
    }
    program.code().forEach((number, code) -> noteCode(number, code.body()));
    for (int i = 0; i < constantCount; i++) {
      sets.put(program.firstConstant() + i, i + 1);
    }
    List<Integer> numbers = new ArrayList<>(mentions.keySet());
    Components.of(numbers, mentions::get).forEach(this::assignSet);
  }

  private void noteCode(int number, Body body) {
    for (Node node : body.nodes()) {
      if (node instanceof Node.Fun function) {
        mentions.put(number, function.number());
      }
    }
    // A case leaves only its first alternative on the stack, which stands for all of them.
    if (body.ending() instanceof Spine spine
        && spine.fence().isPresent()
        && spine.fence().get().wanted() instanceof Constructors range) {
      int first = ((Node.Fun) spine.nodes().get(spine.fence().get().scrutineeLength())).number();
      for (int i = 1; i <= range.count(); i++) {
        mentions.put(first, first + i);
      }
    }
  }

  private void assignSet(ImmutableList<Integer> component) {
    TreeSet<Integer> members = new TreeSet<>();
    for (int number : component) {
      mentions.get(number).forEach(mentioned -> members.add(setOf(mentioned)));
    }
    members.remove(EMPTY);
    if (!members.isEmpty()) {
      int set =
          members.size() == 1 ? members.first() : unions.computeIfAbsent(members, it -> count());
      component.forEach(number -> sets.put(number, set));
    }
  }

  int setOf(int number) {
    return sets.getOrDefault(number, EMPTY);
  }

  int count() {
    return 1 + constantCount + unions.size();
  }

  /** Returns the members of each union, in the order of their numbers. */
  Iterable<Set<Integer>> unions() {
    return unions.keySet();
  }
}
