package flite.supercombinator.interpreter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Faults;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/**
 * The desktop's world: port 0 is the console, and the other ports are not connected. Output is
 * flushed by line, once no fault can take it back.
 */
final class StreamWorld implements World {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int LONGEST_DRAFT = 8192;
  private static final CharMatcher CONTROL = CharMatcher.inRange('\0', (char) (' ' - 1));

  private final ImmutableLongArray pool;
  private final ConsoleInput in;
  private final OutputStream out;
  private final OutputStream err;
  private final StringBuilder complaint = new StringBuilder();
  private final Keeping keeping;

  /** The output that a fault would take back. */
  private final ByteArrayOutputStream draft = new ByteArrayOutputStream();

  private boolean draftHasLine;
  private boolean written;

  /** When output is safe from a fault, if {@link #endText} has not come first. */
  enum Keeping {
    EACH_BYTE,
    EACH_LINE,
    IN_BLOCKS
  }

  StreamWorld(
      ImmutableLongArray pool,
      Keeping keeping,
      InputStream in,
      OutputStream out,
      OutputStream err) {
    this.pool = pool;
    this.keeping = keeping;
    this.in = new ConsoleInput(in);
    this.out = new BufferedOutputStream(out);
    this.err = err;
  }

  @Override
  public void putChar(long codePoint) {
    put(Character.toString(character(codePoint)));
  }

  @Override
  public void putInt(long value) {
    put(Long.toString(value));
  }

  @Override
  public void writePort(long port, long value) {
    if (port == 0) {
      put((byte) value);
    }
  }

  @Override
  public long readPort(long port) {
    if (port != 0) {
      return 0;
    }
    if (!in.isReady()) {
      flush();
    }
    return in.read();
  }

  @Override
  public boolean hasInputWithin(long microseconds) {
    return in.comesWithin(microseconds);
  }

  @Override
  public boolean hasWritten() {
    return written;
  }

  @Override
  public void complain(long codePoint) {
    complaint.appendCodePoint(character(codePoint));
  }

  @Override
  public long pooled(long position) {
    return pool.get(Math.toIntExact(position));
  }

  @Override
  public void endText() {
    try {
      draft.writeTo(out);
      if (draftHasLine) {
        out.flush();
      }
    } catch (IOException e) {
      throw failedWrite(e);
    }
    takeBack();
  }

  @Override
  public void takeBack() {
    draft.reset();
    draftHasLine = false;
  }

  @Override
  public void flush() {
    endText();
    try {
      out.flush();
    } catch (IOException e) {
      throw failedWrite(e);
    }
  }

  @Override
  public void report(String message) {
    String line = CONTROL.replaceFrom(Faults.PREFIX + complaint + message, ' ') + "\n";
    complaint.setLength(0);
    try {
      out.flush();
    } catch (IOException alsoFailed) {
      // The fault came first, and a run reports only one.
    }
    try {
      err.write(line.getBytes(UTF_8));
      err.flush();
    } catch (IOException nowhereToReport) {
      // The exit code still tells.
    }
  }

  private void put(String text) {
    for (byte each : text.getBytes(UTF_8)) {
      put(each);
    }
  }

  private void put(byte value) {
    written = true;
    draft.write(value);
    draftHasLine |= value == '\n';
    if (keeping == Keeping.EACH_BYTE
        || (keeping == Keeping.EACH_LINE && draftHasLine)
        || draft.size() == LONGEST_DRAFT) {
      endText();
    }
  }

  private static int character(long codePoint) {
    boolean surrogate =
        codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    return codePoint < 0 || codePoint > Character.MAX_CODE_POINT || surrogate
        ? REPLACEMENT
        : (int) codePoint;
  }

  private static Stop failedWrite(IOException failure) {
    return isClosedPipe(failure)
        ? Stop.quietly()
        : Stop.fatal("cannot write to standard output: " + failure.getMessage());
  }

  /** Java gives only the system's message, in the user's language, so provoke one to compare. */
  private static boolean isClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closedPipe) {
      return Objects.equals(failure.getMessage(), closedPipe.getMessage());
    }
  }
}
