package flite.cli;

import static flite.cli.BoardSetup.figure;
import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.host.Child;
import flite.core.Trees;
import flite.testing.Outcome;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --profile}. Each program spends nearly all its time in one place, which must be first. */
final class TimeProfileTest {
  private static final String FIB = "fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)\n";
  private static final String TYPED_FIB = "fib :: Int -> Int\n" + FIB;
  private static final String EMULATED = "riscv32-qemu";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gcc", "clang", "tcc"})
  void theBusiestFunctionComesFirst(String compiler) throws Exception {
    Tools.require(compiler);
    Outcome outcome = run(FIB + "main = print (fib 37)", "--cc", compiler);
    assertEquals("24157817\n", outcome.out());
    assertEquals("fib program", rows(outcome).get(0));
  }

  @Test
  void aLocalLoopCountsForItsFunctionByTheNameThatAPragmaTakes() throws Exception {
    Files.writeString(
        folder.resolve("Slow.hs"),
        "module Slow where\n(<+>) :: Int -> Int -> Int\na <+> b = fib a + b where " + FIB);
    Outcome outcome = run("import Slow\n{-# NATIVE (Slow.<+>) #-}\nmain = print (37 <+> 1)");
    assertEquals("(Slow.<+>) Slow", rows(outcome).get(0));
  }

  @Test
  void bytecodeHasAProfile() throws Exception {
    Outcome outcome = run(FIB + "main = print (fib 33)", "--machine", "bytecode");
    assertEquals("fib program", rows(outcome).get(0));
  }

  @ParameterizedTest
  @CsvSource({"left, right", "right, left"})
  void ofTwoEqualLoopsTheMarkedOneTakesLess(String marked, String other) {
    String source =
        """
        {-# NATIVE %s #-}
        left n a = if n == 0 then a else left (n - 1) (a + n)
        right n a = if n == 0 then a else right (n - 1) (a - n)
        main = print (right 9000 (left 9000 7))
        """;
    Outcome outcome =
        new BoardSetup(EMULATED)
            .on(source.formatted(marked), "run", "--machine", "bytecode", "--profile");
    assertEquals("7\n", outcome.out());
    assertEquals(List.of(other + " program", marked + " program"), rows(outcome).subList(0, 2));
  }

  @Test
  void aProgramThatFailsHasAProfileToo() throws Exception {
    Outcome outcome = run(TYPED_FIB + "main :: IO ()\nmain = error (show (fib 37))");
    assertEquals(3, outcome.status());
    assertContains("24157817", outcome.err());
    assertEquals("fib Main", rows(outcome).get(0));
  }

  @Test
  void soDoesOneThatIsInterrupted() throws Exception {
    Path program = build(FIB + "main = emitInt (fib 37) (emit '\\n' (fib 99))");
    try (Child child = Child.start(new ProcessBuilder(program.toString()))) {
      assertEquals('2', child.process().getInputStream().read());
      child.process().toHandle().destroy();
      String err = new String(child.process().getErrorStream().readAllBytes(), UTF_8);
      Outcome outcome = new Outcome(child.waitFor(), "", err);
      assertEquals(Child.SIGNALLED + 15, outcome.status());
      assertEquals("fib program", rows(outcome).get(0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"safe", "unsafe"})
  void cHasARowEvenIfItEndsTheProgram(String safety) throws Exception {
    Path c =
        Files.writeString(
            folder.resolve("spin.c"),
            """
            #include <stdlib.h>
            void spin(void) { for (volatile int i = 0; i < 300000000; i++) {} exit(7); }
            """);
    String source =
        """
        foreign import ccall %s spin :: IO ()
        foreign export ccall "twice" (*) :: Int -> Int -> Int
        main = spin
        """;
    Outcome outcome = run(source.formatted(safety), c.toString());
    assertEquals(7, outcome.status());
    assertEquals("(C)", rows(outcome).get(0));
  }

  @Tag("slow")
  @Test
  void aLargeProgramThatCallsCWorksInUnits() throws Exception {
    TestProgram large = TestProgram.named("haskell/language/short-cuts.hs");
    String calling =
        large.source().replaceFirst("(?m)^main\\b(?= *=)", "main = sine 0 >> rest\nrest")
            + "\nforeign import ccall \"sin\" sine :: Double -> IO Double\n";
    Outcome outcome = run(calling);
    assertEquals(large.out(), outcome.out());
    assertContains("profile: ", outcome.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(large Integers) | print (7 ^ 20000 `mod` (3 ^ 9000) > 0)",
        "(collector) | let xs = [1 .. 999 :: Int] in mapM_ (\\x -> performGC) (take 30 (reverse xs))"
            + " >> print (sum xs)",
        "(output and files) | replicateM_ 50 (putStr (replicate 200 (toEnum 0x10000)))",
        "fib Main | forkIO (print (fib 18)) >> threadDelay 100000"
      })
  void theRuntimeHasRowsOfItsOwnAndWaitingHasNone(String row, String action) {
    String imports = "import Control.Concurrent\nimport Control.Monad\nimport System.Mem\n";
    Outcome outcome =
        new BoardSetup(EMULATED).on(imports + TYPED_FIB + "main = " + action, "run", "--profile");
    assertEquals(0, outcome.status(), outcome.err());
    assertEquals(row, rows(outcome).get(0), outcome.err());
  }

  /** Between them, these have each kind of core, and of timer that the emulator has. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"microblaze-64k", EMULATED, "mps2-an385"})
  void aBoardLeavesOutTheCostOfProfiling(String name) {
    String source =
        """
        ping n = if n < 2 then n else pong (n - 1) + pong (n - 2)
        pong n = if n < 2 then n else ping (n - 1) + ping (n - 2)
        main = print (ping 22)
        """;
    BoardSetup board = new BoardSetup(name);
    long plain = figure("instructions", board.on(source, "run", "-O0", "--stats").err());
    Outcome outcome = board.on(source, "run", "-O0", "--profile");
    assertEquals("17711\n", outcome.out());
    assertEquals(1, (double) figure("profile", outcome.err()) / plain, 0.25, outcome.err());
    assertEquals(
        List.of("ping program", "pong program"), rows(outcome).stream().limit(2).sorted().toList());
    assertFalse(outcome.err().contains("instructions:"), outcome.err());
  }

  @Test
  void aBoardThatRunsOutOfStackHasAProfile() {
    Outcome outcome =
        new BoardSetup(EMULATED)
            .on("f n = 1 + f (n + 1); main = f 0", "run", "--profile", "--stack", "64K");
    assertEquals(4, outcome.status());
    assertEquals("f program", rows(outcome).get(0));
  }

  @Test
  void theCFileHasNoTraceOfItOtherwise() {
    String c = flite().reading(TYPED_FIB + "main = print (fib 9)").call("c", "-").out();
    assertContains("fib", c);
    assertFalse(c.toLowerCase(Locale.ROOT).contains("profile_"));
  }

  @Test
  void whatCannotBeProfiledIsRefused() throws IOException {
    InProcess flite = flite().reading("main = 1");
    assertFailure(2, "--profile", flite.call("eval", "-", "--profile"));
    assertFailure(
        2,
        "--profile cannot go with the template machine",
        flite.call("run", "-", "--profile", "--machine", "template"));
    assertFailure(
        2,
        "--profile needs a main in Haskell",
        flite()
            .reading("module F where\nforeign export ccall abs :: Int -> Int")
            .call("run", "-", "--profile"));
    assertFailure(
        2,
        "--profile needs a timer",
        BoardSetup.edited(EMULATED, folder, "timer =", "timer-clock =")
            .on("main = 1", "run", "--profile"));
  }

  /** Returns the title of each row, having checked that the shares make a whole. */
  private static List<String> rows(Outcome outcome) {
    List<String> lines = outcome.err().lines().filter(it -> it.matches(" +[\\d.]+%  .*")).toList();
    double sum =
        lines.stream().mapToDouble(it -> Double.parseDouble(it.replaceFirst("%.*", ""))).sum();
    assertEquals(100, sum, 1, outcome.err());
    assertTrue(figure("profile", outcome.err()) > 0);
    return Trees.map(lines, it -> it.replaceFirst(".*?%  ", "").replaceAll(" +", " "));
  }

  private Outcome run(String source, String... options) throws Exception {
    return Outcome.of(new ProcessBuilder(build(source, options).toString()), "");
  }

  private Path build(String source, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("Main.hs"), source);
    Path program = folder.resolve("program");
    List<String> words = List.of("build", file.toString(), "--profile", "-o", program.toString());
    assertSuccess(
        "",
        flite()
            .with("FLITE_NO_CACHE", "1")
            .with("CFLAGS", "-Wall -Wextra -Werror")
            .call(Trees.concat(words, List.of(options))));
    return program;
  }
}
