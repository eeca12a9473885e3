package flite.cbackend.direct;

import flite.cbackend.writer.CWriter;

/** The most that any code asks of the machine between two checks for room. */
public final class Margins {
  /** The machine's own code allocates and pushes this much, beside a share for each argument. */
  private static final int OWN_SLACK = 8;

  /** The most words that a box takes, on any target. */
  public static final int INTEGER_BOX = 2;

  public static final int REAL_BOX = 3;

  private int heap = OWN_SLACK;
  private int boxedArguments;
  private int reserved;
  private int frame;
  private int arguments = 1;
  private boolean unknownCalls;

  public void allocates(int words) {
    heap = Math.max(heap, words);
  }

  /** Notes that a call boxes its arguments to make room, when the heap is past its mark already. */
  void boxes(int words) {
    boxedArguments = Math.max(boxedArguments, words);
  }

  /** Notes that a collection may start by allocating so many more words. */
  void reserves(int words) {
    reserved += words;
  }

  public void pushes(int words) {
    frame = Math.max(frame, words);
  }

  /** Notes a call by number, or a result that takes the place of its arguments. */
  public void passes(int count) {
    arguments = Math.max(arguments, count);
  }

  /** Notes a call of a function that may take more arguments than these, or fewer. */
  public void appliesUnknown(int count) {
    passes(count);
    allocates(MachineCode.PARTIAL.words() * count);
    unknownCalls = true;
  }

  public int mostArguments() {
    return arguments;
  }

  boolean hasUnknownCalls() {
    return unknownCalls;
  }

  void write(CWriter out) {
    out.define("HEAP_SLACK", (long) heap + boxedArguments + reserved);
    // A frame may be followed by one for arguments that must wait, and one for an update.
    out.define("STACK_SLACK", frame + arguments + OWN_SLACK);
    out.define("MOST_ARGUMENTS", arguments);
    out.define("UNKNOWN_CALLS", unknownCalls);
  }
}
