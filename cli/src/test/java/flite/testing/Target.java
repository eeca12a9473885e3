package flite.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ObjectArrays;
import flite.cbackend.CBackend;
import flite.cbackend.COptions;
import flite.cbackend.Collector;
import flite.cbackend.Machine;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.ShellWords;
import flite.cli.InProcess;
import flite.core.DeepStack;
import flite.core.Program;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.Pipeline.Heap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** One way from a test program to C: a machine, its collector, and what the optimiser aims at. */
public record Target(Machine machine, Collector collector, Goal goal) {
  /** This machine's C compiler without its optimiser, which would take most of a test's time. */
  public static final CCompiler QUICK_CC =
      CCompiler.forHost(Optional.empty(), List.of("-O0"), System.getenv());

  public Target(Machine machine, Goal goal) {
    this(machine, Collector.COPYING, goal);
  }

  /** Returns both machines with each of these goals. */
  public static ImmutableList<Target> aimingAt(Goal... goals) {
    return Stream.of(goals)
        .flatMap(goal -> Stream.of(Machine.values()).map(machine -> new Target(machine, goal)))
        .collect(ImmutableList.toImmutableList());
  }

  /** Pairs each program that compiles with each target that it applies to. */
  public static Stream<Arguments> pair(List<TestProgram> tests, List<Target> targets) {
    return tests.stream()
        .filter(TestProgram::compiles)
        .flatMap(
            test ->
                targets.stream()
                    .filter(target -> test.appliesTo(target.engine()))
                    .map(target -> Arguments.of(test, target)));
  }

  public String emit(TestProgram test) {
    if (!test.isOfHaskell()) {
      return emit(test, Core.of(test));
    }
    return call(InProcess.flite(), test.givenTo("c", options()));
  }

  private String[] options(String... others) {
    String level =
        switch (goal) {
          case NONE -> "-O0";
          case SPEED -> "-O2";
          case SIZE -> "-Os";
        };
    return ObjectArrays.concat(
        new String[] {level, "--machine", word(machine), "--collector", word(collector)},
        others,
        String.class);
  }

  private static String call(InProcess flite, List<String> words) {
    Outcome outcome = flite.call(words);
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.out();
  }

  /** Takes the program as a pass has left it. */
  public String emit(TestProgram test, Program core) {
    COptions options =
        new COptions(
            machine,
            collector,
            test.size("--heap"),
            test.size("--stack"),
            false,
            false,
            false,
            goal == Goal.SIZE);
    return DeepStack.call(() -> CBackend.emit(Pipeline.run(core, goal, Heap.AMPLE), options));
  }

  /** Returns the executable, which it builds in {@code folder}. */
  public Path build(TestProgram test, CCompiler cc, Path folder) throws IOException {
    Path executable = folder.resolve("program");
    if (test.cFiles().isEmpty()) {
      cc.build(emit(test), executable);
    } else {
      call(
          InProcess.flite()
              .with("CC", ShellWords.join(cc.command()))
              .with("CFLAGS", ShellWords.join(cc.flags())),
          test.givenTo("build", options("-o", executable.toString())));
    }
    return executable;
  }

  /** Builds the program, runs it, and checks that it does what its comments say. */
  public void check(TestProgram test, CCompiler cc, Path folder)
      throws IOException, InterruptedException {
    test.checkRun(List.of(build(test, cc, folder).toString()));
  }

  private String engine() {
    return word(machine);
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return word(machine) + ", " + word(collector) + ", goal " + goal;
  }
}
