package flite.fpga.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.util.concurrent.Uninterruptibles;
import flite.cbackend.host.Child;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.SearchPath;
import flite.cbackend.host.ShellWords;
import flite.cbackend.host.ToolException;
import flite.core.Faults;
import flite.fpga.image.Attachment;
import flite.fpga.image.ImageBuilder;
import flite.fpga.image.MemoryMap;
import flite.fpga.profile.Board;
import flite.fpga.profile.Core;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;

/** Runs a board's programs in QEMU, bare-metal. */
public final class Emulator {
  private static final List<String> HEADLESS =
      List.of("-display", "none", "-monitor", "none", "-nic", "none", "-serial", "stdio");

  /** Has Linux end QEMU if we are killed outright, which no shutdown hook would see. */
  private static final List<String> END_WITH_US = List.of("setpriv", "--pdeathsig", "KILL");

  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final Duration SIGNAL_DELAY = Duration.ofMillis(300);

  /**
   * How a run ended.
   *
   * @param exhausted what the program ran out of, if that ended it
   * @param instructions from reset to the end, if they were to be counted and the image got there
   * @param longestPause the instructions of the longest collection, likewise, if it has a timer
   */
  public record Outcome(
      int status, Optional<Area> exhausted, OptionalLong instructions, OptionalLong longestPause) {}

  private final Board board;
  private final QemuMachine machine;
  private final Duration timeLimit;

  public Emulator(Board board) {
    this(board, ChronoUnit.CENTURIES.getDuration());
  }

  /** Makes an emulator that fails a run which lasts longer than the limit. */
  public Emulator(Board board, Duration timeLimit) {
    this.board = board;
    this.machine = QemuMachine.closestTo(board);
    this.timeLimit = timeLimit;
  }

  /** Returns what an image that is built for the board itself, and not for a run, is to expect. */
  public static Attachment attachmentOf(Board board) {
    return board.loading().buildsForEmulator()
            && QemuMachine.closestTo(board).attachment() == Attachment.EMULATOR
        ? Attachment.EMULATOR
        : Attachment.HARDWARE;
  }

  /** Returns where QEMU is, if it is installed. */
  public Optional<Path> find(Map<String, String> environment) {
    return SearchPath.find(machine.command().get(0), environment);
  }

  /** Makes an image for QEMU's machine from a program's C file. */
  public MemoryMap build(String c, ImageBuilder builder, Path image) throws IOException {
    return builder.build(c, machine.board(), machine.attachment(), image);
  }

  /**
   * Runs an image from {@link #build} to its end.
   *
   * @throws ToolException if QEMU is missing or fails
   */
  public Outcome run(Path image, Terminal console, boolean countInstructions) throws IOException {
    if (find(System.getenv()).isEmpty()) {
      throw new ToolException(
          """
          cannot find the emulator '%s'
          Install QEMU (Debian, Ubuntu: apt install qemu-system-%s)."""
              .formatted(
                  machine.command().get(0), board.core() instanceof Core.CortexM ? "arm" : "misc"));
    }
    try (Scratch scratch = Scratch.create()) {
      Optional<InstructionCounter> counter =
          countInstructions
              ? Optional.of(new InstructionCounter(scratch.resolve("monitor")))
              : Optional.empty();
      return boot(command(image, counter), console, counter, scratch.resolve("qemu.log"));
    }
  }

  private List<String> command(Path image, Optional<InstructionCounter> counter) {
    List<String> command = new ArrayList<>(canEndWithUs() ? END_WITH_US : List.of());
    command.addAll(machine.command());
    command.addAll(HEADLESS);
    counter.ifPresent(c -> command.addAll(c.qemuOptions()));
    command.addAll(List.of("-kernel", image.toString()));
    return command;
  }

  /** Only util-linux's setpriv has the option. */
  private static boolean canEndWithUs() {
    ProcessBuilder trial = new ProcessBuilder(new ArrayList<>(END_WITH_US));
    trial.command().add("true");
    return SearchPath.find(END_WITH_US.get(0)).isPresent() && Child.capture(trial).status() == 0;
  }

  private Outcome boot(
      List<String> command, Terminal console, Optional<InstructionCounter> counter, Path log)
      throws IOException {
    try (Child qemu = Child.start(new ProcessBuilder(command).redirectError(log.toFile()))) {
      Process process = qemu.process();
      CompletableFuture<Boolean> isLate = endAtTimeLimit(process);
      InputStream output =
          machine.dropsOutput()
              ? ReadAhead.of(process.getInputStream(), Emulator::inBackground)
              : process.getInputStream();
      Channel channel =
          new Channel(
              output, process.getOutputStream(), console, board.ports(), Emulator::inBackground);
      try {
        int status = channel.serve();
        Optional<Area> exhausted =
            status == Faults.OUT_OF_MEMORY_EXIT_CODE ? channel.exhausted() : Optional.empty();
        if (counter.isEmpty() || !channel.hasEnded()) {
          return new Outcome(status, exhausted, OptionalLong.empty(), OptionalLong.empty());
        }
        return new Outcome(
            status,
            exhausted,
            OptionalLong.of(counter.get().read()),
            channel.longestPause().stream().map(this::instructionsIn).findFirst());
      } catch (IOException e) {
        if (isLate.getNow(false)) {
          throw new ToolException("the emulated run took over " + timeLimit.toSeconds() + " s", e);
        }
        // Ctrl-C may reach QEMU first. If that was the cause, waitFor never returns.
        Uninterruptibles.sleepUninterruptibly(SIGNAL_DELAY);
        process.destroyForcibly();
        throw new ToolException(
            "the emulator failed, with status %s\n$ %s\n%s"
                .formatted(
                    qemu.waitFor(),
                    ShellWords.join(command),
                    new String(Files.readAllBytes(log), UTF_8).strip()),
            e);
      }
    }
  }

  /** A read may never return, and must not keep the JVM from ending. */
  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "reader");
    thread.setDaemon(true);
    thread.start();
  }

  /** While QEMU counts, its clock takes a nanosecond for each instruction. */
  private long instructionsIn(long ticks) {
    return ticks * NANOS_PER_SECOND / machine.board().devices().timer().orElseThrow().hertz();
  }

  private CompletableFuture<Boolean> endAtTimeLimit(Process process) {
    CompletableFuture<Boolean> isLate =
        process
            .onExit()
            .thenApply(ended -> false)
            .completeOnTimeout(true, timeLimit.toMillis(), MILLISECONDS);
    var unused = isLate.thenRun(process.toHandle()::destroyForcibly);
    return isLate;
  }
}
