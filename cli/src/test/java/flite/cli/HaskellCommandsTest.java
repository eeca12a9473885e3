package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.api.Flite;
import flite.testing.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands and the Java API do for Haskell, beyond running it. */
final class HaskellCommandsTest {
  private static final String MAIN = "import Answer\nmain :: IO ()\nmain = putStrLn answer\n";
  private static final String ANSWER = "module Answer where\nanswer = \"%s\"\n";

  @TempDir private Path folder;

  @Test
  void checkPrintsTheTypes() {
    String source =
        "twice f = f . f\nsquare x = x * x\nmain :: IO ()\nmain = print (twice square 2)";
    assertSuccess(
        "twice :: (a -> a) -> a -> a\nsquare :: Num a => a -> a\nmain :: IO ()\n",
        flite().reading(source).call("check", "-", "--types"));
  }

  @Test
  void typesAreTheReasonForHaskell() {
    String out = flite().reading("main = print 1").call("check", "-", "--types", "--verbose").out();
    assertTrue(out.contains("is Haskell, since --types reads every file as Haskell"), out);
  }

  @Test
  void aLiterateFileMayEndInCapitals() throws Exception {
    Path file = Files.writeString(folder.resolve("NOTES.LHS"), "Prose.\n\n> main = print 1\n");
    assertSuccess("1\n", flite().call("eval", file.toString()));
  }

  @Test
  void theCacheSeesAChangeToAModule() throws Exception {
    Files.writeString(folder.resolve("Main.hs"), MAIN);
    InProcess flite = flite().with("XDG_CACHE_HOME", folder.resolve("cache").toString());
    for (String answer : new String[] {"one", "two"}) {
      Files.writeString(folder.resolve("Answer.hs"), ANSWER.formatted(answer));
      assertSuccess(answer + "\n", buildAndRun(flite, "-O0"));
    }
  }

  @Test
  void theJavaApiTakesModules() throws Exception {
    Path main = Files.writeString(folder.resolve("Main.hs"), MAIN);
    Path module = Files.writeString(folder.resolve("Answer.hs"), ANSWER.formatted("yes"));
    byte[] source = MAIN.getBytes(UTF_8);
    assertTrue(new Flite().compile(main.toString(), source).c().isEmpty());
    Flite supplied = new Flite().file(module.toString(), Files.readAllBytes(module));
    assertSuccess(
        supplied.compile(main.toString(), source).c().orElseThrow(),
        flite().call("c", main.toString()));
  }

  @Test
  void noDictionaryIsLeftWhereTheTypeIsKnown() {
    String source =
        """
        square :: Num a => a -> a
        square x = x * x
        main :: IO ()
        main = getLine >>= print . square . length
        """;
    String core = flite().reading(source).call("dump", "-", "--after", "desugar").out();
    String square =
        core.lines().filter(line -> line.startsWith("square")).findFirst().orElseThrow();
    assertTrue(square.matches("square\\S* \\w+ =.*"), square);
    assertFalse(core.contains("Integer"), core);
  }

  @ParameterizedTest
  @CsvSource({"BlockBuffering Nothing, 1", "LineBuffering, 1|2|", "NoBuffering, 1|2|3"})
  void aFaultLosesTheTextThatBufferingHeldBack(String mode, String left) throws Exception {
    Path file = folder.resolve("text");
    Files.writeString(
        folder.resolve("Main.hs"),
        running(
            """
            do
              file <- openFile "%s" WriteMode
              let both = [file, stdout]
              mapM_ (\\h -> hSetBuffering h (%s) >> hPutStr h "1") both
              h <- (both !!) . length <$> getContents
              hPutStr h ("\\n2\\n3" ++ undefined)
            """
                .formatted(file, mode)));
    String expected = left.replace('|', '\n');
    String main = folder.resolve("Main.hs").toString();
    assertEquals(expected, flite().reading("x").call("eval", main).out());
    flite().reading("").call("eval", main);
    assertEquals(expected, Files.readString(file));
    String executable = folder.resolve("main").toString();
    assertSuccess("", flite().with("CFLAGS", "-O0").call("build", main, "-o", executable));
    assertEquals(expected, Outcome.of(new ProcessBuilder(executable), "x").out());
    Outcome.of(new ProcessBuilder(executable), "");
    assertEquals(expected, Files.readString(file));
  }

  @Test
  void onlyAStreamWhoseSettingsChangeHasThemRead() {
    assertFalse(optimised("getLine >>= putStrLn").contains("Settings"));
    String core = optimised("interact reverse");
    assertContains("primSettings 0", core);
    assertFalse(core.contains("primSettings 1"), core);
    assertContains("primSettings 1", optimised("hSetBinaryMode stdout True >> putStrLn \"é\""));
  }

  @Test
  void onlyAProgramThatOpensAFileHasTheCodeForThat() {
    assertFalse(
        flite().reading(running("getLine >>= putStr")).call("c", "-").out().contains("fdopen"));
    assertContains(
        "fdopen", flite().reading(running("getLine >>= readFile >>= putStr")).call("c", "-").out());
  }

  @Test
  void aNoinlineFunctionIsNeitherSpecialisedNorFused() {
    String core =
        optimised(
            """
            getLine >>= print . sum . each (* 2) . each (+ 1) . map fromEnum
            each f xs = case xs of { [] -> []; x : rest -> f x : each f rest }
            {-# NOINLINE each #-}
            """);
    assertContains("\neach f xs =", core);
    assertFalse(core.contains("each#"), core);
  }

  private static String running(String main) {
    return "import System.IO\nmain :: IO ()\nmain = " + main;
  }

  private static String optimised(String main) {
    Outcome dump = flite().reading(running(main)).call("dump", "-");
    assertEquals(0, dump.status(), dump.err());
    return dump.out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"return (n * n)", "foldM (\\a i -> return $! a + i) 34 [1 .. n `mod` 6]"})
  void aMonadicLoopAllocatesNothing(String step) throws Exception {
    assertEquals(allocatedByLoopTo(1_000_000, step), allocatedByLoopTo(9_000_000, step));
  }

  private long allocatedByLoopTo(int last, String step) throws Exception {
    Files.writeString(
        folder.resolve("Main.hs"),
        """
        import Control.Monad
        main :: IO ()
        main = forM_ [1 .. %d :: Int] $ \\n -> do
          k <- %s
          when (k == 49 && n < 9) (putStrLn "found")
        """
            .formatted(last, step));
    Outcome outcome = buildAndRun(flite().with("FLITE_NO_CACHE", "1"), "--stats");
    assertContains("found", outcome.out());
    return BoardSetup.figure("bytes allocated", outcome.err());
  }

  private Outcome buildAndRun(InProcess flite, String option) throws Exception {
    String executable = folder.resolve("main").toString();
    assertSuccess(
        "", flite.call("build", folder.resolve("Main.hs").toString(), option, "-o", executable));
    return Outcome.of(new ProcessBuilder(executable), "");
  }
}
