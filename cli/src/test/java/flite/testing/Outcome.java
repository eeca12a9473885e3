package flite.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.host.Child;
import flite.cbackend.host.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How a run ended, and what it wrote on standard output and standard error. */
public record Outcome(int status, String out, String err) {
  /** Long enough for a loaded machine: it is there to end a hang, not to measure speed. */
  private static final int PATIENCE_SECONDS = 300;

  /** Runs a command to its end. */
  public static Outcome of(ProcessBuilder command, byte[] input)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path out = scratch.resolve("out");
      Path err = scratch.resolve("err");
      command.redirectInput(Files.write(scratch.resolve("in"), input).toFile());
      command.redirectOutput(out.toFile()).redirectError(err.toFile());
      try (Child child = Child.start(command)) {
        assertTrue(
            child.process().waitFor(PATIENCE_SECONDS, SECONDS),
            () -> command.command() + " did not end");
        return new Outcome(child.waitFor(), text(out), text(err));
      }
    }
  }

  public static Outcome of(ProcessBuilder command, String input)
      throws IOException, InterruptedException {
    return of(command, input.getBytes(UTF_8));
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
