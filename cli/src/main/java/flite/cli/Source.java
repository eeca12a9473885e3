package flite.cli;

import flite.core.Program;
import flite.driver.Driver;
import flite.frontend.Compilation;
import flite.frontend.Frontend;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Severity;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

/** The text of a program, and the name by which messages call it. */
final class Source {
  static final String STANDARD_INPUT = "-";

  /** More than the front end accepts, so that it refuses an endless input as too long. */
  private static final int MOST_BYTES = Frontend.MAX_SOURCE_BYTES + 1;

  private final String name;
  private final byte[] bytes;

  private Source(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  static Source read(String operand, Console console) {
    try {
      if (operand.equals(STANDARD_INPUT)) {
        return new Source("<stdin>", console.in().readNBytes(MOST_BYTES));
      }
      try (InputStream in = Files.newInputStream(Arguments.path(operand))) {
        return new Source(operand, in.readNBytes(MOST_BYTES));
      }
    } catch (IOException e) {
      throw Failure.cannot("read '" + operand + "'", e).followedBy(SourceNames.hint(operand));
    }
  }

  /** Reports errors and warnings, and returns the program unless there is an error. */
  Program analyse(Driver driver, Console console) {
    return analyse(driver, console, /* withAdvice= */ false);
  }

  /** Reports also what is only worth a look, and would be noise at every run. */
  void check(Driver driver, Console console) {
    analyse(driver, console, /* withAdvice= */ true);
  }

  private Program analyse(Driver driver, Console console, boolean withAdvice) {
    Compilation compilation = driver.analyse(name, bytes);
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      if (withAdvice || diagnostic.severity() != Severity.ADVICE) {
        console.err().print(diagnostic.render(console.usesColour()));
      }
    }
    return compilation.program().orElseThrow(this::rejection);
  }

  /** The diagnostics say all, unless this looks like something that was made from a source. */
  private Failure rejection() {
    String hint = SourceNames.hasSourceEnding(name) ? "" : SourceNames.hint(name);
    return hint.isEmpty()
        ? Failure.silent(ExitCode.INPUT)
        : new Failure(ExitCode.INPUT, "'" + name + "' is not a valid program" + hint);
  }

  String name() {
    return name;
  }

  byte[] bytes() {
    return bytes;
  }
}
