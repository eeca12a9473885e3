package flite.cbackend.host;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;

/**
 * Closes what is still open when Ctrl-C or SIGTERM ends the JVM, which runs no {@code finally}
 * block then. The newest goes first, so a child ends before the folder that it writes to.
 *
 * <p>Other threads go on running meanwhile. They are stopped here, so that none opens anything more
 * or reports the end of its child as a failure.
 */
final class Cleanup {
  /** Something that must not outlive the JVM. It may be closed more than once. */
  interface Resource extends AutoCloseable {
    @Override
    void close();
  }

  interface Opener<T extends Resource> {
    T open() throws IOException;
  }

  private static final Set<Resource> open = new LinkedHashSet<>();
  private static final CountDownLatch ending = new CountDownLatch(1);
  private static final Thread hook = new Thread(Cleanup::closeAll, "cleanup");

  static {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private Cleanup() {}

  /** Opens and records a resource in one step, so that no signal can come between the two. */
  static <T extends Resource> T track(Opener<T> opener) throws IOException {
    synchronized (open) {
      if (ending.getCount() > 0 || Thread.currentThread().equals(hook)) {
        T resource = opener.open();
        open.add(resource);
        return resource;
      }
    }
    throw awaitHalt();
  }

  static void forget(Resource resource) {
    synchronized (open) {
      open.remove(resource);
    }
  }

  /** Never returns if the JVM is ending, or starts to within the given time. */
  static void stopIfEnding(Duration patience) {
    if (Uninterruptibles.awaitUninterruptibly(ending, patience)) {
      throw awaitHalt();
    }
  }

  private static AssertionError awaitHalt() {
    Uninterruptibles.awaitUninterruptibly(new CountDownLatch(1));
    return new AssertionError("the JVM halts when its hooks have run");
  }

  private static void closeAll() {
    ImmutableList<Resource> left;
    synchronized (open) {
      ending.countDown();
      left = ImmutableList.copyOf(open);
    }
    left.reverse().forEach(Resource::close);
  }
}
