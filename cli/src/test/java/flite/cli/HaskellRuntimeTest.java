package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.core.Trees;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a Haskell program does that its standard output cannot show: memory, files and faults. */
final class HaskellRuntimeTest {
  private static final String IMPORTS =
      """
      import Control.Exception
      import Control.Monad
      import Data.Array.IO
      import Debug.Trace
      import System.CPUTime
      import System.IO
      main :: IO ()
      """;

  @TempDir Path folder;

  @Test
  void onlyAProgramWithAHandlerHasTheCodeForExceptions() throws Exception {
    String throwing = "main = getLine >>= readFile >>= throwIO . ErrorCall";
    assertFalse(flite().call("dump", save(throwing)).out().contains("primAttempt"));
    assertContains(
        "primAttempt",
        flite().call("dump", save(throwing + " >> getLine `finally` getLine >> pure ()")).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "error \"no\"; Main.hs:9: no",
        "error (show 1); Main.hs:9: 1",
        "undefined; Main.hs:9: undefined",
        "div 1 0; fault: division by zero",
        "let x = x + 1 in x; fault: infinite loop: a value depends on itself",
        "throw (AssertionFailed (error \"in\")); Main.hs:9: in",
        "throw (userError \"no\"); fault: user error (no)"
      })
  void aFaultHasTheSameWordsWhetherOrNotItPassesAHandler(String value, String words)
      throws Exception {
    for (String main : List.of("main = work", "main = work `finally` return ()")) {
      for (Outcome each : onBothEngines(main + "\nwork = f (" + value + ") where f = print @Int")) {
        assertEquals(3, each.status());
        assertTrue(each.err().endsWith(words + "\n"), each.err());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " `onException` return ()"})
  void aFileIsCompleteAfterAnException(String handler) throws Exception {
    Path file = folder.resolve("log");
    String source =
        "main = openFile \"%s\" AppendMode >>= \\h -> hPutStr h \"kept\" >> throwIO Overflow%s"
            .formatted(file, handler);
    onBothEngines(source).forEach(each -> assertEquals(3, each.status()));
    assertEquals("keptkept", Files.readString(file));
  }

  @Test
  void runningOutOfMemoryCannotBeCaught() throws Exception {
    String source =
        "main = handle (\\(SomeException _) -> putStr \"caught\") (print (length (reverse [1 ..])))";
    for (Outcome each : onBothEngines(source, "--heap", "1M")) {
      assertEquals(List.of(4, ""), List.of(each.status(), each.out()));
    }
  }

  @Test
  void aTraceGoesToStandardErrorAndTheClockRuns() throws Exception {
    String source =
        """
        main = do
          start <- getCPUTime
          let wait = getCPUTime >>= \\now -> when (now == start) wait
          wait >> print (trace ("a" ++ traceShowId "b") 1)
        """;
    onBothEngines(source).forEach(each -> assertEquals(new Outcome(0, "1\n", "\"b\"\nab\n"), each));
  }

  /** A copy would need as much again. */
  @ParameterizedTest
  @MethodSource("flite.testing.Target#forHaskell")
  void aLargeArrayIsNeverCopied(Target target) throws Exception {
    String source =
        """
        main = do
          a <- newArray (0, 12 * 1024 * 1024) [] :: IO (IOArray Int [Int])
          forM_ [1 .. 3000000] $ \\n -> writeArray a (n * 7919 `mod` 100000) [n, n]
          print =<< readArray a 0
        """;
    assertTrue(peakMegabytes(target, source, "[3000000,3000000]\n") < 96 + 64);
  }

  @Test
  void writesThatAllocateNothingTakeNoMemory() throws Exception {
    String source =
        """
        main = do
          a <- newArray (0, 200000) [] :: IO (IOArray Int [Int])
          writeArray a 0 . (: []) . length =<< getContents
          forM_ [1 .. 8000000 :: Int] $ \\_ -> do
            x <- readArray a 0
            readArray a 1 >>= writeArray a 0 >> writeArray a 1 x
          print =<< readArray a 0
        """;
    assertTrue(peakMegabytes(Target.DEFAULT, source, "[0]\n") < 40);
  }

  @ParameterizedTest
  @MethodSource("flite.testing.Target#forHaskell")
  void largeArraysAreFreed(Target target) throws Exception {
    String source =
        """
        main = forM_ [1 .. 200] $ \\n -> do
          a <- newArray (0, 500000) n :: IO (IOUArray Int Int)
          readArray a n >>= \\x -> when (x == 200) (print x)
        """;
    assertTrue(peakMegabytes(target, source, "200\n") < 40);
  }

  @ParameterizedTest
  @MethodSource("flite.testing.Target#forHaskell")
  void aGrowingStackIsNotHeldTwice(Target target) throws Exception {
    String source =
        """
        main = print (depth 8600000)
        depth :: Int -> Int
        depth n = if n == 0 then 0 else 1 + depth (n - 1)
        """;
    assertTrue(peakMegabytes(target, source, "8600000\n") < 100, "its frames take 66");
  }

  @Test
  void theCallsOfAFunctionShareWhatNeedsNoArgument() throws Exception {
    String source =
        """
        main = print (sum (map nth [1 .. 2000]))
        nth n = squares !! (n `mod` 1000) + squares !! 1000 where squares = scanl (+) 0 [1, 3 ..]
        """;
    Outcome run = Outcome.of(new ProcessBuilder(build(source, "--stats")), "");
    assertEquals("2665667000\n", run.out());
    assertTrue(BoardSetup.figure("bytes allocated", run.err()) < 1_000_000, run.err());
  }

  @Test
  void theyShareACallOnAConstantThatTheyChoose() throws Exception {
    String source =
        """
        main = print (sum (map total [1 .. 2000]))
        total :: Int -> Int
        total n = weigh (if n `mod` 1000 == 0 then [n] else [1 .. 1000])
        {-# NOINLINE total #-}
        weigh xs = sum (reverse xs) + length xs
        {-# NOINLINE weigh #-}
        """;
    Outcome run = Outcome.of(new ProcessBuilder(build(source, "--stats")), "");
    assertEquals("1002000002\n", run.out());
    assertTrue(BoardSetup.figure("bytes allocated", run.err()) < 1_000_000, run.err());
  }

  @Test
  void aChoiceThatTheCallDoesNotNeedIsNotMade() throws Exception {
    String source =
        """
        main = print (map first [0, 1])
        first :: Int -> [Int]
        first n = taking 0 (if 1 `div` n == 1 then [n] else [1 .. 1000])
        {-# NOINLINE first #-}
        taking :: Int -> [Int] -> [Int]
        taking n xs = if n == 0 then [] else head xs : taking (n - 1) (tail xs)
        {-# NOINLINE taking #-}
        """;
    assertSuccess("[[],[]]\n", Outcome.of(new ProcessBuilder(build(source)), ""));
  }

  @ParameterizedTest
  @MethodSource("flite.testing.Target#forHaskell")
  void whatCallsShareIsGivenUpWhenMemoryIsShort(Target target) throws Exception {
    String source =
        """
        main = mapM_ (print . search) [3000000, 2000000]
        search :: Int -> Int
        search n = head xs `seq` length (takeWhile (< n) xs) where xs = iterate (+ 1) 0
        {-# NOINLINE search #-}
        """;
    assertContains("@floated", flite().call("dump", save(source)).out());
    ProcessBuilder program = new ProcessBuilder(build(source, target.options()));
    for (String heap : List.of("64K", "16M")) {
      program.environment().put("FLITE_HEAP", heap);
      assertSuccess("3000000\n2000000\n", Outcome.of(program, ""));
    }
  }

  private long peakMegabytes(Target target, String source, String expected) throws Exception {
    String program = build(source, target.options());
    Outcome run =
        Outcome.of(new ProcessBuilder(Tools.require("time").toString(), "-f%M", program), "");
    assertEquals(expected, run.out());
    return Long.parseLong(run.err().strip()) / 1024;
  }

  private List<Outcome> onBothEngines(String source, String... options) throws Exception {
    return List.of(
        flite().call(Trees.concat(List.of("eval", save(source)), List.of(options))),
        Outcome.of(new ProcessBuilder(build(source, options)), ""));
  }

  private String build(String source, String... options) throws Exception {
    String executable = folder.resolve("main").toString();
    List<String> words =
        Trees.concat(List.of("build", save(source), "-o", executable), List.of(options));
    assertSuccess("", flite().with("CFLAGS", "-O0").with("FLITE_NO_CACHE", "1").call(words));
    return executable;
  }

  private String save(String source) throws Exception {
    return Files.writeString(folder.resolve("Main.hs"), IMPORTS + source).toString();
  }
}
