package flite.programs;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import flite.cbackend.Machine;
import flite.core.DeepStack;
import flite.core.Program;
import flite.core.Provenance;
import flite.core.Provenance.Author;
import flite.core.Provenance.Origin;
import flite.core.WordSize;
import flite.haskell.HaskellFrontend;
import flite.haskell.HaskellOptions;
import flite.haskell.Sources;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Core;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whichever functions are marked NATIVE, a program does the same, and in as little space. */
final class MarkedProgramsTest {
  /** Each function is marked for one goal, and its neighbours in the source for the other. */
  private static final List<Goal> GOALS = List.of(Goal.SIZE, Goal.SPEED);

  static Stream<Arguments> withEveryOtherFunctionMarked() {
    Stream<TestProgram> haskell =
        TestProgram.ofHaskell().stream().filter(MarkedProgramsTest::standsAlone);
    return Target.pair(
        Stream.concat(TestProgram.all().stream(), haskell).toList(),
        GOALS.stream().map(Target.DEFAULT.with(Machine.BYTECODE)::with).toList());
  }

  private static boolean standsAlone(TestProgram test) {
    return test.name().startsWith("haskell/language/")
        && !test.file().endsWith("Main.hs")
        && test.flags().stream().allMatch(word -> word.matches("--heap|--stack|\\d+[KM]?"));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void withEveryOtherFunctionMarked(TestProgram test, Target target, @TempDir Path folder)
      throws Exception {
    Program program = test.isOfHaskell() ? haskell(test) : Core.of(test);
    Path executable = folder.resolve("program");
    Target.QUICK_CC.build(
        target.emit(test, marked(program, GOALS.indexOf(target.goal())).keepingNatives()),
        executable);
    test.checkRun(List.of(executable.toString()));
  }

  private static Program marked(Program program, int parity) {
    var origins = program.provenance().origins();
    List<Origin> functions =
        origins.values().stream().filter(each -> each.author() == Author.USER).distinct().toList();
    return program.withProvenance(
        new Provenance(
            origins,
            origins.keySet().stream()
                .filter(each -> !each.equals(program.entry()))
                .filter(each -> functions.indexOf(origins.get(each)) % 2 == parity)
                .collect(toImmutableSet())));
  }

  private static Program haskell(TestProgram test) {
    return DeepStack.call(
        () ->
            HaskellFrontend.check(
                    test.file().toString(),
                    test.bytes(),
                    HaskellOptions.DEFAULT,
                    Sources.NONE,
                    /* needsMain= */ true)
                .link(WordSize.BITS_64)
                .program());
  }
}
