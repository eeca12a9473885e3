package flite.frontend.bind;

/** Counts things in English. */
public final class Plural {
  private Plural() {}

  public static String of(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
