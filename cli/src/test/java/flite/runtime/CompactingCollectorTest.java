package flite.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import flite.cbackend.Collector;
import flite.cli.InProcess;
import flite.core.Trees;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the compacting collector does with little memory. A block is memory as a board has it. */
@Execution(CONCURRENT)
final class CompactingCollectorTest {
  private static final String TARGETS = "flite.testing.Target#compacting";
  private static final int OUT_OF_MEMORY = 4;
  private static final int BLOCK_WORDS = 100_000;

  /**
   * Does each step of its input: holds so many words of lists, or takes so many calls to return.
   */
  private static final String STEPS =
      """
      build n !xs = if n == 0 then xs else build (n - 1) (n : xs)
      count !n [] = n
      count !n (_ : xs) = count (n + 1) xs
      churn n = if n == 0 then 0 else count 0 (build 10 []) `seq` churn (n - 1)
      hold !xs = churn 20000 `seq` 2 * count 0 xs
      depth n = if n == 0 then 0 else 1 + depth (n - 1)
      steps [] = []
      steps ("hold" : n : rest) = hold (build (read n `div` 2) []) : steps rest
      steps ("call" : n : rest) = depth (read n) : steps rest
      main = interact (unwords . map show . steps . words)
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @MethodSource(TARGETS)
  void liveDataFills85PercentOfAHeapInWhichCopyingRunsOut(Target target) throws Exception {
    int words = BLOCK_WORDS * 85 / 100;
    String line = "echo hold %d | FLITE_HEAP=%d \"$0\"".formatted(words, BLOCK_WORDS * Long.BYTES);
    assertEquals(
        answer(words), Executable.build(Executable.toC(STEPS, target), folder).inShell(line));
    String copying = Executable.toC(STEPS, target.with(Collector.COPYING));
    assertOutOf("heap", Executable.build(copying, folder).inShell(line));
  }

  /** A heap counts as full when its room is a 32nd of what is alive. Its tables have the rest. */
  @ParameterizedTest
  @MethodSource(TARGETS)
  void theTablesTakeAtMost4PercentWithEitherWordSize(Target target) throws Exception {
    int block = 10 * BLOCK_WORDS;
    int words = block * 96 / 100 * 32 / 33 / 2 * 2;
    for (int bits : List.of(32, 64)) {
      Path program = forBlock(Executable.toC(STEPS, target), "-DFLITE_WORD_SIZE=" + bits);
      assertEquals(answer(words), run(program, block, "hold " + words));
      assertOutOf("heap", run(program, block, "hold " + block * 96 / 100));
    }
  }

  @ParameterizedTest
  @MethodSource(TARGETS)
  void stackAndHeapTakeTurnsToFillOneBlock(Target target) throws Exception {
    int words = BLOCK_WORDS * 85 / 100;
    Path program = forBlock(Executable.toC(STEPS, target), "-DFLITE_STATS");
    String probe = run(program, BLOCK_WORDS, "call 10000").err();
    int calls = words / (Integer.parseInt(peakStack(probe)) / Long.BYTES / 10_000);
    Outcome outcome =
        run(program, BLOCK_WORDS, "call %d hold %d call %1$d hold %2$d".formatted(calls, words));
    assertEquals("%d %d %1$d %2$d".formatted(calls, words), outcome.out(), outcome.err());
    assertEquals(0, outcome.status());
    assertOutOf("stack", run(program, BLOCK_WORDS, "call " + BLOCK_WORDS));
  }

  @ParameterizedTest
  @MethodSource(TARGETS)
  void mallocTakesItsTurnToo(Target target) throws Exception {
    TestProgram test = TestProgram.named("haskell/firmware/taking-turns.hs");
    test.check(run(forBlock(target.emit(test)), BLOCK_WORDS, ""));
  }

  private static String peakStack(String report) {
    return report.replaceFirst("(?s).*peak stack: (\\d+).*", "$1");
  }

  @ParameterizedTest
  @MethodSource(TARGETS)
  void theLimitsHoldWithinALargerBlock(Target target) throws Exception {
    Path program =
        forBlock(Executable.toC(STEPS, target), "-DFLITE_HEAP=65536", "-DFLITE_STACK=32768");
    assertEquals(new Outcome(0, "7000 1000", ""), run(program, BLOCK_WORDS, "hold 7000 call 1000"));
    assertOutOf("heap: the limit is 64K", run(program, BLOCK_WORDS, "hold 8192"));
    assertOutOf("stack: the limit is 32K", run(program, BLOCK_WORDS, "call 4096"));
  }

  /** A walk that took even a byte of C's stack for each level would not fit. */
  @ParameterizedTest
  @MethodSource(TARGETS)
  void deepDataOfEveryShapeNeedsNoCStack(Target target) throws Exception {
    String source =
        """
        nest f n !x = if n == 0 then x else nest f (n - 1) (f x)
        peel f n !x = if n == 0 then x else peel f (n - 1) (f x)
        later n x = if n == 0 then x else later (n - 1) (id x)
        through wrap unwrap = peel unwrap 200000 (nest wrap 200000 [7])
        main = concat
          [ through (\\x -> [x]) head, through (\\x -> 0 : x) tail,
            through (\\x -> (x, 0, 0)) (\\(x, _, _) -> x), through (\\x -> (0, x, 0)) (\\(_, x, _) -> x),
            through const (\\f -> f 0), later 200000 [7] ]
        """;
    Executable program = Executable.build(Executable.toC(source, target), folder);
    assertEquals(new Outcome(0, "[7,7,7,7,7,7]\n", ""), program.inShell("ulimit -s 128 && \"$0\""));
  }

  static Stream<Arguments> anyBlockGivesTheAnswerOrACleanFault() {
    return inBlocks("realistic/ledger.hs", "haskell/firmware/task-stacks.hs");
  }

  /** The blocks near the least that will do are those in which stack and heap meet most often. */
  @ParameterizedTest
  @MethodSource
  void anyBlockGivesTheAnswerOrACleanFault(TestProgram test, Target target) throws Exception {
    Path program = forBlock(target.emit(test));
    assertEquals(OUT_OF_MEMORY, run(program, 1, test.input()).status());
    int answers = 0;
    for (int words = 2; answers < 20; words += 1 + words / 24) {
      assertTrue(words < 10 * BLOCK_WORDS, "no block was large enough");
      Outcome outcome = run(program, words, test.input());
      if (outcome.status() == OUT_OF_MEMORY) {
        assertTrue(outcome.err().matches("fault: out of (heap|stack): .*\n"), outcome.err());
        assertTrue(test.out().startsWith(outcome.out()), outcome.out());
      } else {
        test.check(outcome);
        answers++;
      }
    }
  }

  static Stream<Arguments> likewiseInTheRestOfTheRuntime() {
    return inBlocks(
        "haskell/firmware/steady-space.hs",
        "haskell/library/arrays-that-change.hs",
        "haskell/library/big-integers.hs",
        "haskell/library/exceptions.hs",
        "haskell/library/tasks-sharing.hs");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  void likewiseInTheRestOfTheRuntime(TestProgram test, Target target) throws Exception {
    anyBlockGivesTheAnswerOrACleanFault(test, target);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("anyBlockGivesTheAnswerOrACleanFault")
  void aBlockSurvivesCollectingAtEveryChance(TestProgram test, Target target) throws Exception {
    test.check(run(forBlock(target.emit(test), "-DFLITE_GC_STRESS"), BLOCK_WORDS, test.input()));
  }

  private static Stream<Arguments> inBlocks(String... names) {
    return Target.pair(Trees.map(List.of(names), TestProgram::named), Target.compacting());
  }

  private Path forBlock(String c, String... flags) throws Exception {
    Files.writeString(folder.resolve("flite.h"), InProcess.flite().call("header").out());
    String devices = c.contains("FOR_C void flite_connect") ? "-DHAS_DEVICES" : "-UHAS_DEVICES";
    List<String> host =
        List.of("-DFLITE_NO_MAIN", devices, "-I" + folder, "src/test/embedding/sized.c");
    return Executable.build(c, folder, Trees.concat(host, List.of(flags)).toArray(String[]::new))
        .file();
  }

  private static Outcome run(Path program, int words, String input) throws Exception {
    return Outcome.of(new ProcessBuilder(program.toString(), Integer.toString(words)), input);
  }

  private static Outcome answer(int number) {
    return new Outcome(0, Integer.toString(number), "");
  }

  private static void assertOutOf(String what, Outcome outcome) {
    assertEquals(OUT_OF_MEMORY, outcome.status(), outcome.err());
    assertTrue(outcome.err().startsWith("fault: out of " + what), outcome.err());
  }
}
