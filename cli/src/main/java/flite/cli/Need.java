package flite.cli;

import flite.fpga.image.MemoryMap;
import java.util.List;

/** What a program on a board lacks, and so what {@link Remedies} looks for. */
interface Need {
  /**
   * Returns what is worth trying, as ladders. Those on one ladder exclude each other, and each is
   * more drastic than the one before it. Those on different ladders can be combined.
   */
  List<List<Alternative>> ladders(MemoryMap present);

  boolean isBetter(MemoryMap map, MemoryMap than);

  /** Returns the line that opens the list of what helps. */
  String heading(MemoryMap present);

  /** Returns what that list says of one image. */
  String describe(MemoryMap map);
}
