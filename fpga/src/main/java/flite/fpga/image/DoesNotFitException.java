package flite.fpga.image;

/** An image needs more RAM than its board has. */
public final class DoesNotFitException extends RuntimeException {
  private final transient MemoryMap map;
  private final transient byte[] trial;

  DoesNotFitException(MemoryMap map, byte[] trial) {
    super(
        "the program does not fit %s: it needs %s bytes more than the %s of RAM\n%s"
            .formatted(map.board().name(), -map.unused(), map.board().ram().size(), map.table()));
    this.map = map;
    this.trial = trial;
  }

  MemoryMap map() {
    return map;
  }

  /** Returns the ELF file that has shown it. */
  byte[] trial() {
    return trial;
  }
}
