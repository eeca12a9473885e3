package flite.cli;

import static flite.cli.BoardSetup.figure;
import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.testing.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** That the bytecode machine fits a program where the direct machine cannot. */
@Tag("slow")
final class BoardBytecodeTest {
  private static final String PROGRAM =
      """
      import qualified Data.Map as Map
      import Data.Ratio
      import Text.Printf

      main :: IO ()
      main = do
        let shares = Map.fromListWith (+) [(n `mod` 3, 1 % n) | n <- [1 .. 6 :: Integer]]
        mapM_ (\\(k, v) -> printf "%d: %s %.2f\\n" k (show v) (fromRational v :: Double)) (Map.toList shares)
      """;

  @Test
  void aProgramThatDoesNotFitIsToldOfBytecodeAndThenRuns() {
    BoardSetup board = new BoardSetup("microblaze-64k");
    Outcome direct = board.on(PROGRAM, "build", "-Os", "-o", "/dev/null");
    assertFailure(4, "does not fit", direct);

    String table = board.on(PROGRAM, "size", "--machine", "bytecode").out();
    long size = figure("code", table) + figure("data", table);
    assertContains("--machine bytecode   " + size + " bytes; fits", direct.err());
    assertEquals(
        new Outcome(0, "0: 1 % 2 0.50\n1: 5 % 4 1.25\n2: 7 % 10 0.70\n", ""),
        board.on(PROGRAM, "run", "--machine", "bytecode"));
  }

  @Test
  void theBytecodeStaysInRom() {
    BoardSetup board = new BoardSetup("sifive-e");
    String table = board.on(PROGRAM, "size", "--machine", "bytecode").out();
    assertTrue(figure("constant", table) > 8000, table);
    assertTrue(figure("data", table) < 2000, table);
  }
}
