package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import flite.supercombinator.Pass;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Heap;
import flite.testing.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final String YORK = "{ main = emit 'a' 7 }";
  private static final String DEEP = "f n = if n == 0 then 0 else 1 + f (n - 1)\nmain = f 100000";

  @TempDir Path folder;

  @Test
  void anErrorHasTheFormThatEditorsParse() {
    assertEquals(
        new Outcome(
            1,
            "",
            """
            <stdin>:1:12: error: 'lenght' is not defined
              1 | main = 1 + lenght []
                |            ^^^^^^
                = did you mean 'length'?
            """),
        flite().reading("main = 1 + lenght []").call("c", "-"));
  }

  @Test
  void colourIsForTerminalsThatWantIt() {
    String escape = "\u001b[";
    assertContains(escape, flite().onTerminal().reading("main = (").call("check", "-").err());
    assertContains(escape, flite().onTerminal().call("check").err());
    for (InProcess plain :
        List.of(
            flite(),
            flite().onTerminal().with("NO_COLOR", "1"),
            flite().onTerminal().with("TERM", "dumb"))) {
      assertFalse(plain.reading("main = (").call("check", "-").err().contains(escape));
    }
  }

  @Test
  void anUnreadableSourceIsNamedWithTheReason() {
    assertFailure(1, "cannot read 'no.hs': no such file", flite().call("run", "no.hs"));
    assertFailure(1, "cannot read 'no.hs': no such file", flite().call("no.hs"));
    assertFailure(1, "': is a directory", flite().call("eval", folder.toString()));
  }

  @Test
  void anEndlessSourceIsRefused() {
    assertFailure(1, "16 MB", flite().call("check", "/dev/zero"));
  }

  @Test
  void checkGoesOnPastBadFiles() throws IOException {
    String good = Files.writeString(folder.resolve("good.hs"), "main = 1").toString();
    String bad = Files.writeString(folder.resolve("bad.hs"), "main = x").toString();
    assertSuccess("", flite().call("check", good, good));
    Outcome outcome = flite().call("check", "no.hs", bad, good);
    assertFailure(1, "cannot read 'no.hs'", outcome);
    assertContains("bad.hs:1:8: error:", outcome.err());
  }

  @Test
  void onlyCheckWarnsOfAnEquationThatCannotMatch() {
    String source = "f x = 1\nf 0 = 2\nmain = f 0";
    assertFailure(0, "<stdin>:2:1: warning:", flite().reading(source).call("check", "-"));
    assertSuccess("1\n", flite().reading(source).call("eval", "-"));
  }

  @Test
  void everyCommandWarnsOfTextThatIsSkipped() {
    Outcome outcome = flite().reading("{ main = 1 } and so on").call("eval", "-");
    assertEquals("1\n", outcome.out());
    assertContains("warning:", outcome.err());
  }

  @Test
  void evalPassesOnFaultsAndLimits() {
    assertFailure(3, "division by zero", flite().reading("main = div 1 0").call("eval", "-"));
    assertFailure(4, "out of stack", flite().reading(DEEP).call("eval", "-", "--stack", "4k"));
    assertFailure(4, "4K", flite().reading(DEEP).with("FLITE_STACK", "4K").call("eval", "-"));
    assertFailure(2, "FLITE_HEAP", flite().reading(DEEP).with("FLITE_HEAP", "x").call("eval", "-"));
  }

  @Test
  void theWordSizeSetsWhereIntegersWrap() {
    String source = "main = 268435455 + 1";
    assertSuccess("268435456\n", flite().reading(source).call("eval", "-"));
    assertSuccess("-268435456\n", flite().reading(source).call("eval", "-", "--word-size", "32"));
  }

  @Test
  void dumpStopsAfterAnyPass() {
    String source = "main = map (\\x -> x + 1) [1, 2]";
    String last = "";
    for (Pass pass : Pipeline.passes(Pipeline.Goal.SPEED, Heap.AMPLE)) {
      last = flite().reading(source).call("dump", "-", "--after", pass.name()).out();
      assertNotEquals("", last, pass.name());
    }
    assertSuccess(last, flite().reading(source).call("dump", "-"));
    assertContains("\\x", flite().reading(source).call("dump", "-", "--after", "desugar").out());
    assertFalse(last.contains("\\x"), last);
  }

  @Test
  void yorksCallsInterpret() {
    assertSuccess("a\n", flite().reading(YORK).call("-"));
    assertSuccess("a7\n", flite().reading(YORK).call("-v", "-"));
    assertSuccess("a7\n", flite().reading(YORK).call("-h", "-", "-i1", "-svh3"));
  }

  @Test
  void yorksCallsCompileAndDesugar() {
    Outcome c = flite().reading(YORK).call("-h3", "-i1", "-c", "-");
    assertContains("int main(", c.out());
    assertSuccess(c.out(), flite().reading(YORK).call("--compile", "-"));
    assertContains("main", flite().reading(YORK).call("-d", "-").out());
  }

  @Test
  void theTemplateMachinesLimitIsAnErrorInTheSource() {
    StringBuilder parameters = new StringBuilder();
    for (int i = 0; i < 64; i++) {
      parameters.append(" x").append(i);
    }
    String source = "f" + parameters + " = [x0, x63]\nmain = f" + " 1".repeat(64);
    assertFailure(1, "63", flite().reading(source).call("c", "-", "--machine", "template", "-O0"));
  }

  @Test
  void aBugSaysSoAndShowsItsTraceOnRequest() {
    assertFailure(70, "this is a bug in flite", callWithBrokenInput(Map.of()));
    assertContains("\tat ", callWithBrokenInput(Map.of("FLITE_DEBUG", "1")).err());
  }

  private static Outcome callWithBrokenInput(Map<String, String> environment) {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() {
            throw new IllegalStateException("planted");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(broken, out, new PrintStream(err, true, UTF_8), false, false, environment);
    int status = Main.run(List.of("check", "-"), console);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void dumpShowsBytecodeUnlessAPassIsNamed() {
    InProcess flite = flite().reading("main = 6 * 7");
    assertContains(" return ", flite.call("dump", "-", "--machine", "bytecode").out());
    assertSuccess(
        flite.call("dump", "-", "--after", "lift").out(),
        flite.call("dump", "-", "--after", "lift", "--machine", "bytecode"));
  }
}
