package flite.cli;

import flite.driver.Analysis;
import flite.driver.Driver;
import flite.frontend.Frontend;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Severity;
import flite.haskell.Sources;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The main file of a program, the name by which messages call it, and the other files that it has
 * led to.
 */
final class Source implements Sources {
  static final String STANDARD_INPUT = "-";

  /** More than the front end accepts, so that it refuses an endless input as too long. */
  private static final int MOST_BYTES = Frontend.MAX_SOURCE_BYTES + 1;

  private final String name;
  private final byte[] bytes;
  private final Map<String, byte[]> others = new LinkedHashMap<>();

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

  @Override
  public Optional<byte[]> read(String path) {
    if (!others.containsKey(path) && new File(path).isFile()) {
      try (InputStream in = Files.newInputStream(Arguments.path(path))) {
        others.put(path, in.readNBytes(MOST_BYTES));
      } catch (IOException e) {
        throw Failure.cannot("read '" + path + "'", e);
      }
    }
    return Optional.ofNullable(others.get(path));
  }

  Analysis analyse(Driver driver) {
    return driver.analyse(name, bytes, this);
  }

  /** Reports also what is only worth a look, and would be noise at every run. */
  Analysis check(Driver driver, Console console, Arguments arguments) {
    Analysis analysis = driver.check(name, bytes, this);
    if (arguments.has(Flag.VERBOSE)) {
      String reason =
          arguments.has(Flag.TYPES) ? "--types reads every file as Haskell" : analysis.reason();
      console.print(
          "%s is %s, since %s\n"
              .formatted(name, analysis.language().isTyped() ? "Haskell" : "F-lite", reason));
    }
    report(analysis, console, /* withAdvice= */ true);
    return analysis;
  }

  /** Throws if there is an error. */
  void report(Analysis analysis, Console console, boolean withAdvice) {
    for (Diagnostic diagnostic : analysis.diagnostics()) {
      if (withAdvice || diagnostic.severity() != Severity.ADVICE) {
        console.err().print(diagnostic.render(console.usesColour()));
      }
    }
    if (analysis.hasErrors()) {
      throw rejection();
    }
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

  /** Returns the text of every file that has been read, by its name. */
  Map<String, byte[]> files() {
    Map<String, byte[]> all = new LinkedHashMap<>(others);
    all.put(name, bytes);
    return all;
  }
}
