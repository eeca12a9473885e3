package flite.core;

/** What an alternative matches: one {@link Constructor}, or one integer. */
public sealed interface Pattern permits Constructor, Pattern.Equals {

  /** Matches an integer. */
  record Equals(long value) implements Pattern {}
}
