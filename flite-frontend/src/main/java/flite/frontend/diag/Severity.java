package flite.frontend.diag;

/** How much a {@link Diagnostic} matters. */
public enum Severity {
  /** There is no program. */
  ERROR,
  /** The program may not be what its author thinks. Always worth showing. */
  WARNING,
  /** A warning about a program whose meaning is clear. Shown only to those who ask for a check. */
  ADVICE
}
