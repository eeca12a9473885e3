package flite.cbackend.direct;

import com.google.common.base.Ascii;

/**
 * The codes that {@code group.inc} defines, of which every group has a copy. They are numbered
 * straight after the constructors, and the runtime gets this list as {@code MACHINE_CODES}.
 */
public enum MachineCode {
  // These two come first: HAS_NO_CODE tells them from all other thunks with one comparison.
  BLACK_HOLE(2, "(being evaluated)"),
  INDIRECTION(2, ""),

  UNPACK(3, "(literal)"),
  PARTIAL(3, "(partial application)"),
  THROWN(2, "(exception)"),
  HANDLER,
  OLD_THUNK,
  BARRIER,
  STOP,
  APPLY_FRAME,
  RESUME_RETURN,
  RESUME_EVALUATE,
  RESUME_ENTER,
  RESUME_APPLY,
  TASK_FLOOR,
  RETRY;

  private final int words;
  private final String title;

  MachineCode() {
    this(0, "");
  }

  MachineCode(int words, String title) {
    this.words = words;
    this.title = title;
  }

  boolean isForTasks() {
    return compareTo(TASK_FLOOR) >= 0;
  }

  public String label() {
    return Ascii.toLowerCase(name());
  }

  /** Returns the size of the objects that it heads. */
  int words() {
    return words;
  }

  /** Returns what a heap profile calls those. */
  String title() {
    return title;
  }
}
