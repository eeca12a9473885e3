package flite.runtime;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.Machine;
import flite.cbackend.template.TemplateMachine;
import flite.testing.Outcome;
import flite.testing.Target;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The paths that only the template machine has. Every run collects at every chance. */
final class TemplateMachineTest {
  @TempDir Path folder;

  @Test
  void nodesAreLaidOutAsPublished() throws Exception {
    String checks =
        """
        typedef char integer[INT_NODE(INT(5)) + LAST == (5 << 3 | 0 << 2 | 1 << 1 | 1) ? 1 : -1];
        typedef char function[FUN(63, 9) == (9 << 9 | 63 << 3 | 1 << 2 | 0 << 1 | 1) ? 1 : -1];
        typedef char pointer[AP(64) + LAST == (64 | 1 << 1) && IS_AP(64 + 4) ? 1 : -1];
        """;
    assertEquals(new Outcome(0, "7\n", ""), run(toC("main = 7") + checks));
  }

  @Test
  void refusesASourceFunctionOf64Arguments() {
    String parameters = repeat(64, " ", i -> "a" + i);
    assertEquals(
        Optional.of(
            "'f' takes 64 arguments, but the template machine allows at most 63;"
                + " use --machine direct, or pass some of them in a tuple"),
        TemplateMachine.refusal(Executable.parse("f " + parameters + " = a1\nmain = f 1")));
    assertTrue(
        TemplateMachine.refusal(Executable.parse("main = id (\\" + parameters + " -> a1)"))
            .orElseThrow()
            .startsWith("a function in 'main' takes 64 arguments"));
  }

  @Test
  void runsAFunctionOf63Arguments() throws Exception {
    String source =
        """
        f %s = a0 - a62
        main = head (map (f %s) [100])
        """
            .formatted(repeat(63, " ", i -> "a" + i), repeat(62, " ", i -> "1"));
    assertEquals(Optional.empty(), TemplateMachine.refusal(Executable.parse(source)));
    assertPrints("-99", source);
  }

  @Test
  void runsClosuresAndConstructorsThatAreWiderThanANodeCanSay() throws Exception {
    String variables = repeat(70, " ", i -> "a" + i);
    assertPrints(
        "4833",
        """
        use (Wide %s) = sum (map (\\x -> x + sum [%s]) [1, 2])
        use _ = 0
        make n = Wide %s
        main = use (make 0) + use (Other 1 2)
        """
            .formatted(
                variables,
                repeat(70, ", ", i -> "a" + i),
                repeat(70, " ", i -> "(n + " + i + ")")));
  }

  @Test
  void copiesALargeBodyFromData() throws Exception {
    String source =
        "f x = [%s]\nmain = sum [a + b + c | (a, Just b, c) <- f 1]"
            .formatted(repeat(40, ", ", i -> "(x, Just " + i + ", negate x)"));
    assertTrue(toC(source).contains("instantiate(hp, body,"));
    assertPrints("780", source);
  }

  @Test
  void splitsTheSwitchOfALargeProgram() throws Exception {
    String source =
        repeat(
                300,
                "",
                i -> "f%d (C%1$d x) = f%d (C%2$d (x + 1))\nf%1$d _ = 0\n".formatted(i, i + 1))
            + "f300 (C300 x) = x\nmain = f0 (C0 0)";
    assertTrue(toC(source).contains("apply_group_1("));
    assertPrints("300", source);
  }

  @Test
  void tablesHoldLiteralsOfEveryLength() throws Exception {
    String list =
        "[0,1,127,128,247,248,255,256,-1,-128,-129,32767,32768,268435455,-268435456,"
            + "1152921504606846975,-1152921504606846975]";
    assertPrints(list, "main = " + list);
  }

  @Test
  void aConstructorBetweenOrOutsideTheAlternativesGoesToTheFallback() throws Exception {
    assertPrints(
        "[1,9,3,9,9]",
        """
        every x = case x of { A -> 0; B _ _ -> 0; C -> 0; D _ -> 0 }
        some other x = case x of { A -> 1; C -> 3; _ -> other }
        main = map (some (9 + every A)) [A, B 1 2, C, D 1, Stranger 1 2 3]
        """);
  }

  @Test
  void aConstantLivesWhileAnyAlternativeMentionsIt() throws Exception {
    assertPrints(
        "57",
        """
        first = sum [1 .. 10]
        second = length [first, first]
        pick xs = case reverse xs of { [] -> 0; _ : _ -> first + second }
        main = pick [1 .. 20]
        """);
  }

  @Test
  void theCollectorLeavesASelectorOfItselfAlone() throws Exception {
    Outcome outcome = run(toC("main = let (a, b) = (a, 1) in b + length (reverse [1 .. 9]) + a"));
    assertEquals(new Outcome(3, "", "fault: infinite loop: a value depends on itself\n"), outcome);
  }

  private static String repeat(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
  }

  private static String toC(String source) {
    return Executable.toC(source, Target.DEFAULT.with(Machine.TEMPLATE));
  }

  private Outcome run(String c) throws Exception {
    return Executable.build(c, folder, "-DFLITE_GC_STRESS").run();
  }

  private void assertPrints(String line, String source) throws Exception {
    assertEquals(new Outcome(0, line + "\n", ""), run(toC(source)));
  }
}
