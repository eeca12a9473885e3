package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import flite.core.Trees;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Outcome;
import flite.testing.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code examples/firmware}, on a desktop and in QEMU. */
@Execution(CONCURRENT)
final class FirmwareExamplesTest {
  static final Path EXAMPLES = Path.of("..", "examples", "firmware");

  private static final String DESKTOP = "";
  private static final int CLOCK_PIN = 2;
  private static final int LATCH_PIN = 4;
  private static final List<Integer> SEGMENTS =
      List.of(0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f);
  private static final String COMMANDS =
      "echo  a b\n\nrate 0 999999\nrate 1 1\nrate 2 5\nrates\n%s\nsleep 600\nquit\necho late\n"
          .formatted("x".repeat(5000));

  @TempDir private Path folder;

  @Test
  void onADesktop() throws Exception {
    checkAll(DESKTOP, Target.DEFAULT);
  }

  @Test
  void theShellInTheInterpreter() {
    checkShell(flite().reading(COMMANDS).call("eval", EXAMPLES.resolve("shell.hs").toString()));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {"microblaze-qemu", "riscv32-qemu", "mps2-an385", "sifive-e", "microblaze-64k"})
  void onABoard(String board) throws Exception {
    checkAll(board, Target.DEFAULT);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("flite.testing.Target#othersForHaskell")
  void onTheSmallestBoardWithAnotherTarget(Target target) throws Exception {
    checkAll("sifive-e", target);
  }

  private void checkAll(String board, Target target) throws Exception {
    assertEquals(List.of(1, 0, 1, 0), levels(run(board, target, "", "blink.hs")));
    checkShell(run(board, target, COMMANDS, "shell.hs"));
    checkDisplay(run(board, target, "", "display.hs", "display.c"));
    assertSuccess("0 100\n502 900\n", run(board, target, "", "Filter.hs", "sampler.c"));
  }

  /** Each write changes one LED, and the second changes more often. */
  private static void checkShell(Outcome outcome) {
    String help = "commands: echo TEXT, rate LED MS, rates, sleep MS, quit\n";
    assertEquals("a b\n" + help + "999999\n1\n" + help, outcome.out());
    List<Integer> levels = Trees.concat(List.of(0), levels(outcome));
    List<Integer> changes =
        IntStream.range(1, levels.size()).mapToObj(i -> levels.get(i - 1) ^ levels.get(i)).toList();
    assertEquals(List.of(1, 2), changes.subList(0, 2));
    assertTrue(changes.stream().allMatch(each -> each == 1 || each == 2), changes.toString());
    long slow = changes.stream().filter(each -> each == 1).count();
    assertTrue(slow < changes.size() - slow, changes.toString());
  }

  /** Does what the shift registers would. */
  private static void checkDisplay(Outcome outcome) {
    assertEquals("10 numbers shown\n", outcome.out());
    List<Integer> shown = new ArrayList<>();
    int register = 0;
    for (int pins : levels(outcome)) {
      if ((pins & CLOCK_PIN) != 0) {
        register = register << 1 | (pins & 1);
      } else if (pins == LATCH_PIN) {
        shown.add(10 * SEGMENTS.indexOf(register >> 8 & 0xff) + SEGMENTS.indexOf(register & 0xff));
      }
    }
    assertEquals(List.of(1, 2, 3, 5, 8, 13, 21, 34, 55, 89), shown);
  }

  private static List<Integer> levels(Outcome outcome) {
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.err().lines().map(line -> Integer.valueOf(line.replace("leds = ", ""))).toList();
  }

  private Outcome run(String board, Target target, String input, String... names) throws Exception {
    List<String> words =
        Trees.concat(
            List.of(target.with(Goal.SIZE).options()),
            Trees.map(List.of(names), name -> EXAMPLES.resolve(name).toString()));
    if (!board.equals(DESKTOP)) {
      return new BoardSetup(board).call(input, Trees.concat(List.of("run"), words));
    }
    String executable = folder.resolve("example").toString();
    assertSuccess(
        "",
        flite()
            .with("CFLAGS", "-O0 -Wall -Wextra -Werror")
            .call(Trees.concat(List.of("build", "-o", executable), words)));
    return Outcome.of(new ProcessBuilder(executable), input);
  }
}
