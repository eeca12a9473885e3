package flite.fpga.profile;

import flite.fpga.profile.Board.Region;

/** A device's register, which is read and written whole. */
public record Register(long address, int bytes) {
  public static Register word(long address) {
    return new Register(address, Integer.BYTES);
  }

  Region region() {
    return new Region(address, bytes);
  }

  /** Returns the value with all its bits set. */
  long ones() {
    return (1L << (bytes * Byte.SIZE)) - 1;
  }
}
