package flite.supercombinator.interpreter;

import flite.core.Primitive;

/** What an impure {@link Primitive} acts on. The C runtime's platform layer is its twin. */
interface World {

  /** Writes a character to the console as UTF-8, or U+FFFD if it is none. */
  void putChar(long codePoint);

  void putInt(long value);

  void writePort(long port, long value);

  long readPort(long port);

  /** Waits at most so many microseconds for the console's next byte, or for its end. */
  boolean hasInputWithin(long microseconds);

  /** Writes a fault's line, after all output that cannot be taken back. */
  void report(String message);

  /** Makes sure that no fault takes back what has been written so far. */
  void endText();

  /** Forgets what has been written since then. */
  void takeBack();

  void flush();

  /** Whether anything has been written to the console. */
  boolean hasWritten();

  /** Adds a character to the message of the fault that is about to be raised. */
  void complain(long codePoint);

  /** Returns an element of the program's pool. */
  long pooled(long position);
}
