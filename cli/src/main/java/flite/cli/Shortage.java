package flite.cli;

import flite.driver.Analysis;
import flite.fpga.emulator.Area;
import flite.fpga.image.DoesNotFitException;
import flite.fpga.image.MemoryMap;
import java.util.Optional;

/** A board has too little memory. Only a command, which has the source, can say what would help. */
final class Shortage extends RuntimeException {
  private final transient BoardTarget target;
  private final transient Need need;

  /** A run has none, since its image may have come from the cache. */
  private final transient Optional<MemoryMap> map;

  private Shortage(String message, BoardTarget target, Need need, Optional<MemoryMap> map) {
    super(message);
    this.target = target;
    this.need = need;
    this.map = map;
  }

  static Shortage inBuild(BoardTarget target, DoesNotFitException cause) {
    String memory =
        cause.map().unusedRom() < 0
            ? "ROM (rom-size in the profile)"
            : "RAM (ram-size in the profile)";
    return new Shortage(
        cause.getMessage() + "A design with more " + memory + " would hold it.",
        target,
        new NeedToFit(),
        Optional.of(cause.map()));
  }

  /** The program has reported its own fault, so there is no message. */
  static Shortage inRun(BoardTarget target, Area area) {
    return new Shortage("", target, new NeedForRoom(area, target.arguments()), Optional.empty());
  }

  /** Gives the error first, so that nobody has to wait for the note. Returns the exit code. */
  int report(Source source, Analysis analysis, Console console) {
    console.report(new Failure(ExitCode.MEMORY, String.valueOf(getMessage())));
    Remedies remedies = new Remedies(need, target, source, analysis.language());
    console
        .err()
        .print(new Progress(console).during("trying other options", () -> remedies.note(map)));
    return ExitCode.MEMORY.number();
  }
}
