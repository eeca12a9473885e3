package flite.programs;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.collect.Streams;
import flite.cbackend.host.CCompiler;
import flite.core.CoreChecker;
import flite.core.DeepStack;
import flite.core.Program;
import flite.frontend.Compilation;
import flite.supercombinator.Pass;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.Pipeline.Heap;
import flite.testing.Core;
import flite.testing.Outcome;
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

  static Stream<TestProgram> interpretedAfterEveryPass() {
    return TestProgram.all().stream().filter(TestProgram::compiles);
  }

  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void interpretedAfterEveryPass(TestProgram test) {
    // A program about space takes millions of steps, too many to repeat for each pass.
    boolean runs = test.appliesTo("eval") && !test.topic().equals("space");
    Program program = Core.of(test);
    checkStage(test, "the front end", program, runs);
    for (Pass pass : Pipeline.passes(Goal.SPEED, Heap.AMPLE)) {
      Program before = program;
      program = DeepStack.call(() -> pass.rewrite().apply(before));
      checkStage(test, pass.name(), program, runs);
    }
    CoreChecker.checkSupercombinators(program);
  }

  /** Only long programs are turned into data, but the rewrite must be right for any. */
  @ParameterizedTest
  @MethodSource("interpretedAfterEveryPass")
  @Execution(CONCURRENT)
  void interpretedAsData(TestProgram test) {
    boolean runs = test.appliesTo("eval") && !test.topic().equals("space");
    for (int part : List.of(1, 2, 3, 12)) {
      checkStage(test, "rerolling", Core.rerolled(Core.of(test), part), runs);
    }
  }

  /** Data must keep no more alive than code does. A selector, above all, must stay one. */
  static Stream<Arguments> compiledAsData() {
    return Target.pair(TestProgram.inTopics("space", "order"), Target.copying());
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void compiledAsData(TestProgram test, Target target, @TempDir Path folder) throws Exception {
    Path executable = folder.resolve("program");
    for (int part : List.of(2, 3)) {
      Target.QUICK_CC.build(target.emit(test, Core.rerolled(Core.of(test), part)), executable);
      test.check(Outcome.of(new ProcessBuilder(executable.toString()), test.input()));
    }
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

  static Stream<TestProgram> interpretedAtLength() {
    return TestProgram.inTopics("space").stream().filter(test -> test.appliesTo("eval"));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  void interpretedAtLength(TestProgram test) {
    test.check(Core.interpret(Core.of(test), test.input()));
  }

  /** The C compiler takes most of the time, so the quick run has only the defaults in full. */
  static Stream<Arguments> compiled() {
    return Streams.concat(
        Target.pair(TestProgram.all(), List.of(Target.DEFAULT)),
        Target.pair(TestProgram.inTopics("core"), Target.allButDefault()),
        Target.share(TestProgram.inTopics("space"), Target.compacting()));
  }

  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void compiled(TestProgram test, Target target, @TempDir Path folder) throws Exception {
    target.check(test, Target.QUICK_CC, folder);
  }

  /** {@code PortabilityTest} has them all with the compacting collector. */
  static Stream<Arguments> compiledInOtherWays() {
    List<Target> others = Target.allButDefault().stream().filter(it -> !it.compacts()).toList();
    return Streams.concat(
        Target.pair(TestProgram.all(), others),
        Target.pair(TestProgram.all(), Target.aiming(Target.copying(), Goal.NONE)),
        Target.pair(TestProgram.inTopics("space"), Target.aiming(Target.compacting(), Goal.NONE)),
        Target.pair(
            TestProgram.inTopics("order", "space"), Target.aiming(Target.all(), Goal.SIZE)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void compiledInOtherWays(TestProgram test, Target target, @TempDir Path folder) throws Exception {
    target.check(test, Target.QUICK_CC, folder);
  }

  static Stream<Arguments> regressionsWhileCollectingAtEveryChance() {
    return Target.pair(
        TestProgram.inTopics("regressions"), Target.aiming(Target.all(), Goal.NONE, Goal.SPEED));
  }

  @ParameterizedTest
  @MethodSource
  void regressionsWhileCollectingAtEveryChance(
      TestProgram test, Target target, @TempDir Path folder) throws Exception {
    target.check(test, Target.QUICK_CC.withFlags(List.of("-DFLITE_GC_STRESS")), folder);
  }

  static List<TestProgram> builtAsUsersBuildThem() {
    return TestProgram.inTopics("examples");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void builtAsUsersBuildThem(TestProgram test, @TempDir Path folder) throws Exception {
    Target.DEFAULT.check(test, CCompiler.forHost(), folder);
  }
}
