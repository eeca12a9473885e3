package flite.supercombinator.interpreter;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MICROSECONDS;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Standard input, of which one can ask whether a read would wait. Java cannot tell a stream that
 * has ended from one that is silent, so a thread finds out by reading the next byte.
 */
final class ConsoleInput {
  /** How long a new thread is given, in microseconds, before the input counts as silent. */
  private static final long FIRST_WAIT = 20_000;

  private final InputStream in;
  private @Nullable Future<Integer> coming;

  /** How many bytes are known to be there. */
  private int ready;

  ConsoleInput(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /** Whether a byte is there, as far as can be told without reading. */
  boolean isReady() {
    try {
      ready = ready > 0 || coming != null ? ready : in.available();
      return ready > 0;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns whether a byte, or the end, comes within so many microseconds. */
  boolean comesWithin(long microseconds) {
    if (isReady()) {
      return true;
    }
    long patience = microseconds;
    if (coming == null) {
      FutureTask<Integer> reading = new FutureTask<>(in::read);
      Thread thread = new Thread(reading, "input");
      thread.setDaemon(true);
      thread.start();
      coming = reading;
      patience = Math.max(patience, FIRST_WAIT);
    }
    try {
      Uninterruptibles.getUninterruptibly(coming, patience, MICROSECONDS);
      return true;
    } catch (ExecutionException e) {
      throw failure(e.getCause());
    } catch (TimeoutException e) {
      return false;
    }
  }

  /** Returns the next byte, or -1. */
  int read() {
    Future<Integer> begun = coming;
    coming = null;
    ready = Math.max(ready - 1, 0);
    try {
      return begun == null ? in.read() : requireNonNull(Uninterruptibles.getUninterruptibly(begun));
    } catch (ExecutionException e) {
      throw failure(e.getCause());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static Stop failure(@Nullable Throwable cause) {
    return Stop.fatal("cannot read standard input: " + (cause == null ? "" : cause.getMessage()));
  }
}
