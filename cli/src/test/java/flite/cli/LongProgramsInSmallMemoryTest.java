package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import flite.testing.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that is long enough to be rerolled needs no more memory than a short one. */
final class LongProgramsInSmallMemoryTest {
  /** Runs in constant space only if {@code step} is seen to be strict in its total. */
  private static final String LOOP =
      """

      go n a = if n == 0 then a else go (n - 1) (step n a)
      main = print (go 100000 0)
      """;

  private static final List<String> INCREMENTS =
      List.of("a + 1", "1 + a", "a - 1 + 2", "a * 1 + 1");

  /** Joins copies of a text, with a number from 1 for each # and the next for each @. */
  private static String repeat(String item, int count, String between) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> item.replace("#", "" + i).replace("@", "" + (i + 1)))
        .collect(joining(between));
  }

  private static long sumTo(long count) {
    return count * (count + 1) / 2;
  }

  static Stream<Arguments> runs() {
    long stepped = sumTo(2000) + 98_000;
    return Stream.of(
        arguments(
            "equations and a default",
            repeat("step # a = a + #\n", 2000, "") + "step _ a = a + 1" + LOOP,
            stepped),
        arguments(
            "guards that fall through",
            "step k a | k > 2000 = a + 1\n"
                + repeat("  | k >= #, k < @ = a + #\n", 2000, "")
                + "step _ a = a"
                + LOOP,
            stepped),
        arguments(
            "a local function",
            "step k a = case k of\n"
                + repeat("    # -> add #\n", 2000, "")
                + "    _ -> add 1\n  where add n = a + n"
                + LOOP,
            stepped),
        arguments(
            "a chain of operators",
            "f x = " + repeat("x * #", 5000, " + ") + "\nmain = print (f (read \"1\") + f 2)",
            3 * sumTo(5000)),
        arguments(
            "a chain of calls",
            "a <+> b = a + b\nf x = " + repeat("#", 5000, " <+> ") + " <+> x\nmain = print (f 0)",
            sumTo(5000)),
        arguments(
            "functions that mention different constants",
            "xs = [1 .. 100000]\nys = [1 .. 3]\n"
                + repeat("f# n = if n == 0 then foldl' (+) # xs else f@ (n - 1)\n", 200, "")
                + repeat("g# n = if n == 0 then foldl' (+) # ys else g@ (n - 1)\n", 500, "")
                + "f201 n = 0\ng501 n = 0\nmain = print (f1 5 + g1 7)",
            6 + sumTo(100_000) + 8 + 6),
        arguments(
            "strict functions that are like lazy ones",
            repeat("f# n a = if n == 0 then abs a else f@ (n - 1) (a + 1)\n", 300, "")
                + repeat("g# n a = if n == 0 then skip a else g@ (n - 1) (a + 1)\n", 300, "")
                + "f301 n a = f1 n a\ng301 n a = 0\nskip a = 0\nmain = print (f1 100000 0 + g1 9 0)",
            100_000L),
        arguments(
            "a loop through functions of several shapes, called by lazy ones",
            IntStream.rangeClosed(1, 900)
                    .mapToObj(
                        i ->
                            "f%d n a = if n == 0 then a else f%d (n - 1) (%s)\n"
                                .formatted(i, i % 900 + 1, INCREMENTS.get(i * i / 7 % 4)))
                    .collect(joining())
                + repeat(
                    "g# n a = if n == 0 then 0 else if n < 9 then g@ n a else f# n a\n", 300, "")
                + "g301 n a = 0\nmain = print (g1 100000 0 + g1 1 0)",
            100_000L),
        arguments(
            "strings that are kept, and a table that is used twice",
            repeat("name # = \"twenty-four letters long#\"\n", 3000, "")
                + "t = ["
                + repeat("(#, \"row #\")", 3000, ", ")
                + "]\nnames = map (name . fst) (take 500 t)\n"
                + "main = print (sum (map (length . take 24) names) + length names + length t)",
            24 * 500 + 500 + 3000L));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Execution(CONCURRENT)
  void runs(String what, String source, long answer, @TempDir Path folder) throws Exception {
    String executable = folder.resolve("program").toString();
    InProcess flite = flite().reading(source).with("FLITE_NO_CACHE", "1");
    assertContains("primPooled", flite.call("dump", "-", "--word-size", "32").out());
    assertSuccess(
        "", flite.call("build", "-", "--heap", "96K", "--stack", "16K", "-o", executable));
    assertSuccess(answer + "\n", Outcome.of(new ProcessBuilder(executable), ""));
  }
}
