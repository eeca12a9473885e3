package flite.fpga.image;

/** An image needs more RAM than its board has. */
public final class DoesNotFitException extends RuntimeException {

  DoesNotFitException(MemoryMap map) {
    super(
        "the program does not fit %s: it needs %s bytes more than the %s of RAM\n%s"
            .formatted(map.board().name(), -map.unused(), map.board().ram().size(), map.table()));
  }
}
