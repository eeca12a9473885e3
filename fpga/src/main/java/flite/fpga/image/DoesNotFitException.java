package flite.fpga.image;

import java.util.ArrayList;
import java.util.List;

/** An image needs more memory than its board has. */
public final class DoesNotFitException extends RuntimeException {
  private final transient MemoryMap map;
  private final transient byte[] trial;

  DoesNotFitException(MemoryMap map, byte[] trial) {
    super(
        "the program does not fit %s: it needs %s\n%s"
            .formatted(map.board().name(), shortfall(map), map.table()));
    this.map = map;
    this.trial = trial;
  }

  private static String shortfall(MemoryMap map) {
    String lack = "%s bytes more than the %s of %s";
    List<String> lacks = new ArrayList<>();
    if (map.unusedRom() < 0) {
      lacks.add(lack.formatted(-map.unusedRom(), map.board().codeMemory().size(), "ROM"));
    }
    if (map.unused() < 0) {
      lacks.add(lack.formatted(-map.unused(), map.board().ram().size(), "RAM"));
    }
    return String.join(", and ", lacks);
  }

  public MemoryMap map() {
    return map;
  }

  /** Returns the ELF file that has shown it. */
  byte[] trial() {
    return trial;
  }
}
