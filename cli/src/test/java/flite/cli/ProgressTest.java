package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import flite.testing.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

/** A build whose C compiler takes three seconds. */
@Execution(CONCURRENT)
final class ProgressTest {
  @TempDir Path folder;

  @Test
  void aTerminalSeesTheStageAndThenNothing() throws Exception {
    String err = build(flite().onTerminal()).err();
    assertContains("flite: running the C compiler... ", err);
    assertTrue(err.endsWith(" s\r\u001b[K"), err);
  }

  @Test
  void aDumbTerminalSeesOnePlainLine() throws Exception {
    String err = build(flite().onTerminal().with("TERM", "dumb")).err();
    assertEquals(1, err.lines().filter("flite: running the C compiler..."::equals).count(), err);
    assertFalse(err.contains("\u001b"), err);
  }

  @Test
  void aPipeSeesNothing() throws Exception {
    assertSuccess("", build(flite()));
  }

  private Outcome build(InProcess flite) throws Exception {
    Path slow = Files.writeString(folder.resolve("slow"), "sleep 3; exec cc \"$@\" -O0\n");
    return flite
        .with("FLITE_NO_CACHE", "1")
        .reading("main = 1")
        .call("build", "-", "--cc", "sh " + slow, "-o", folder.resolve("one").toString());
  }
}
