package flite.supercombinator.optimiser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.core.DeepStack;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Printer;
import flite.core.Program;
import flite.core.Trees;
import flite.core.WordSize;
import flite.frontend.Compilation;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import flite.supercombinator.Pass;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.Pipeline.Heap;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the passes have made of a program, for a test that an optimisation happens. That they keep
 * its meaning is for the test programs to show.
 *
 * @param examined the definitions that the assertions look at
 */
record Optimised(Program program, Collection<Definition> examined) {
  /**
   * Mentions {@code f} where it is neither called nor dropped, so nothing is known of its input.
   */
  private static final String KEEPS_F =
      """

      keep x = ld32 1 0 (\\n -> if n == 0 then x else keep x)
      main = keep f
      """;

  /** Runs every pass on a program. */
  static Optimised program(String source) {
    return program(Goal.SPEED, source);
  }

  static Optimised program(Goal goal, String source) {
    return whole(DeepStack.call(() -> Pipeline.run(core(source), goal, Heap.AMPLE)));
  }

  /** Stops after the first pass of this name, for a rewrite that later ones would hide. */
  static Optimised after(String pass, String source) {
    return after(Goal.SPEED, pass, source);
  }

  static Optimised after(Goal goal, String pass, String source) {
    return whole(DeepStack.call(() -> runThrough(goal, pass, core(source))));
  }

  /** Takes a source that defines {@code f} and no {@code main}, and examines {@code f} alone. */
  static Optimised function(String pass, String source) {
    return function(Goal.SPEED, pass, source);
  }

  static Optimised function(Goal goal, String pass, String source) {
    return after(goal, pass, source + KEEPS_F).in("f");
  }

  private static Optimised whole(Program program) {
    return new Optimised(program, program.definitions().values());
  }

  private static Program core(String source) {
    Compilation compilation =
        Frontend.compile("test.hs", source.getBytes(UTF_8), WordSize.EITHER, Ending.NEVER);
    return compilation.program().orElseThrow(() -> new AssertionError(compilation.diagnostics()));
  }

  private static Program runThrough(Goal goal, String last, Program core) {
    Program program = core;
    for (Pass pass : Pipeline.passes(goal, Heap.AMPLE)) {
      program = pass.rewrite().apply(program);
      if (pass.name().equals(last)) {
        return program;
      }
    }
    throw new AssertionError("no pass is called " + last);
  }

  /** Narrows the assertions to one definition of the source. */
  Optimised in(String name) {
    return new Optimised(program, List.of(program.definition(new Global(name))));
  }

  Optimised everywhere() {
    return whole(program);
  }

  Optimised hasNo(Predicate<Expr> node) {
    return has(0, node);
  }

  Optimised has(int times, Predicate<Expr> node) {
    assertEquals(times, count(node), this::toString);
    return this;
  }

  Optimised has(Predicate<Expr> node) {
    assertNotEquals(0, count(node), this::toString);
    return this;
  }

  Optimised hasFewerNodesThan(int limit) {
    assertTrue(count(node -> true) < limit, this::toString);
    return this;
  }

  Optimised eachDefinition(Predicate<Definition> property) {
    assertTrue(DeepStack.call(() -> examined.stream().allMatch(property)), this::toString);
    return this;
  }

  private long count(Predicate<Expr> node) {
    return DeepStack.call(
        () ->
            examined.stream()
                .flatMap(each -> Trees.all(each.body(), Expr.class).stream())
                .filter(node)
                .count());
  }

  @Override
  public String toString() {
    return DeepStack.call(() -> Printer.print(program));
  }
}
