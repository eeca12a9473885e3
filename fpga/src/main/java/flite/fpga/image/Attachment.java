package flite.fpga.image;

/** What is on the other side of an image's UART and ports. */
public enum Attachment {
  /** A terminal and real devices. The UART carries plain bytes. */
  HARDWARE,
  /** An emulator of this very board, run by flite, which the image tells of faults and its end. */
  EMULATOR,
  /** An emulator that lacks the board's ports, so the image also tells what it writes to them. */
  STAND_IN
}
