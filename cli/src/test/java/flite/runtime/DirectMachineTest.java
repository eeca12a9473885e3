package flite.runtime;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.host.CCompiler;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * That the direct machine takes its short cuts. The optimiser is off, so they are all its own. A
 * test that something is gone also shows where it stays, so a change of spelling cannot pass it.
 */
class DirectMachineTest {
  private static final int ROUNDS = 10_000;
  private static final int WORD_BYTES = 8;

  @TempDir Path folder;

  @Test
  void arithmeticOnAValueThatTurnsOutEvaluatedNeedsNoThunk() throws Exception {
    String source =
        """
        go n x = if n == 0 then x else go (n - 1) (x + 1)
        main = go %d 0 + go 0 (length "a thunk")
        """;
    assertEquals(0, wordsPerRound(source));
  }

  @Test
  void fieldOfAValueThatTurnsOutEvaluatedNeedsNoThunk() throws Exception {
    String source =
        """
        go n p x = if n == 0 then x else let (a, _) = p in go (n - 1) p a
        main = go %d (1, 2) 0
        """;
    assertEquals(0, wordsPerRound(source));
  }

  @Test
  void restOfAListIsBuiltAheadExceptForSize() throws Exception {
    String source =
        """
        down n = if n == 0 then [] else n : down (n - 1)
        main = last (down %d)
        """;
    assertEquals(2, wordsPerRound(source), "a cell");
    assertEquals(4, wordsPerRound(source, "-DFLITE_SMALL"), "a cell and a thunk");
  }

  @Test
  void everyGroupOfALargeProgramHasComputedGoto() throws Exception {
    String c = Executable.toC(TestProgram.named("realistic/ledger.hs").source(), Target.DEFAULT);
    assertTrue(c.contains("group_2"));
    assertEquals(List.of(false, true), List.of(hasSwitch(c), hasSwitch(c, "-DFLITE_SWITCH")));
  }

  @Test
  void aGroupOfPlainFunctionsAloneIsLeftOut() throws Exception {
    String sums =
        IntStream.range(0, 2500)
            .mapToObj(i -> "  a%d = a%d + x\n".formatted(i, i + 1))
            .collect(Collectors.joining());
    String source = "f x = a0 where\n" + sums + "  a2500 = 1\nmain = print (f (read \"3\"))";
    String c = Target.DEFAULT.emit(new TestProgram("f.hs", source));
    assertTrue(c.contains("group_1, NULL"));
    assertEquals("7501\n", Executable.build(c, folder, "-pedantic-errors").run().out());
  }

  /** Whether what the C preprocessor leaves of a program dispatches with a switch. */
  private boolean hasSwitch(String c, String... flags) throws Exception {
    Path text = folder.resolve("preprocessed");
    CCompiler.forHost().withFlags(List.of("-E")).withFlags(List.of(flags)).build(c, text);
    return Files.readString(text).contains("switch (next)");
  }

  @Test
  void loopOverIntegersIsAPlainCFunction() {
    String loop = "f a b = if a <= b then a else f b a\nmain = f 2 1";
    String recursion = "f a b = if a <= b then a else 1 + f b a\nmain = f 2 1";
    onlyIn(c(loop), c(recursion), "Word \\w+_f\\(");
  }

  @Test
  void integerIsCheckedOnlyWhereItMayBeSomethingElse() {
    String f = "f x = x + 1\nmain = ";
    onlyIn(codeOfF(f + "f 1 + f []"), codeOfF(f + "f 1 + f 2"), "NOT_AN_INTEGER");
  }

  @Test
  void valueIsEvaluatedOnlyWhereItMayBeAThunk() {
    String f = "f (x : _) = [x]\nmain = ";
    onlyIn(codeOfF(f + "f (reverse [1])"), codeOfF(f + "f [1]"), "ENTER");
  }

  @Test
  void matchCanFailOnlyWhereAnotherConstructorMayCome() {
    String f = "f (Just x) = [x]\nmain = ";
    onlyIn(codeOfF(f + "(f (Just 1), f Nothing)"), codeOfF(f + "f (Just 1)"), "no match");
  }

  @Test
  void constructorIsCheckedOnlyWhereItMayBeSomethingElse() {
    String f = "f [] = []\nf x = [x]\nmain = ";
    onlyIn(codeOfF(f + "(f [], f 1)"), codeOfF(f + "(f [], f [1])"), "NOT_A_CONSTRUCTOR");
  }

  @Test
  void branchIsCompiledOnlyIfItsConstructorMayCome() {
    String f = "f (Left x) = [77]\nf (Right x) = [x]\nmain = ";
    onlyIn(c(f + "(f (Left 1), f (Right 1))"), c(f + "f (Right 1)"), "INT\\(77\\)");
  }

  @Test
  void divisorIsCheckedOnlyWhereItMayBeZero() {
    String main = "\nmain = f 2";
    onlyIn(codeOfF("f x = 9 `div` x" + main), codeOfF("f x = x `div` 9" + main), "by zero");
  }

  @Test
  void roomIsCheckedOnlyAfterAllocating() {
    String main = "\nmain = f (reverse [1])";
    onlyIn(codeOfF("f (x : _) = [x]" + main), codeOfF("f (x : _) = x" + main), "HEAP_FULL");
  }

  @Test
  void knownCallIsAJump() {
    String main = "\ng x = [x]\nmain = f g 1";
    onlyIn(codeOfF("f h x = h x" + main), codeOfF("f h x = g x" + main), "APPLY");
  }

  @Test
  void thunksThatMakeTheSameCallShareTheirCode() {
    String g = "g x y = [x, y]\nmain = f 1 2\n";
    assertEquals(1, thunks(g + "f a b = (g a b, g b a)") - thunks(g + "f a b = (a, b)"));
  }

  @Test
  void frameKeepsWhatTheLastOneSaved() {
    String f = codeOfF("g x = x : g x\nf a = g 1 `seq` g 2 `seq` [a]\nmain = f 1");
    assertEquals(1, count(f, "sp\\[\\d+\\] = \\w+_a;"), f);
  }

  @Test
  void constantDataIsNotBuiltAtRunTime() {
    String main = "\nmain = f 1";
    onlyIn(codeOfF("f x = Just [x]" + main), codeOfF("f x = Just [1]" + main), "hp");
  }

  @Test
  void onlyALongTableIsPacked() {
    onlyIn(c(table(65)), c(table(64)), "const \\w+ packed\\[\\]");
  }

  @Test
  void packedTableTakesTheSmallestTypeThatFits() {
    onlyIn(c(table(100)), c(table(1000)), "const \\w*(8_t|char) packed\\[\\]");
  }

  private static String table(int length) {
    return IntStream.range(0, length)
        .mapToObj(Integer::toString)
        .collect(joining(", ", "main = last [", "]"));
  }

  private static long thunks(String source) {
    return count(c(source), "a thunk of [fg] ");
  }

  /** Runs a loop whose count is left as {@code %d}, and rounds away what it allocates once. */
  private long wordsPerRound(String source, String... flags) throws Exception {
    String c = "#define FLITE_STATS 1\n" + c(source.formatted(ROUNDS));
    String report = Executable.build(c, folder, flags).run().err();
    Matcher bytes = Pattern.compile("bytes allocated: (\\d+)").matcher(report);
    assertTrue(bytes.find(), report);
    return Long.parseLong(bytes.group(1)) / WORD_BYTES / ROUNDS;
  }

  private static String c(String source) {
    return Executable.toC(source, Target.DEFAULT);
  }

  /** Returns the blocks whose labels say that they come from {@code f}. */
  private static String codeOfF(String source) {
    String blocks =
        Pattern.compile("(?ms)^( *)\\w+_f: \\{$.*?^\\1}$")
            .matcher(c(source))
            .results()
            .map(block -> block.group())
            .collect(joining("\n"));
    assertNotEquals("", blocks, source);
    return blocks;
  }

  private static void onlyIn(String with, String without, String pattern) {
    assertNotEquals(0, count(with, pattern), with);
    assertEquals(0, count(without, pattern), without);
  }

  private static long count(String c, String pattern) {
    return Pattern.compile(pattern).matcher(c).results().count();
  }
}
