package flite.cbackend;

/** The garbage collectors that a program can have. The template machine has only the first. */
public enum Collector {
  /** Copies what is alive to a second space: the fast one. */
  COPYING,
  /** Slides what is alive together, in place, and so holds nearly twice as much. */
  COMPACTING
}
