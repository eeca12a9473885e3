package flite.fpga.profile;

import java.util.Collection;
import java.util.Optional;

/** Finds the name that was probably meant. */
final class Spelling {
  private Spelling() {}

  static Optional<String> closest(String name, Collection<String> candidates) {
    return candidates.stream().filter(name.replaceAll("[ _]", "-")::equals).findFirst();
  }
}
