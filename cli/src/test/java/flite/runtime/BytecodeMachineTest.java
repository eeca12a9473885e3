package flite.runtime;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.Collector;
import flite.cbackend.Machine;
import flite.cbackend.bytecode.BytecodeMachine;
import flite.core.DeepStack;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.Pipeline.Heap;
import flite.testing.Core;
import flite.testing.Outcome;
import flite.testing.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The edges of the encoding, which ordinary programs seldom reach. Each test shows by the listing
 * that its program does reach one, and holds the run against the reference interpreter.
 */
class BytecodeMachineTest {
  private static final Target BYTECODE = new Target(Machine.BYTECODE, Collector.COPYING, Goal.NONE);

  @TempDir Path folder;

  @Test
  void theListingShowsOffsetsBytesAndInstructions() {
    String listing =
        listing(
            "f Nil ys = ys\nf (Cons x xs) ys = Cons x (f xs ys)\nmain = f (f [1] [2]) (f [3] [4])");
    String f = listing.substring(listing.indexOf("-- f\n")).split("\n\n", -1)[0];
    assertEquals(
        """
        -- f
        t:  -- a thunk of f
        evaluate s0, {s1}
        unless_is Nil, L1
        enter s1
        L1:
        uncons s0, s2
        thunk t, s1, s2, s1
        return_cons s0, s1\
        """,
        f.replaceAll("(?m)^    [0-9a-f]{4}  ([0-9a-f]{2} )+ +|^  ", "")
            .replaceAll("\\bt\\d+_f", "t")
            .replaceAll("(?<!:) +", " "));
  }

  @Test
  void theInterpreterHasOnlyWhatTheProgramUses() {
    String handler = "_prim_xor:";
    assertTrue(Executable.toC("main = xor 5 3", BYTECODE).contains(handler));
    assertFalse(Executable.toC("main = 5 + 3", BYTECODE).contains(handler));
  }

  @Test
  void selectorsThatShareARoutineKeepTheirOwnConstructors() {
    String source =
        """
        f p q = [a, b] where { A a _ = p; B b _ = q }
        g n = A n 0
        h n = B n 0
        main = sum (f (g 1) (h 2))
        """;
    assertTrue(Executable.toC(source, BYTECODE).contains("#define SELECTOR_CODES 2\n"));
  }

  @Test
  void aJumpCanPassALongBranch() throws Exception {
    String sum = each(30, i -> "g (n * %d) (n + 1)".formatted(i), " + ");
    check(
        "g a b = a - b\nf n = if n > 3 then %1$s else 0 - (%1$s)\nmain = [f 2, f 5]".formatted(sum),
        " far ");
  }

  @Test
  void constantsBeyondTheResidentOnesAreLoaded() throws Exception {
    check(
        each(200, i -> "f %d x = x * %d".formatted(i, 1000 + i), "\n")
            + "\nf _ x = x\nmain = [f i (i + 1) | i <- [-3 .. 205]]",
        " literal ");
  }

  @Test
  void manyConstructorsAreToldApartByHalving() throws Exception {
    IntFunction<String> value = i -> i % 2 == 0 ? "C" + i : "(C%d %d)".formatted(i, i);
    check(
        each(40, i -> "f %s = %d".formatted(value.apply(i), i + 50), "\n")
            + "\nf _ = 0\nmain = map f [Other, [], [1], %s]".formatted(each(40, value, ", ")),
        " unless_before ");
  }

  /** Up to 7 slots take one byte of a mask, and a slot with a low number is the opcode itself. */
  @ParameterizedTest
  @ValueSource(ints = {7, 8, 15, 50})
  void aFrameHoldsManySlots(int count) throws Exception {
    check(sumOfParameters(count), "evaluate +s%d, ".formatted(count - 1));
  }

  @Test
  void aFunctionThatBytesCannotNumberIsCompiledToC() throws Exception {
    check(sumOfParameters(300), "-- f is compiled to C");
  }

  private static String sumOfParameters(int count) {
    return "f %s = %s\nmain = f %s"
        .formatted(
            each(count, i -> "a" + i, " "),
            each(count, i -> "a%d `seq`".formatted(count - 1 - i), " ")
                + " foldl (\\s x -> 3 * s + x) 0 [%s]".formatted(each(count, i -> "a" + i, ", ")),
            each(count, i -> "(length [1 .. %d])".formatted(i), " "));
  }

  @Test
  void aLoopCanExchangeItsArguments() throws Exception {
    check(
        """
        f [] a b c d e g h = [a, b, c, d, e, g, h]
        f (_ : n) a b c d e g h = f n b a c d e g h
        main = f [1, 2, 3] 1 2 3 4 5 6 7
        """,
        "move +s2, s1");
  }

  @Test
  void aLongRunOfAllocationStopsToMakeRoom() throws Exception {
    check("f x = [%s]\nmain = f 7".formatted(each(60, i -> "Box x " + i, ", ")), " room ");
  }

  @Test
  void cyclicDataPointsAhead() throws Exception {
    check(
        """
        f n = take 5 (a ++ [h 2]) where { a = n : b; b = map h a; h x = x + head a }
        main = f 1
        """,
        "_ahead ");
  }

  private static String each(int count, IntFunction<String> item, String between) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(between));
  }

  private static String listing(String source) {
    return DeepStack.call(
        () -> BytecodeMachine.list(Pipeline.run(Executable.parse(source), Goal.NONE, Heap.AMPLE)));
  }

  private void check(String source, String reached) throws Exception {
    String listing = listing(source);
    assertTrue(Pattern.compile(reached).matcher(listing).find(), listing);
    Outcome expected = Core.interpret(Executable.parse(source), "");
    assertEquals(0, expected.status(), expected.err());
    for (String setting : List.of("-DFLITE_GC_STRESS", "-DFLITE_SWITCH")) {
      assertEquals(
          expected, Executable.build(Executable.toC(source, BYTECODE), folder, setting).run());
    }
  }
}
