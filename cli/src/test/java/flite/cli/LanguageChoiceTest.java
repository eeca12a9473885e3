package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.testing.Outcome;
import flite.testing.TestProgram;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which language a file is read in, when no option says. */
final class LanguageChoiceTest {
  private static final String ILL_TYPED = "main :: IO ()\nmain = print [1, 'a']\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          main = print (2 ^ 62)                       | 0
          main :: IO (); main = print (2 ^ 62)        | 4611686018427387904
          main = print (2 ^ 62 :: Integer)            | 4611686018427387904
          main = do { print (2 ^ 62) }                | 4611686018427387904
          main = print "a"                            | "a"
          main = print ([1, 2] < [1, 3])              | True
          main = print (sum (Just 3))                 | 3
          main = print [1, 'a']                       | [1,97]
          main = 6 * 7                                | 42
          """)
  void theTextDecides(String source, String out) {
    assertSuccess(out + "\n", flite().reading(source).call("eval", "-"));
  }

  @Test
  void theOptionOverridesIt() {
    String source = "main = print (2 ^ 62)";
    assertSuccess(
        "4611686018427387904\n",
        flite().reading(source).call("eval", "-", "--language", "haskell"));
    assertSuccess(
        "0\n",
        flite().reading("main :: IO ()\n" + source).call("eval", "-", "--language", "flite"));
    assertFailure(
        1, "error: ", flite().reading(ILL_TYPED).call("eval", "-", "--language", "haskell"));
  }

  @Test
  void whatIsIllTypedButRanBeforeStillRunsWithWarnings() {
    Outcome outcome = flite().reading(ILL_TYPED).call("eval", "-");
    assertEquals("[1,97]\n", outcome.out());
    assertContains(":2:15: warning: ", outcome.err());
  }

  @Test
  void checkSaysWhichAndWhy() {
    Outcome outcome =
        flite().reading("main :: IO ()\nmain = print 1").call("check", "-", "--verbose");
    assertContains("Haskell", outcome.out());
    assertContains("it has a signature for 'main'", outcome.out());
  }

  static Stream<TestProgram> programsOfFliteMeanWhatTheyDid() {
    return TestProgram.all().stream()
        .filter(
            test -> test.exit() == 0 && test.appliesTo("eval") && !test.topic().equals("space"));
  }

  @ParameterizedTest
  @MethodSource
  void programsOfFliteMeanWhatTheyDid(TestProgram test) {
    test.check(flite().reading(test.input()).call(test.givenTo("eval")));
  }
}
