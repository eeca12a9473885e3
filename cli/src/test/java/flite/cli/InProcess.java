package flite.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ObjectArrays;
import flite.testing.Outcome;
import flite.testing.Target;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Calls the commands in this JVM, which suits all but {@code run}: its child needs real streams.
 */
public final class InProcess {
  private final Map<String, String> environment = new HashMap<>();
  private String input = "";
  private boolean terminal;

  private InProcess() {
    environment.put("PATH", System.getenv("PATH"));
  }

  public static InProcess flite() {
    return new InProcess();
  }

  InProcess reading(String text) {
    input = text;
    return this;
  }

  public InProcess with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  InProcess onTerminal() {
    terminal = true;
    return this;
  }

  public Outcome call(List<String> words) {
    return call(words.toArray(String[]::new));
  }

  Outcome call(String command, Target target, String... words) {
    return call(ObjectArrays.concat(command, target.options(words)));
  }

  public Outcome call(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            /* outIsTerminal= */ false,
            terminal,
            environment);
    int status = Main.run(List.of(words), console);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static void assertSuccess(String out, Outcome outcome) {
    assertEquals(new Outcome(0, out, ""), outcome);
  }

  /** A failure has its code and its message, and neither output nor a stack trace. */
  static void assertFailure(int status, String message, Outcome outcome) {
    assertEquals(status, outcome.status(), outcome.err());
    assertContains(message, outcome.err());
    assertFalse(outcome.err().contains("\tat "), outcome.err());
    assertEquals("", outcome.out());
  }

  static void assertContains(String part, String whole) {
    assertTrue(whole.contains(part), () -> "no '" + part + "' in:\n" + whole);
  }
}
