package flite.cli;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A change to the options of a command line.
 *
 * @param added each with its value, which is empty if it takes none
 */
record Alternative(ImmutableMap<Flag, String> added, ImmutableSet<Flag> omitted) {
  private static final Alternative FOR_SIZE = adding(Flag.FOR_SIZE, "");

  /** The ways to get less code for the same data, from the one that costs the least speed. */
  static final List<Alternative> LESS_CODE =
      List.of(FOR_SIZE, onMachine("direct"), onMachine("bytecode"));

  static final List<Alternative> NO_STATISTICS =
      List.of(omitting(Flag.STATS).and(omitting(Flag.PROFILE)));

  static Alternative adding(Flag flag, String value) {
    return new Alternative(ImmutableMap.of(flag, value), ImmutableSet.of());
  }

  static Alternative omitting(Flag flag) {
    return new Alternative(ImmutableMap.of(), ImmutableSet.of(flag));
  }

  /** Returns a machine at its smallest. */
  static Alternative onMachine(String name) {
    return adding(Flag.MACHINE, name).and(FOR_SIZE);
  }

  Alternative and(Alternative other) {
    return new Alternative(
        ImmutableMap.<Flag, String>builder().putAll(added).putAll(other.added).buildKeepingLast(),
        Sets.union(omitted, other.omitted).immutableCopy());
  }

  Arguments applyTo(Arguments arguments) {
    Set<Flag> dropped =
        added.containsKey(Flag.FOR_SIZE) ? Sets.union(omitted, OptionParser.GOALS) : omitted;
    ImmutableListMultimap.Builder<Flag, String> values = ImmutableListMultimap.builder();
    arguments.values().entries().stream()
        .filter(option -> !dropped.contains(option.getKey()))
        .forEach(values::put);
    return arguments.with(values.putAll(added.entrySet()).build());
  }

  /** Says what a user who has given these arguments must change. */
  String wordsFor(Arguments arguments) {
    List<String> words = new ArrayList<>();
    for (Map.Entry<Flag, String> option : added.entrySet()) {
      if (arguments.value(option.getKey()).filter(option.getValue()::equals).isEmpty()) {
        words.add((option.getKey().spelling() + " " + option.getValue()).strip());
      }
    }
    List<String> left = omitted.stream().filter(arguments::has).map(Flag::spelling).toList();
    if (!left.isEmpty()) {
      words.add("without " + String.join(" or ", left));
    }
    return String.join(" ", words);
  }
}
