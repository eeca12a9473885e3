package flite.core;

/** The languages that flite reads. */
public enum Language {
  /**
   * Untyped: every use of a value checks its kind, and an integer has three bits fewer than a word.
   */
  FLITE,
  /** Typed: no check of a kind can fail, and an integer fills a word. */
  HASKELL;

  public boolean isTyped() {
    return this == HASKELL;
  }
}
