package flite.cbackend;

/** How a large program is divided into C functions, which depends on what is to compile them. */
public enum Grouping {
  /** Functions that are small enough for any compiler, with any options. */
  SMALL,
  /** A few large ones, between which control seldom passes. They are for GCC, unit by unit. */
  IN_UNITS,
  /** Just one, as there must be beside an interpreter. */
  WHOLE
}
