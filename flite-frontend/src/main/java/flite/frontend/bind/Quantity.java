package flite.frontend.bind;

/** Counts things in English. */
final class Quantity {
  private Quantity() {}

  static String of(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
