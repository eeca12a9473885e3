package flite.cbackend.host;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * An action that is performed even if a signal ends the JVM first. By then the children that were
 * started after it have ended, and the scratch folders that are older still exist.
 */
public final class Epilogue implements Cleanup.Resource {
  private final Runnable action;
  private final AtomicBoolean performed = new AtomicBoolean();

  private Epilogue(Runnable action) {
    this.action = action;
  }

  public static Epilogue of(Runnable action) throws IOException {
    return Cleanup.track(() -> new Epilogue(action));
  }

  /** Performs the action, unless that has been done. */
  public void perform() {
    if (!performed.getAndSet(true)) {
      action.run();
    }
  }

  @Override
  public void close() {
    Cleanup.forget(this);
    try {
      perform();
    } catch (RuntimeException e) {
      // A signal or an earlier failure is ending the work, and the rest must still be cleaned up.
    }
  }
}
