package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.cbackend.host.Child;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;

/** While no one types, the other tasks run, and what they write is sent. */
@Timeout(value = 300, threadMode = ThreadMode.SEPARATE_THREAD)
final class SilentInputTest {
  private static final String PROGRAM =
      """
      import Control.Concurrent
      import System.IO
      main :: IO ()
      main = do
        sequence [hReady stdin, hWaitForInput stdin 5] >>= print
        _ <- forkIO (threadDelay 1000 >> putStrLn "tick")
        getLine >>= putStrLn
        _ <- forkIO (putStrLn "tock")
        isEOF >>= print
      """;

  @TempDir private Path folder;

  @Test
  void compiled() throws Exception {
    String executable = folder.resolve("program").toString();
    assertSuccess(
        "", flite().with("CFLAGS", "-O0").reading(PROGRAM).call("build", "-", "-o", executable));
    try (Child child = Child.start(new ProcessBuilder(executable))) {
      converse(child.process().getOutputStream(), child.process().getInputStream());
      assertEquals(0, child.waitFor());
    }
  }

  @Test
  void interpreted() throws Exception {
    converseWith("eval");
  }

  @Tag("slow")
  @Test
  void onABoard() throws Exception {
    converseWith("run", "-Os", "--board", new BoardSetup("mps2-an385").board());
  }

  private void converseWith(String... command) throws Exception {
    List<String> words = new ArrayList<>(List.of(command));
    words.add(Files.writeString(folder.resolve("program.hs"), PROGRAM).toString());
    Pipe in = Pipe.open();
    Pipe out = Pipe.open();
    Console console =
        new Console(
            Channels.newInputStream(in.source()),
            Channels.newOutputStream(out.sink()),
            System.err,
            /* outIsTerminal= */ false,
            false,
            Map.of("PATH", System.getenv("PATH"), "FLITE_NO_CACHE", "1"));
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> Main.run(words, console), run -> new Thread(run).start());
    converse(Channels.newOutputStream(in.sink()), Channels.newInputStream(out.source()));
    assertEquals(0, status.get());
  }

  private static void converse(OutputStream keys, InputStream screen) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(screen, UTF_8));
    assertEquals("[False,False]", lines.readLine());
    assertEquals("tick", lines.readLine());
    keys.write("typed\n".getBytes(UTF_8));
    keys.flush();
    assertEquals("typed", lines.readLine());
    assertEquals("tock", lines.readLine());
    keys.close();
    assertEquals("True", lines.readLine());
  }
}
