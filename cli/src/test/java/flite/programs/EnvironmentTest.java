package flite.programs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import flite.cbackend.host.Child;
import flite.core.Trees;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Core;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What programs do with endless streams, and when the system around them lets them down. */
final class EnvironmentTest {
  private static final String KILOBYTES = "\n-- flags: --heap 32K --stack 4K\n";

  static List<Target> targets() {
    return Trees.concat(Target.all(), Target.aiming(Target.copying(), Goal.NONE));
  }

  @ParameterizedTest
  @MethodSource("targets")
  @Execution(CONCURRENT)
  void endlessResultStreamsUntilThePipeCloses(Target target, @TempDir Path folder)
      throws Exception {
    Path program = build(target, "main = zip [1 ..] (cycle [True, False])" + KILOBYTES, folder);
    Outcome outcome = shell("set -o pipefail; \"$0\" | head -c 3000000", program);
    assertEquals("", outcome.err());
    assertEquals(0, outcome.status());
    assertEquals(3_000_000, outcome.out().length());
    assertTrue(outcome.out().contains(",(200000,False),(200001,True),"));
  }

  @ParameterizedTest
  @MethodSource("targets")
  @Execution(CONCURRENT)
  void longInputStreams(Target target, @TempDir Path folder) throws Exception {
    String source = "main = interact (unlines . map (show . sum . map read . words) . lines)";
    Path program = build(target, source + KILOBYTES, folder);
    Outcome outcome = Outcome.of(new ProcessBuilder(program.toString()), "1 20\n".repeat(50_000));
    assertEquals("", outcome.err());
    assertTrue(outcome.out().equals("21\n".repeat(50_000)));
  }

  @ParameterizedTest
  @MethodSource("targets")
  @Execution(CONCURRENT)
  @Timeout(value = 300, threadMode = ThreadMode.SEPARATE_THREAD)
  void eachLineIsAnsweredBeforeTheNextIsRead(Target target, @TempDir Path folder) throws Exception {
    Path program =
        target.build(TestProgram.named("examples/calculator.hs"), Target.QUICK_CC, folder);
    try (Child child = Child.start(new ProcessBuilder(program.toString()));
        Writer questions = child.process().outputWriter();
        BufferedReader answers = child.process().inputReader()) {
      for (int n = 1; n <= 3; n++) {
        questions.append(n + " * 2\r").flush();
        assertEquals("= " + n * 2, answers.readLine());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("targets")
  @Execution(CONCURRENT)
  void failedWriteIsReported(Target target, @TempDir Path folder) throws Exception {
    Tools.require(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    Path program = build(target, "main = interact (\\count -> replicate (read count) 'x')", folder);
    // The first write of the short output is the one at the end.
    for (String count : List.of("1", "100000000")) {
      Outcome outcome = shell("echo " + count + " | \"$0\" >/dev/full", program);
      assertEquals(3, outcome.status());
      assertTrue(
          outcome.err().matches("fault: cannot write to standard output: .*\n"), outcome.err());
    }
  }

  @ParameterizedTest
  @MethodSource("targets")
  @Execution(CONCURRENT)
  void refusedMemoryIsReported(Target target, @TempDir Path folder) throws Exception {
    Tools.require(System.getProperty("os.name").equals("Linux"), "ulimit -v needs Linux");
    String source =
        """
        climb n = if n < 0 then 0 else 1 - climb (n + 1)
        grow ('h' : _) = length (reverse [1 ..])
        grow ('s' : _) = climb 0
        main = interact (\\what -> "before " ++ show (grow what))
        """;
    Path program = build(target, source, folder);
    for (String what : List.of("heap", "stack")) {
      Outcome outcome = shell("echo " + what + " | (ulimit -v 30000; \"$0\")", program);
      assertEquals(4, outcome.status(), outcome.err());
      assertEquals("before ", outcome.out());
      assertTrue(outcome.err().matches("fault: out of memory.*\n"), outcome.err());
    }
  }

  @Test
  void inputThatIsNotUtf8BecomesReplacementCharacters() {
    // A stray continuation, a sequence cut short, an overlong one, a surrogate, one past the last
    // code point, a byte that starts nothing, and the end of input within a sequence.
    String bytes = "\200a\342\202b\300\257\355\240\200\364\220\200\200\377\360\237";
    assertEquals(
        new Outcome(0, "[65533,97,65533,98,65533,65533,65533,65533,65533]", ""),
        Core.interpret(Core.of(program("main = interact show")), bytes.getBytes(ISO_8859_1)));
  }

  private static TestProgram program(String source) {
    return new TestProgram("environment/program.hs", source);
  }

  private static Path build(Target target, String source, Path folder) throws IOException {
    return target.build(program(source), Target.QUICK_CC, folder);
  }

  /** Runs a line of shell, in which {@code $0} is the program. */
  private static Outcome shell(String line, Path program) throws Exception {
    String bash = Tools.require("bash").toString();
    return Outcome.of(new ProcessBuilder(bash, "-c", line, program.toString()), "");
  }
}
