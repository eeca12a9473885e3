package flite.cbackend.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** A child process. It ends, with all that it has started, when it is closed or the JVM ends. */
public final class Child implements Cleanup.Resource {
  /** A process that signal {@code n} ends has the status {@code SIGNALLED + n}. */
  public static final int SIGNALLED = 128;

  private static final int INTERRUPTED = SIGNALLED + 2;
  private static final int TERMINATED = SIGNALLED + 15;
  private static final Duration GRACE = Duration.ofMillis(500);

  /** How a program ended, and what it wrote on standard output and standard error together. */
  public record Outcome(int status, String output) {}

  private final Process process;

  private Child(Process process) {
    this.process = process;
  }

  /**
   * Starts a process.
   *
   * @throws ToolException if it cannot be started
   */
  public static Child start(ProcessBuilder builder) {
    try {
      return Cleanup.track(() -> new Child(builder.start()));
    } catch (IOException e) {
      String reason = String.valueOf(Throwables.getRootCause(e).getMessage());
      throw new ToolException(
          "cannot run '%s': %s"
              .formatted(builder.command().get(0), reason.replaceFirst("^error=\\d+, ", "")),
          e);
    }
  }

  /** Runs a process to its end, and returns its exit status. */
  public static int run(ProcessBuilder builder) {
    try (Child child = start(builder)) {
      return child.waitFor();
    }
  }

  /** Runs a process to its end with no input, and collects what it writes. */
  public static Outcome capture(ProcessBuilder builder) {
    try (Child child = start(builder.redirectErrorStream(true))) {
      child.process.getOutputStream().close();
      String output = new String(child.process.getInputStream().readAllBytes(), UTF_8);
      return new Outcome(child.waitFor(), output);
    } catch (IOException e) {
      Cleanup.stopIfEnding(Duration.ZERO);
      throw new ToolException("cannot read from '" + builder.command().get(0) + "'", e);
    }
  }

  /** Gives access to the child's streams. */
  public Process process() {
    return process;
  }

  /** Returns the exit status. Never returns if the JVM is ending, since that ended the child. */
  public int waitFor() {
    int status = process.onExit().join().exitValue();
    // A signal to the whole process group may end the child before the JVM has noticed it.
    Cleanup.stopIfEnding(status == INTERRUPTED || status == TERMINATED ? GRACE : Duration.ZERO);
    return status;
  }

  /** Asks first, so that a compiler can delete its files and an emulator restore the terminal. */
  @Override
  public void close() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroy();
      descendants.forEach(ProcessHandle::destroy);
      awaitEnd();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.toHandle().destroyForcibly();
      awaitEnd();
    }
    Cleanup.forget(this);
  }

  private void awaitEnd() {
    process.onExit().completeOnTimeout(process, GRACE.toMillis(), MILLISECONDS).join();
  }
}
