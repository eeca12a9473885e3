package flite.cli;

import static java.util.stream.Collectors.joining;

import flite.cbackend.host.CCompiler;
import flite.cbackend.host.CompiledSource;
import flite.cbackend.host.LinkException;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.UserCode;
import flite.cbackend.host.UserObjects;
import flite.cli.Progress.Stage;
import flite.driver.Analysis;
import flite.frontend.diag.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Joins a program to the user's C, and says whose mistake it is when that fails. */
final class Linking implements AutoCloseable {
  private static final int MOST_LINES_SHOWN = 30;

  private final Analysis analysis;
  private final Stages stages;
  private final Console console;
  private final Scratch scratch;
  private UserObjects objects = UserObjects.NONE;

  Linking(Analysis analysis, Stages stages, Console console) throws IOException {
    this.analysis = analysis;
    this.stages = stages;
    this.console = console;
    this.scratch = Scratch.create();
  }

  /** Compiles the user's C, and shows all that the compiler says of it. */
  UserObjects compile(UserCode code, CCompiler compiler) throws IOException {
    if (code.inputs().isEmpty()) {
      return objects;
    }
    code.files().forEach(Linking::checkReadable);
    objects = stages.compileC(() -> code.compile(compiler, analysis.header(), scratch.folder()));
    objects.sources().forEach(each -> console.err().print(objects.inUsersTerms(each.said())));
    String rejected =
        objects.sources().stream()
            .filter(each -> !each.isAccepted())
            .map(CompiledSource::name)
            .collect(joining("', '"));
    if (!rejected.isEmpty()) {
      throw new Failure(ExitCode.INPUT, "the C compiler rejects '" + rejected + "'");
    }
    return objects;
  }

  private static void checkReadable(String file) {
    try (InputStream in = Files.newInputStream(Arguments.path(file))) {
      // A folder can be opened, but not read.
      in.readNBytes(1);
    } catch (IOException e) {
      throw Failure.cannot("read '" + file + "'", e);
    }
  }

  /** Returns a place for the image, which lasts until this is closed. */
  Path image() {
    return scratch.resolve("program");
  }

  /** Performs the step that makes the image. */
  <T> T link(Stage<T, IOException> building) throws IOException {
    try {
      return stages.compileC(building);
    } catch (LinkException e) {
      throw explain(e);
    }
  }

  private RuntimeException explain(LinkException cause) {
    List<Diagnostic> imports =
        cause.missing().stream().flatMap(symbol -> analysis.missing(symbol).stream()).toList();
    imports.forEach(each -> console.err().print(each.render(console.usesColour())));
    if (cause.missing().contains("main")) {
      return new Failure(
          ExitCode.INPUT,
          "the program has no main, in Haskell or in C\n"
              + "Define one, or name a C file that has one beside the source.");
    }
    if (!imports.isEmpty() && imports.size() == cause.missing().size()) {
      return Failure.silent(ExitCode.INPUT);
    }
    if (imports.isEmpty() && objects.isEmpty()) {
      return cause;
    }
    return new Failure(
        ExitCode.INPUT,
        "the program and its C do not link\n"
            + objects
                .inUsersTerms(cause.said())
                .lines()
                .limit(MOST_LINES_SHOWN)
                .collect(joining("\n")));
  }

  @Override
  public void close() {
    scratch.close();
  }
}
