package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.testing.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** That typed code takes its short cuts, as the words that each round of a loop allocates show. */
final class HaskellShortCutsTest {
  private static final int ROUNDS = 100_000;

  private static final String HEAD =
      """
      {-# LANGUAGE RankNTypes #-}
      import Control.Monad.Except
      import Control.Monad.Reader
      import Control.Monad.State.Strict
      rounds :: Int
      rounds = %d
      main :: IO ()
      """
          .formatted(ROUNDS);

  @TempDir Path folder;

  @Test
  void foreverInAStackOfMonadsIsALoop() throws Exception {
    String source =
        """
        main = print =<< execStateT (runExceptT (runReaderT (forever step) rounds)) 0
        step :: ReaderT Int (ExceptT () (StateT Int IO)) ()
        step = do
          limit <- ask
          n <- get
          when (n >= limit) (throwError ())
          put $! n + 1
        """;
    assertEquals(0, wordsPerRound(source));
  }

  @Test
  void aLoopUnderForallIsCopiedForItsDictionary() throws Exception {
    String source =
        """
        newtype Job = Job (forall m. Monad m => m () -> m ())
        times :: Int -> Job
        times 0 = Job (\\_ -> return ())
        times n = Job (\\act -> act >> case times (n - 1) of Job rest -> rest act)
        main = case times rounds of Job job -> print (execState (job (modify' (+ 1))) (0 :: Int))
        """;
    assertEquals(0, wordsPerRound(source));
  }

  @Test
  void aPairThatAJoinPointTakesApartIsNotBuilt() throws Exception {
    String source =
        """
        main = print (go 0 0)
        go :: Int -> Int -> Int
        go n total
          | n == rounds = total
          | otherwise = case if odd n then ((n, 1), 2) else ((3, n), n) of
              ((a, b), c) -> go (n + 1) $! total + a * b + a * c + b * c
        """;
    assertEquals(0, wordsPerRound(source));
  }

  @Test
  void aResultThatEveryCallerTakesApartIsNotInTheHeap() throws Exception {
    String source =
        """
        main = case go rounds of Right (a, b) -> print (a + b); Left n -> print n
        go :: Int -> Either Int (Int, Int)
        go 0 = Left 0
        go n = case go (n - 1) of Left k -> Left $! k + 1; Right pair -> Right pair
        {-# NOINLINE go #-}
        """;
    assertEquals(0, wordsPerRound(source));
  }

  @Test
  void realsAreRawInAConstructor() throws Exception {
    String source =
        """
        data V = V !Double !Double !Double
        main = case go rounds (V 1 2 3) of V x _ _ -> print (x > 0)
        go :: Int -> V -> V
        go 0 v = v
        go n (V x y z) = go (n - 1) $! V (y + 1) (z + 1) (x + 1)
        {-# NOINLINE go #-}
        """;
    assertEquals(5, wordsPerRound(source), "a header, a count and three reals");
  }

  @Test
  void aLazyAccumulatorNeedsNoThunk() throws Exception {
    String source =
        """
        data Count = Count !Int !Int
        main = case go rounds (Count 0 0) of Just (Count a b) -> print (a + b)
        go :: Int -> Count -> Maybe Count
        go 0 count = Just count
        go n count = go (n - 1) (case count of Count a b -> Count (a + n) (b + 1))
        {-# NOINLINE go #-}
        """;
    assertEquals(3, wordsPerRound(source), "the constructor alone");
  }

  @Test
  void aLazyAccumulatorOfSmallIntegersNeedsNoThunk() throws Exception {
    String source =
        """
        main = print (go rounds 0)
        go :: Int -> Integer -> Maybe Integer
        go 0 count = Just count
        go n count = go (n - 1) (count + 1)
        {-# NOINLINE go #-}
        """;
    assertEquals(0, wordsPerRound(source));
  }

  @Test
  void aFunctionThatRecursesDeeplyAnywayIsStrictInWhatItReturns() throws Exception {
    String source =
        """
        main = print (pick 24 16 8)
        pick :: Int -> Int -> Int -> Int
        pick x y z = if y >= x then z else pick (pick (x - 1) y z) (pick (y - 1) z x) (pick (z - 1) x y)
        """;
    assertEquals(0, wordsPerRound(source));
  }

  @Test
  void aPipelineIsFusedForSizeToo() throws Exception {
    String source = "main = print (sum [x * x | x <- [1 .. rounds], odd x])\n";
    assertEquals(0, wordsPerRound(source, "-Os"));
    assertTrue(wordsPerRound(source, "-O0") > 0);
  }

  @Test
  void aNumberThatALoopNeedsIsEvaluatedBeforeIt() throws Exception {
    String source =
        """
        main = print . sum . map (`go` 0) . lengths =<< getContents
        lengths :: String -> [Int]
        lengths = map length . lines
        {-# NOINLINE lengths #-}
        go :: Int -> Int -> Int
        go n total = if n == 0 then total else go (n - 1) (total + n)
        {-# NOINLINE go #-}
        """;
    assertTrue(flite().call("c", save(source)).out().contains("_go(MAYBE_UNUSED"), "a C function");
    assertFalse(flite().call("c", "-O0", save(source)).out().contains("_go(MAYBE_UNUSED"));
  }

  private long wordsPerRound(String source) throws Exception {
    return wordsPerRound(source, "-O2");
  }

  private long wordsPerRound(String source, String level) throws Exception {
    String executable = folder.resolve("main").toString();
    assertSuccess(
        "",
        flite()
            .with("CFLAGS", "-O0")
            .with("FLITE_NO_CACHE", "1")
            .call("build", save(source), level, "--stats", "--word-size", "64", "-o", executable));
    Outcome run = Outcome.of(new ProcessBuilder(executable), "");
    assertEquals(0, run.status(), run.err());
    return BoardSetup.figure("bytes allocated", run.err()) / Long.BYTES / ROUNDS;
  }

  private String save(String source) throws Exception {
    return Files.writeString(folder.resolve("Main.hs"), HEAD + source).toString();
  }
}
