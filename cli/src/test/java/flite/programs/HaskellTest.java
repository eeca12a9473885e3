package flite.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import flite.testing.TestProgram;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A test program that is also valid Haskell expects what GHC makes of it. */
final class HaskellTest {
  /** GHC must accept these, so that a slip in one cannot take it out of the comparison unseen. */
  private static final Set<String> ALWAYS_HASKELL = Set.of("language", "realistic");

  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> ghcAgrees(@TempDir Path folder) throws Exception {
    List<TestProgram> tests = TestProgram.all().stream().filter(HaskellTest::isCandidate).toList();
    Ghc ghc = Ghc.run(tests, folder);
    return tests.stream()
        .filter(test -> ghc.accepts(test) || ALWAYS_HASKELL.contains(test.topic()))
        .map(
            test ->
                dynamicTest(
                    test.name(),
                    () ->
                        assertEquals(
                            new Ghc.Answer(test.out(), test.exit() != 0),
                            ghc.answer(test),
                            test.name())));
  }

  /** GHC has no counterpart of our limits on memory, and would run until it had none left. */
  private static boolean isCandidate(TestProgram test) {
    return (test.exit() == 0 || test.exit() == 3) && !test.isMarkedNotHaskell();
  }
}
