package flite.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/**
 * The streams and the environment of one call of flite. Text is UTF-8 whatever the locale.
 *
 * @param out no {@code PrintStream}, which would hide a full disk
 */
record Console(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Map<String, String> environment) {

  static Console ofThisProcess() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("flite.terminal.out"),
        Boolean.getBoolean("flite.terminal.err"),
        System.getenv());
  }

  /** Returns an environment variable, which is empty if it is not set. */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  /** Whether a switch such as {@code FLITE_DEBUG} is set to something other than 0. */
  boolean isOn(String name) {
    return !variable(name).isEmpty() && !variable(name).equals("0");
  }

  boolean usesColour() {
    return errIsTerminal && variable("NO_COLOR").isEmpty() && !isDumb();
  }

  boolean isDumb() {
    return variable("TERM").equals("dumb");
  }

  void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw Failure.cannot("write to standard output", e);
    }
  }

  void report(Failure failure) {
    String message = String.valueOf(failure.getMessage());
    if (!message.isEmpty()) {
      String label = usesColour() ? "\u001b[1;31merror:\u001b[0m" : "error:";
      err.println("flite: " + label + " " + message);
    }
  }
}
