package flite.supercombinator;

import com.google.common.collect.Iterables;
import flite.core.CoreChecker;
import flite.core.Definition;
import flite.core.Equivalence;
import flite.core.Program;
import flite.core.Trees;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A rewrite that runs several times, but never again on a program in which it found nothing to do.
 * A definition that it has not changed stays the very same object, so that later passes can tell.
 */
final class Settling implements UnaryOperator<Program> {
  private final UnaryOperator<Program> rewrite;
  private @Nullable Program settled;

  /** Takes a rewrite that changes nothing but definitions. */
  Settling(UnaryOperator<Program> rewrite) {
    this.rewrite = rewrite;
  }

  @Override
  public Program apply(Program program) {
    if (settled != null && isSame(settled.definitions().values(), program)) {
      return program;
    }
    List<Definition> results =
        Trees.map(
            rewrite.apply(program).definitions().values().asList(),
            each -> {
              Definition old = program.definitions().get(each.name());
              return old != null && Equivalence.holds(old, each) ? old : each;
            });
    settled = isSame(results, program) ? program : null;
    if (settled != null) {
      return program;
    }
    Program result = program.withDefinitions(results);
    // A later pass may rename nothing, so each must leave the variables apart itself.
    assert CoreChecker.sharesNoVariable(result);
    return result;
  }

  private static boolean isSame(Iterable<Definition> definitions, Program program) {
    return Iterables.elementsEqual(definitions, program.definitions().values());
  }
}
