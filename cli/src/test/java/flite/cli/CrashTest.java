package flite.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import flite.cbackend.COptions;
import flite.cbackend.Machine;
import flite.core.Program;
import flite.core.WordSize;
import flite.driver.Driver;
import flite.frontend.Ending;
import flite.haskell.Sources;
import flite.supercombinator.Pipeline;
import org.junit.jupiter.api.Test;

/** Whose fault a signal is said to be. */
final class CrashTest {
  @Test
  void tasksDoNotExcuseFlite() {
    assertInstanceOf(
        Crash.class,
        reportFor(
            """
            import Control.Concurrent
            main :: IO ()
            main = newEmptyMVar >>= \\box -> forkIO (putMVar box ()) >> takeMVar box
            """));
  }

  @Test
  void aPointerDoes() {
    assertInstanceOf(
        Failure.class,
        reportFor(
            """
            import Foreign
            main :: IO ()
            main = poke nullPtr (0 :: Int)
            """));
  }

  private static RuntimeException reportFor(String source) {
    Driver driver =
        new Driver(WordSize.EITHER, Ending.AUTO, Pipeline.Goal.NONE, COptions.of(Machine.DIRECT));
    Program program =
        driver.analyse("a.hs", source.getBytes(UTF_8), Sources.NONE).program().orElseThrow();
    return new Crash(11).of(program, /* hasUserCode= */ false);
  }
}
