package flite.frontend.bind;

/** Counts things in English. */
final class Plural {
  private Plural() {}

  static String of(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
