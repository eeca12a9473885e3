package flite.supercombinator.reroll;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Streams;
import flite.core.Components;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Constants;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.analysis.Skeleton;
import flite.supercombinator.lift.NewDefinitions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes one function of a great many that differ only in their literals, and in which of one
 * another they call.
 *
 * <pre>
 * f1 x = f2 (x + 7);  f2 x = f3 (x + 4);  ...   ==>   f#1 i x = f#1 (i + 1) (x + pool[i])
 * </pre>
 *
 * A function that is mentioned all over the program stays as it is, to be inlined and specialised.
 */
final class Merger {
  /** What a function costs besides its body, in the units of {@link Size}. */
  static final int OVERHEAD = 4;

  private static final int MOST_CONSTANTS = 64;

  private final Thresholds thresholds;
  private final LeafKinds kinds;

  /** For each function that is still to be merged, the number of its family. */
  private Map<Global, Integer> families = Map.of();

  private Merger(Program program, Thresholds thresholds) {
    this.thresholds = thresholds;
    this.kinds = new LeafKinds(program, thresholds);
  }

  /** Returns nothing if too little is alike. */
  static Optional<Program> merge(Program program, Thresholds thresholds) {
    Merger pass = new Merger(program, thresholds);
    List<List<Definition>> families = pass.findFamilies(program);
    return cost(Iterables.concat(families)) < thresholds.functions()
        ? Optional.empty()
        : Optional.of(pass.rewrite(program, families));
  }

  private static int cost(Iterable<Definition> definitions) {
    return Streams.stream(definitions).mapToInt(each -> OVERHEAD + Size.of(each.body())).sum();
  }

  private List<List<Definition>> findFamilies(Program program) {
    CallGraph graph = new CallGraph(program);
    List<Definition> functions = new ArrayList<>(graph.calleesFirst());
    functions.removeIf(
        each -> each.arity() == 0 || graph.mentions(each.name()) > thresholds.part());
    functions.replaceAll(each -> each.withBody(Normaliser.comparing(each.body())));
    // First take all globals for the same, then drop the functions that prove to be odd ones out.
    Map<Global, Set<Global>> kept = keptAlive(program, graph);
    List<List<Definition>> found = new ArrayList<>();
    for (List<Definition> some :
        groupBy(functions, each -> requireNonNull(kept.get(each.name())))) {
      found.addAll(alike(some, leaf -> leaf instanceof Global ? "" : kinds.of(leaf)));
    }
    found.removeIf(family -> family.size() < thresholds.part());
    enrol(found);
    found =
        found.stream()
            .flatMap(family -> kindreds(family, graph).stream())
            .collect(Collectors.toList());
    do {
      enrol(found);
    } while (found.removeIf(family -> !isRepetitive(family)));
    return found;
  }

  /**
   * Returns the shared constants that each definition can come to use. Only functions that agree in
   * them are merged, or one would keep another's alive. A name stands for a set that is too large.
   */
  private static Map<Global, Set<Global>> keptAlive(Program program, CallGraph graph) {
    Set<Global> shared = new Constants(program, graph).shared();
    Map<Global, Set<Global>> kept = new HashMap<>();
    for (List<Global> cycle : graph.components()) {
      Set<Global> all = new HashSet<>();
      for (Global callee : Iterables.concat(Trees.map(cycle, graph::callees))) {
        all.addAll(shared.contains(callee) ? Set.of(callee) : kept.getOrDefault(callee, Set.of()));
      }
      cycle.forEach(
          each -> kept.put(each, all.size() > MOST_CONSTANTS ? Set.of(cycle.get(0)) : all));
    }
    return kept;
  }

  private void enrol(List<List<Definition>> found) {
    families = numbers(found);
  }

  private static Map<Global, Integer> numbers(List<List<Definition>> groups) {
    Map<Global, Integer> numbers = new LinkedHashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      for (Definition member : groups.get(i)) {
        numbers.put(member.name(), i);
      }
    }
    return numbers;
  }

  /**
   * Drops the odd ones out of a family, and parts arms that never call one another. One of them may
   * be lazy where another is strict, and together they would be lazy.
   */
  private List<List<Definition>> kindreds(List<Definition> family, CallGraph graph) {
    List<List<Definition>> arms = alike(family, this::kindOf);
    arms.removeIf(arm -> arm.size() < thresholds.repeats());
    Map<Global, Integer> armOf = numbers(arms);
    SetMultimap<Integer, Integer> meets = LinkedHashMultimap.create();
    armOf.forEach(
        (member, arm) -> {
          for (Global callee : graph.callees(member)) {
            meets.put(arm, armOf.getOrDefault(callee, arm));
            meets.put(armOf.getOrDefault(callee, arm), arm);
          }
        });
    return Trees.map(
        Components.of(armOf.values(), meets::get),
        group -> ImmutableList.copyOf(Iterables.concat(Trees.map(group, arms::get))));
  }

  private boolean isRepetitive(List<Definition> family) {
    return !family.isEmpty()
        && alike(family, this::kindOf).size() * thresholds.repeats() <= family.size();
  }

  private @Nullable Object kindOf(Expr leaf) {
    return leaf instanceof Global name ? families.get(name) : kinds.of(leaf);
  }

  private static List<List<Definition>> alike(List<Definition> functions, Skeleton.Holes holes) {
    return groupBy(functions, each -> Skeleton.of(each.parameters(), each.body(), holes).key());
  }

  private static List<List<Definition>> groupBy(
      List<Definition> functions, Function<Definition, Object> key) {
    return new ArrayList<>(Multimaps.asMap(Multimaps.index(functions, key::apply)).values());
  }

  private Program rewrite(Program program, List<List<Definition>> found) {
    Rolls rolls = new Rolls(program, new NewDefinitions(program), kinds);
    for (List<Definition> family : found) {
      Roll roll = rolls.create(family.get(0).name());
      for (Definition each : family) {
        Skeleton skeleton = Skeleton.of(each.parameters(), each.body(), this::kindOf);
        rolls.name(
            each.name(),
            roll.add(skeleton.key(), each.parameters(), each.body(), skeleton.holes()));
      }
    }
    return rolls.finish(
        Iterables.filter(
            program.definitions().values(), each -> !families.containsKey(each.name())));
  }
}
