package flite.supercombinator.interpreter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.core.DeepStack;
import flite.core.Program;
import flite.core.WordSize;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the shared test programs cannot show: the interpreter's own limits and streams. */
final class InterpreterTest {
  private static final Limits TIGHT = new Limits(32 << 10, 4 << 10);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A waiting case, a running thunk and a closure must each let go of the list.
        "f xs = case length xs of { 0 -> 0; n -> n }; main = f [1..50000]",
        "f xs = let n = length xs in n `seq` n; main = f [1..50000]",
        "f xs = let g = \\n -> n in g `seq` g (length xs); main = f [1..50000]",
        // So must a constant that no remaining code mentions.
        "xs = [1..50000]; main = case length xs of { 0 -> 0; n -> n }",
        // Each thunk ends by evaluating the next.
        "go n = if n == 50000 then n else id (go (n + 1)); main = go 0",
      })
  void streamsInConstantSpace(String source) {
    assertEquals(0, run(source, TIGHT), () -> err.toString(UTF_8));
    assertEquals("50000\n", out.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xs = [1..50000]; main = length xs + sum xs | heap: the limit is 32K; raise it with --heap
          f n = 1 + f n; main = f 0                  | stack: the limit is 4K; raise it with --stack
          """)
  void namesTheLimitAndItsOption(String source, String message) {
    assertEquals(4, run(source, TIGHT));
    assertEquals("fault: out of " + message + "\n", err.toString(UTF_8));
  }

  @Test
  void recursesDeeperThanJavaCould() {
    assertEquals(0, run("main = foldr (+) 0 (replicate 300000 1)", Limits.DEFAULT));
    assertEquals("300000\n", out.toString(UTF_8));
  }

  @Test
  void stopsAfterSoManySteps() {
    assertEquals(4, run("f n = f n; main = f 0", new Limits(1 << 20, 1 << 20, 1000)));
  }

  @Test
  void aFaultIsOneLineAfterTheOutput() {
    String source = "main = emit 'a' (error (\"b\\n\" ++ show 1))";
    assertEquals(3, run(source, InputStream.nullInputStream(), out, out, TIGHT));
    assertEquals("afault: test.hs:1: b 1\n", out.toString(UTF_8));
  }

  @Test
  void flushesBeforeItReads() {
    InputStream countsOutput =
        new InputStream() {
          @Override
          public int read() {
            return out.size();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            bytes[offset] = (byte) read();
            return 1;
          }
        };
    run("main = emit '?' (ld32 0 0 (\\n -> emitInt n 0))", countsOutput, out, err, TIGHT);
    assertEquals("?1", out.toString(UTF_8));
  }

  @Test
  void endsQuietlyWhenItsReaderLeaves() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      assertEquals(0, run("main = [1..]", InputStream.nullInputStream(), closed, err, TIGHT));
    }
    assertEquals("", err.toString(UTF_8));
  }

  @Test
  void reportsAnyOtherFailedWrite() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertEquals(3, run("main = 1", InputStream.nullInputStream(), closed, err, TIGHT));
    assertEquals("fault: cannot write to standard output: Stream closed\n", err.toString(UTF_8));
  }

  private int run(String source, Limits limits) {
    return run(source, InputStream.nullInputStream(), out, err, limits);
  }

  private static int run(
      String source, InputStream in, OutputStream out, OutputStream err, Limits limits) {
    byte[] bytes = source.getBytes(UTF_8);
    Program program =
        DeepStack.call(() -> Frontend.compile("test.hs", bytes, WordSize.EITHER, Ending.AUTO))
            .program()
            .orElseThrow();
    return Interpreter.run(program, in, out, err, limits);
  }
}
