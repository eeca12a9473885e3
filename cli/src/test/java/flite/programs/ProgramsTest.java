package flite.programs;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import flite.cbackend.host.CCompiler;
import flite.core.DeepStack;
import flite.core.Program;
import flite.frontend.Compilation;
import flite.supercombinator.CoreChecker;
import flite.supercombinator.Pass;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Core;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every {@link TestProgram} on every engine. */
final class ProgramsTest {

  static Stream<TestProgram> refused() {
    return TestProgram.all().stream().filter(test -> !test.compiles());
  }

  @ParameterizedTest
  @MethodSource
  void refused(TestProgram test) {
    Compilation compilation = Core.compile(test);
    test.check(
        new Outcome(compilation.program().isEmpty() ? 1 : 0, "", Core.messages(compilation)));
  }

  static Stream<TestProgram> compiling() {
    return TestProgram.all().stream().filter(TestProgram::compiles);
  }

  @ParameterizedTest
  @MethodSource("compiling")
  @Execution(CONCURRENT)
  void interpretedAfterEveryPass(TestProgram test) {
    Program program = Core.of(test);
    checkStage(test, "the front end", program, test.appliesTo("eval"));
    // A program about space takes millions of steps, too many to repeat for each pass.
    boolean runs = test.appliesTo("eval") && !test.topic().equals("space");
    for (Pass pass : Pipeline.passes(Goal.SPEED)) {
      Program before = program;
      program = DeepStack.call(() -> pass.rewrite().apply(before));
      checkStage(test, pass.name(), program, runs);
    }
    CoreChecker.checkSupercombinators(program);
  }

  private static void checkStage(TestProgram test, String stage, Program program, boolean runs) {
    assertAll(
        test + " after " + stage,
        () -> {
          CoreChecker.check(program);
          if (runs) {
            test.check(Core.interpret(program, test.input()));
          }
        });
  }

  static Stream<Arguments> optimised() {
    return Target.pair(TestProgram.all(), Target.aimingAt(Goal.SPEED));
  }

  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void optimised(TestProgram test, Target target, @TempDir Path folder) throws Exception {
    target.check(test, Target.QUICK_CC, folder);
  }

  static Stream<Arguments> withOtherGoals() {
    return Target.pair(TestProgram.all(), Target.aimingAt(Goal.NONE, Goal.SIZE));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void withOtherGoals(TestProgram test, Target target, @TempDir Path folder) throws Exception {
    target.check(test, Target.QUICK_CC, folder);
  }

  static Stream<Arguments> asUsersBuildThem() {
    return Target.pair(TestProgram.inTopics("examples", "realistic"), Target.aimingAt(Goal.SPEED));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void asUsersBuildThem(TestProgram test, Target target, @TempDir Path folder) throws Exception {
    target.check(test, CCompiler.forHost(), folder);
  }
}
