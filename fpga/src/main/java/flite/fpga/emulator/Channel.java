package flite.fpga.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.io.LittleEndianDataInputStream;
import flite.cbackend.host.ToolException;
import flite.core.Faults;
import flite.fpga.profile.Board.Port;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Our end of the conversation with an image, which the emulator's one UART has to carry. The other
 * end is in channel.h.
 *
 * <p>Any byte but 0xFF, which no UTF-8 text contains, is the program's output. 0xFF starts a
 * message of a letter and a value of four bytes, the lowest first. A program that writes 0xFF
 * itself sends message O, so no output can imitate another message.
 *
 * <pre>
 * O byte     output              P number   the port of the next W
 * R byte     standard error      W value    a write to a port that the emulator lacks
 * X status   the run has ended   T          the processor has trapped
 * G ticks    the longest collection, by the timer
 * I          input is wanted: we answer with a count and that many bytes, or 0 at the end
 * </pre>
 *
 * Input is read only on request, so a program that reads none leaves it to the next command. The
 * image asks once and carries on, so it is served while the answer waits for standard input.
 */
final class Channel {
  private static final int ESCAPE = 0xff;
  private static final int LONGEST_ANSWER = 255;
  private static final int LONGEST_FAULT_OF_MEMORY = 512;

  /** A failure of one of the console's streams, as opposed to one of the emulator's. */
  private static final class ConsoleFailure extends Exception {
    private final boolean isQuiet;

    ConsoleFailure(String action, IOException cause) {
      super("fault: cannot " + action + ": " + cause.getMessage(), cause);
      this.isQuiet = String.valueOf(cause.getMessage()).contains("Broken pipe");
    }

    /** For when standard error itself has failed, so that there is nowhere to say so. */
    ConsoleFailure() {
      this.isQuiet = true;
    }
  }

  private interface Transfer {
    void run() throws IOException;
  }

  private final LittleEndianDataInputStream fromImage;
  private final OutputStream toImage;
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final ImmutableMap<Integer, Port> ports;
  private final Executor reader;
  private final StringBuilder endOfErrorLine = new StringBuilder();
  private volatile @Nullable ConsoleFailure inputFailure;
  private OptionalLong longestPause = OptionalLong.empty();
  private Optional<Area> exhausted = Optional.empty();
  private int chosenPort;
  private boolean hasEnded;

  Channel(
      InputStream fromImage,
      OutputStream toImage,
      Terminal console,
      List<Port> ports,
      Executor reader) {
    this.fromImage = new LittleEndianDataInputStream(fromImage);
    this.toImage = toImage;
    this.reader = reader;
    this.in = console.in();
    this.out = new BufferedOutputStream(console.out());
    this.err =
        console.err() instanceof PrintStream stream
            ? stream
            : new PrintStream(console.err(), true, UTF_8);
    this.ports = Maps.uniqueIndex(ports, Port::number);
  }

  /**
   * Serves the image until it ends, and returns its exit status. As on a desktop, a reader that
   * leaves ends the run quietly, and any other failure of a stream is a fault.
   *
   * @throws EOFException if the emulator ends first
   */
  int serve() throws IOException {
    try {
      return converse();
    } catch (ConsoleFailure failure) {
      if (failure.isQuiet) {
        return 0;
      }
      err.println(failure.getMessage());
      return Faults.EXIT_CODE;
    }
  }

  /** Tells whether the image came to its end, and was not cut short by the console. */
  boolean hasEnded() {
    return hasEnded;
  }

  OptionalLong longestPause() {
    return longestPause;
  }

  /** Returns what the program has run out of. Its status cannot tell, since it may choose that. */
  Optional<Area> exhausted() {
    return exhausted;
  }

  private int converse() throws IOException, ConsoleFailure {
    while (true) {
      if (fromImage.available() == 0) {
        writing(out::flush);
      }
      int next = fromImage.readUnsignedByte();
      ConsoleFailure failure = inputFailure;
      if (failure != null) {
        throw failure;
      }
      if (next != ESCAPE) {
        writing(() -> out.write(next));
        continue;
      }
      int kind = fromImage.readUnsignedByte();
      int value = fromImage.readInt();
      if (kind != 'O') {
        writing(out::flush);
      }
      switch (kind) {
        case 'O' -> writing(() -> out.write(value));
        case 'R' -> report(value);
        case 'I' -> reader.execute(this::answer);
        case 'G' -> longestPause = OptionalLong.of(Integer.toUnsignedLong(value));
        case 'P' -> chosenPort = value;
        case 'W' -> showWrite(value);
        case 'X' -> {
          hasEnded = true;
          return value;
        }
        default ->
            throw new ToolException(
                """
                the emulated processor met an instruction or an address that it does not have
                Check the program's registers, pointers and C; the ports and compiler-flags in the
                board's profile; and CFLAGS.""");
      }
    }
  }

  private void report(int next) {
    err.write(next);
    if (next == '\n') {
      exhausted = Area.exhaustedIn(endOfErrorLine.toString()).or(() -> exhausted);
      endOfErrorLine.setLength(0);
    } else if (endOfErrorLine.append((char) next).length() > LONGEST_FAULT_OF_MEMORY) {
      endOfErrorLine.deleteCharAt(0);
    }
  }

  /** After a failure the image hears that the input has ended, so that it has more to say. */
  private void answer() {
    byte[] bytes = new byte[LONGEST_ANSWER];
    int count = 0;
    try {
      count = Math.max(0, in.read(bytes));
    } catch (IOException e) {
      inputFailure = new ConsoleFailure("read standard input", e);
    }
    try {
      toImage.write(count);
      toImage.write(bytes, 0, count);
      toImage.flush();
    } catch (IOException e) {
      // The emulator has ended, as serve finds out by itself.
    }
  }

  private void showWrite(int value) throws ConsoleFailure {
    Port port = ports.get(chosenPort);
    if (port != null) {
      err.println(port.name() + " = " + value);
    }
    // A program that only drives ports has no other reader whose leaving could end it.
    if (err.checkError()) {
      throw new ConsoleFailure();
    }
  }

  private static void writing(Transfer transfer) throws ConsoleFailure {
    try {
      transfer.run();
    } catch (IOException e) {
      throw new ConsoleFailure("write to standard output", e);
    }
  }
}
