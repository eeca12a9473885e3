package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.api.Diagnostic;
import flite.api.Flite;
import flite.api.Output;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JavaApiTest {
  private static final String SOURCE = "main = sum (map (* 2) [1 .. 10])";

  private static String c(Flite flite) {
    return flite.compile("<stdin>", SOURCE.getBytes(UTF_8)).c().orElseThrow();
  }

  @Test
  void givesTheSameBytesAsTheCommand() {
    assertSuccess(c(new Flite()), flite().reading(SOURCE).call("c", "-"));
    Flite configured =
        new Flite()
            .machine(Flite.Machine.TEMPLATE)
            .optimisation(Flite.Optimisation.SIZE)
            .showResult(Flite.ShowResult.NEVER)
            .wordSize(32)
            .heapLimit(64 << 10)
            .stackLimit(4 << 10);
    String call = "c - --machine template -Os --result never --word-size 32 --heap 64K --stack 4K";
    assertSuccess(c(configured), flite().reading(SOURCE).call(call.split(" ", -1)));
    assertSuccess(
        c(new Flite().collector(Flite.Collector.COMPACTING)),
        flite().reading(SOURCE).call("c", "-", "--collector", "compacting"));
  }

  @Test
  void bytecodeIsOptimisedForSizeUnlessSpeedIsAskedFor() {
    Flite bytecode = new Flite().machine(Flite.Machine.BYTECODE);
    String small = c(bytecode);
    assertSuccess(small, flite().reading(SOURCE).call("c", "-", "--machine", "bytecode"));
    assertSuccess(small, flite().reading(SOURCE).call("c", "-", "--machine", "bytecode", "-Os"));
    String fast = c(bytecode.optimisation(Flite.Optimisation.SPEED));
    assertNotEquals(small, fast);
    assertSuccess(fast, flite().reading(SOURCE).call("c", "-", "--machine", "bytecode", "-O2"));
  }

  @Test
  void anErrorIsADiagnostic() {
    String source = "main =\n  oops";
    Output output = new Flite().compile("<stdin>", source.getBytes(UTF_8));
    String text = flite().reading(source).call("check", "-").err();
    assertTrue(output.c().isEmpty());
    assertEquals(
        List.of(new Diagnostic(true, "<stdin>", 2, 3, "'oops' is not defined", text)),
        output.diagnostics());
  }

  @Test
  void threadsCanShareOneCompiler() {
    Flite shared = new Flite();
    assertEquals(1, IntStream.range(0, 4).parallel().mapToObj(i -> c(shared)).distinct().count());
  }

  @Test
  void senselessOptionsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> new Flite().wordSize(16));
    assertThrows(IllegalArgumentException.class, () -> new Flite().heapLimit(0));
    Flite template = new Flite().machine(Flite.Machine.TEMPLATE);
    assertThrows(
        IllegalStateException.class, () -> c(template.collector(Flite.Collector.COMPACTING)));
  }
}
