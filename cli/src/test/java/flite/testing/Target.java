package flite.testing;

import static com.google.common.collect.ImmutableList.toImmutableList;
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
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/**
 * One way from a test program to C: a machine, its collector, and what the optimiser aims at.
 *
 * <p>Tests take their targets from the lists here, which come from {@link Machine#values}. So a new
 * machine joins them all, with both languages and both collectors.
 */
public record Target(Machine machine, Collector collector, Goal goal) {
  public static final Target DEFAULT = new Target(Machine.DIRECT, Collector.COPYING, Goal.SPEED);

  /** This machine's C compiler without its optimiser, which would take most of a test's time. */
  public static final CCompiler QUICK_CC =
      CCompiler.forHost(Optional.empty(), List.of("-O0"), System.getenv());

  /** Returns each machine with each collector that it has, aiming at speed. */
  public static ImmutableList<Target> all() {
    return Stream.of(Machine.values())
        .flatMap(
            machine ->
                Stream.of(Collector.values()).map(each -> new Target(machine, each, Goal.SPEED)))
        .filter(target -> target.takesHaskell() || !target.compacts())
        .collect(toImmutableList());
  }

  public static ImmutableList<Target> allButDefault() {
    return those(target -> !target.equals(DEFAULT));
  }

  public static ImmutableList<Target> forHaskell() {
    return those(Target::takesHaskell);
  }

  public static ImmutableList<Target> othersForHaskell() {
    return those(target -> target.takesHaskell() && !target.equals(DEFAULT));
  }

  /** Returns each machine once, for a test in which the collector plays no part. */
  public static ImmutableList<Target> copying() {
    return those(target -> !target.compacts());
  }

  public static ImmutableList<Target> compacting() {
    return those(Target::compacts);
  }

  private static ImmutableList<Target> those(Predicate<Target> wanted) {
    return all().stream().filter(wanted).collect(toImmutableList());
  }

  /** Returns each of the targets with each of the goals. */
  public static ImmutableList<Target> aiming(List<Target> targets, Goal... goals) {
    return Stream.of(goals)
        .flatMap(goal -> targets.stream().map(target -> target.with(goal)))
        .collect(toImmutableList());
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

  /** Gives each program just one of the targets, and always the same, where all would take long. */
  public static Stream<Arguments> share(List<TestProgram> tests, List<Target> targets) {
    return tests.stream()
        .flatMap(
            test -> {
              int turn = Math.floorMod(test.name().hashCode(), targets.size());
              return pair(List.of(test), List.of(targets.get(turn)));
            });
  }

  public Target with(Goal other) {
    return new Target(machine, collector, other);
  }

  public Target with(Machine other) {
    return new Target(other, collector, goal);
  }

  public Target with(Collector other) {
    return new Target(machine, other, goal);
  }

  public boolean compacts() {
    return collector == Collector.COMPACTING;
  }

  /** Every machine but one has the direct machine's runtime, and so all that it can do. */
  public boolean takesHaskell() {
    return machine != Machine.TEMPLATE;
  }

  public String emit(TestProgram test) {
    if (!test.isOfHaskell()) {
      return emit(test, Core.of(test));
    }
    return call(InProcess.flite(), test.givenTo("c", options()));
  }

  /** Returns the options that choose this target on the command line, and then the others. */
  public String[] options(String... others) {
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
    COptions options = cOptions(test.size("--heap"), test.size("--stack"));
    return DeepStack.call(() -> CBackend.emit(Pipeline.run(core, goal, Heap.AMPLE), options));
  }

  public COptions cOptions() {
    return cOptions(OptionalLong.empty(), OptionalLong.empty());
  }

  private COptions cOptions(OptionalLong heap, OptionalLong stack) {
    return new COptions(machine, collector, heap, stack, false, false, false, goal == Goal.SIZE);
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
    return takesHaskell() ? "direct" : "template";
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return word(machine) + ", " + word(collector) + ", goal " + goal;
  }
}
