package flite.fpga.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableList;
import flite.cbackend.host.ToolException;
import flite.fpga.profile.Board.Port;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ChannelTest {
  private static final ImmutableList<Port> PORTS =
      ImmutableList.of(new Port("leds", 2, 0x4000_0000));

  private final ByteArrayInputStream in = bytes("x".repeat(300));
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final ByteArrayOutputStream toImage = new ByteArrayOutputStream();

  @Test
  void separatesOutputFaultAndStatus() throws IOException {
    assertEquals(3, serve("hi" + message('R', '!') + message('X', 3), out));
    assertEquals("hi", out.toString(ISO_8859_1));
    assertEquals("!", err.toString(ISO_8859_1));
    assertEquals(300, in.available());
  }

  @Test
  void outputThatLooksLikeTheEndIsOutput() throws IOException {
    String forgery = message('X', 7);
    assertEquals(0, serve(message('O', 0xff) + forgery.substring(1) + message('X', 0), out));
    assertEquals(forgery, out.toString(ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource({
    "'fault: out of heap: the limit is 4K', HEAP",
    "'no line feed yetfault: out of stack: the limit is 4K', STACK",
    "'fault: a.hs:1: out of heap',"
  })
  void knowsWhatTheProgramRanOutOf(String line, Area area) throws IOException {
    StringBuilder conversation = new StringBuilder();
    String report = "x".repeat(2000) + line + "\ncollections: 3\n";
    report.chars().forEach(each -> conversation.append(message('R', each)));
    Terminal console = new Terminal(in, out, err);
    Channel channel =
        new Channel(bytes(conversation + message('X', 4)), toImage, console, PORTS, Runnable::run);
    channel.serve();
    assertEquals(Optional.ofNullable(area), channel.exhausted());
    assertEquals(report, err.toString(ISO_8859_1));
  }

  @Test
  void answersEachRequestForInput() throws IOException {
    serve(message('I', 0).repeat(3) + message('X', 0), out);
    assertEquals(
        (char) 255 + "x".repeat(255) + (char) 45 + "x".repeat(45) + (char) 0,
        toImage.toString(ISO_8859_1));
  }

  @Test
  void servesTheImageWhileAnAnswerIsOutstanding() throws IOException {
    List<Runnable> outstanding = new ArrayList<>();
    String conversation = message('I', 0) + "tick" + message('X', 0);
    new Channel(bytes(conversation), toImage, new Terminal(in, out, err), PORTS, outstanding::add)
        .serve();
    assertEquals("tick", out.toString(ISO_8859_1));
    assertEquals(1, outstanding.size());
    assertEquals(300, in.available());
  }

  @Test
  void inputThatCannotBeReadIsAFault() throws IOException {
    InputStream broken = InputStream.nullInputStream();
    broken.close();
    Terminal console = new Terminal(broken, out, err);
    String conversation = message('I', 0) + message('X', 0);
    assertEquals(
        3, new Channel(bytes(conversation), toImage, console, PORTS, Runnable::run).serve());
    assertEquals("fault: cannot read standard input: Stream closed\n", err.toString(ISO_8859_1));
  }

  @Test
  void showsWritesToNamedPortsOnly() throws IOException {
    String writes = message('P', 2) + message('W', -5) + message('P', 9) + message('W', 1);
    serve(writes + message('X', 0), out);
    assertEquals("leds = -5\n", err.toString(ISO_8859_1));
  }

  @Test
  void aRunThatJustStopsOrTrapsIsNoSuccess() {
    assertThrows(EOFException.class, () -> serve("hi", out));
    assertEquals("hi", out.toString(ISO_8859_1));
    assertThrows(ToolException.class, () -> serve(message('T', 0), out));
  }

  @Test
  void aClosedPipeIsQuietButAFullDiskIsAFault() throws IOException {
    assertEquals(0, serve("hi" + message('X', 4), failing("Broken pipe")));
    assertEquals(3, serve("hi" + message('X', 0), failing("No space left on device")));
    assertEquals(
        "fault: cannot write to standard output: No space left on device\n",
        err.toString(ISO_8859_1));
  }

  @Test
  void aReaderOfPortWritesThatLeavesEndsTheRun() throws IOException {
    Terminal console = new Terminal(in, out, failing("Broken pipe"));
    String endless = message('P', 2) + message('W', 1);
    assertEquals(0, new Channel(bytes(endless), toImage, console, PORTS, Runnable::run).serve());
  }

  private int serve(String fromImage, OutputStream output) throws IOException {

    return new Channel(
            bytes(fromImage), toImage, new Terminal(in, output, err), PORTS, Runnable::run)
        .serve();
  }

  private static String message(char kind, int value) {
    StringBuilder message = new StringBuilder().append((char) 0xff).append(kind);
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      message.append((char) (value >> shift & 0xff));
    }
    return message.toString();
  }

  private static ByteArrayInputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
