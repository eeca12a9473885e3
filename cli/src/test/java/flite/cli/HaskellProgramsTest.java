package flite.cli;

import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import flite.core.Trees;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every {@link TestProgram} of Haskell in the interpreter and on each machine that takes it.
 */
@Execution(CONCURRENT)
final class HaskellProgramsTest {
  static List<TestProgram> interpreted() {
    return TestProgram.ofHaskell().stream().filter(test -> test.appliesTo("eval")).toList();
  }

  @ParameterizedTest
  @MethodSource
  void interpreted(TestProgram test, @TempDir Path folder) {
    List<String> words = Trees.concat(test.givenTo("eval", "--"), test.arguments());
    test.check(flite().with("TMPDIR", folder.toString()).reading(test.input()).call(words));
  }

  static Stream<Arguments> compiled() {
    return Target.pair(
        Stream.of("classes.hs", "console.hs", "full-width-int.hs", "modules/Main.hs")
            .map(name -> TestProgram.named("haskell/language/" + name))
            .toList(),
        Target.forHaskell());
  }

  @ParameterizedTest
  @MethodSource
  void compiled(TestProgram test, Target target, @TempDir Path folder) throws Exception {
    target.check(test, Target.QUICK_CC, folder);
  }

  @Test
  void compiledForSize(@TempDir Path folder) throws Exception {
    TestProgram test = TestProgram.named("haskell/language/outlined-parameter.hs");
    Target.DEFAULT.with(Goal.SIZE).check(test, Target.QUICK_CC, folder);
  }

  static List<TestProgram> builtAsUsersDo() {
    return TestProgram.ofHaskell().stream().filter(TestProgram::compiles).toList();
  }

  /** That fixes the word size, and compiles all but the shortest in units. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  void builtAsUsersDo(TestProgram test, @TempDir Path folder) throws Exception {
    String executable = folder.resolve("program").toString();
    Outcome built =
        flite().with("FLITE_NO_CACHE", "1").call(test.givenTo("build", "-o", executable));
    assertEquals(0, built.status(), built.err());
    test.checkRun(List.of(executable));
  }

  /** {@code PortabilityTest} has them all on every target, optimised for speed. */
  static Stream<Arguments> compiledInOtherWays() {
    List<TestProgram> all = TestProgram.ofHaskell();
    List<TestProgram> library =
        all.stream().filter(test -> test.name().contains("/library/")).toList();
    return Stream.concat(
        Target.share(all, Target.aiming(Target.forHaskell(), Goal.NONE)),
        Target.share(library, Target.aiming(Target.forHaskell(), Goal.SIZE)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  void compiledInOtherWays(TestProgram test, Target target, @TempDir Path folder) throws Exception {
    target.check(test, Target.QUICK_CC, folder);
  }
}
