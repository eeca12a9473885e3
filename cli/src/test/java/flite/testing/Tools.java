package flite.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flite.cbackend.host.SearchPath;
import java.nio.file.Path;
import java.util.Optional;

/** Skips a test whose tool is absent, with the reason. With {@code CI=true} that is a failure. */
public final class Tools {
  private Tools() {}

  /** Returns the program of that name on the path. */
  public static Path require(String name) {
    Optional<Path> found = SearchPath.find(name);
    require(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  /** For what is not just a program on the path, such as a compiler's library. */
  public static void require(boolean present, String reason) {
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(present, reason + ", and CI must run every test");
    }
    assumeTrue(present, reason);
  }
}
