package flite.supercombinator.reroll;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import flite.core.Definition;
import flite.core.Program;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.analysis.Skeleton;
import flite.supercombinator.lift.NewDefinitions;
import java.util.List;
import java.util.Optional;

/**
 * Makes one function of a great many that differ only in their literals, their {@link Operators},
 * and in which of one another they call.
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

  private Merger() {}

  /** Returns nothing if too little is alike. */
  static Optional<Program> merge(Program program, Thresholds thresholds) {
    LeafKinds kinds = new LeafKinds(program, thresholds);
    FunctionFamilies families = new FunctionFamilies(program, thresholds, kinds);
    if (cost(Iterables.concat(families.all())) < thresholds.functions()) {
      return Optional.empty();
    }
    Rolls rolls = new Rolls(program, new NewDefinitions(program), kinds);
    for (List<Definition> family : families.all()) {
      Roll roll = rolls.create(family.get(0).name());
      for (Definition each : family) {
        Skeleton skeleton = families.skeleton(each);
        rolls.name(
            each.name(),
            roll.add(skeleton.key(), each.parameters(), each.body(), skeleton.holes()));
      }
    }
    Iterable<Definition> others =
        Iterables.filter(program.definitions().values(), each -> !families.isMember(each));
    return Optional.of(rolls.finish(others).mapBodies(each -> Operators.restore(each.body())));
  }

  private static int cost(Iterable<Definition> definitions) {
    return Streams.stream(definitions)
        .mapToInt(each -> OVERHEAD + Size.of(Operators.restore(each.body())))
        .sum();
  }
}
