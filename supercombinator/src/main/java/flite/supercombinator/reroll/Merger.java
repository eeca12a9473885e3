package flite.supercombinator.reroll;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.analysis.Skeleton;
import flite.supercombinator.lift.NewDefinitions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
public final class Merger {
  /** What a function costs besides its body, in the units of {@link Size}. */
  private static final int OVERHEAD = 4;

  private final Thresholds thresholds;

  /** For each function that is still to be merged, the number of its family. */
  private final Map<Global, Integer> families = new HashMap<>();

  private Merger(Thresholds thresholds) {
    this.thresholds = thresholds;
  }

  public static Program merge(Program program, Thresholds thresholds) {
    if (cost(program.definitions().values()) < thresholds.functions()) {
      return program;
    }
    Merger pass = new Merger(thresholds);
    List<List<Definition>> families = pass.findFamilies(program);
    return cost(Iterables.concat(families)) < thresholds.functions()
        ? program
        : pass.rewrite(program, families);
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
    List<List<Definition>> found =
        alike(functions, leaf -> leaf instanceof Global ? "" : Leaves.kindOf(leaf));
    found.removeIf(family -> family.size() < thresholds.part());
    enrol(found);
    found.replaceAll(this::withoutOddOnes);
    do {
      enrol(found);
    } while (found.removeIf(family -> !isRepetitive(family)));
    return found;
  }

  private void enrol(List<List<Definition>> found) {
    families.clear();
    for (int i = 0; i < found.size(); i++) {
      for (Definition member : found.get(i)) {
        families.put(member.name(), i);
      }
    }
  }

  private List<Definition> withoutOddOnes(List<Definition> family) {
    List<List<Definition>> arms = alike(family, this::kindOf);
    arms.removeIf(arm -> arm.size() < thresholds.repeats());
    return ImmutableList.copyOf(Iterables.concat(arms));
  }

  private boolean isRepetitive(List<Definition> family) {
    return !family.isEmpty()
        && alike(family, this::kindOf).size() * thresholds.repeats() <= family.size();
  }

  private @Nullable Object kindOf(Expr leaf) {
    return leaf instanceof Global name ? families.get(name) : Leaves.kindOf(leaf);
  }

  private static List<List<Definition>> alike(List<Definition> functions, Skeleton.Holes holes) {
    Map<Object, List<Definition>> byKey = new LinkedHashMap<>();
    for (Definition each : functions) {
      Object key = Skeleton.of(each.parameters(), each.body(), holes).key();
      byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(each);
    }
    return new ArrayList<>(byKey.values());
  }

  private Program rewrite(Program program, List<List<Definition>> found) {
    Rolls rolls = new Rolls(program, new NewDefinitions(program));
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
