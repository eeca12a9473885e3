package flite.core;

/** What a case or a primitive requires of a value. Anything else is a type error. */
public enum Kind {
  ANY,
  INTEGER,
  REAL,
  CONSTRUCTOR
}
