package flite.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.benchmarks.report.Json;
import flite.benchmarks.report.ReportException;
import flite.benchmarks.report.Results;
import flite.cbackend.host.Child;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One use of the command, and what came of it. */
record Invocation(int status, String out, String err) {
  // Programs are built by the packed compiler, which "mvn test" alone would leave stale.
  static {
    Child.Outcome launcher = Child.capture(new ProcessBuilder("../flite", "--version"));
    assertEquals(0, launcher.status(), launcher.output());
  }

  static Invocation of(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Main(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8))
            .run(Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs the command in a JVM of its own, and counts all that it writes as standard error. */
  static Invocation withEnvironment(Map<String, String> variables, String... words) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(variables);
    Child.Outcome outcome = Child.capture(builder);
    return new Invocation(outcome.status(), "", outcome.output());
  }

  static Results stored(Path json) throws IOException, ReportException {
    return Json.read(json.toString(), Files.readString(json));
  }

  Invocation succeeds() {
    assertEquals(0, status, err);
    return this;
  }

  void fails(int expectedStatus, String... phrases) {
    assertEquals(expectedStatus, status, err);
    assertEquals("", out);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), () -> "no '" + phrase + "' in: " + err);
    }
  }
}
