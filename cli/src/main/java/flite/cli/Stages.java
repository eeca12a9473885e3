package flite.cli;

import flite.cbackend.Grouping;
import flite.cli.Progress.Stage;
import flite.core.Program;
import flite.driver.Analysis;
import flite.driver.Driver;
import java.io.IOException;

/** The stages that take one source to an image, each under its name for {@link Progress}. */
final class Stages {
  private final Driver driver;
  private final Console console;
  private final Progress progress;

  Stages(Driver driver, Console console) {
    this.driver = driver;
    this.console = console;
    this.progress = new Progress(console);
  }

  /** Reports errors and warnings, and returns only if there is a program. */
  Analysis analyse(Source source) {
    Analysis analysis = progress.during("checking the program", () -> source.analyse(driver));
    source.report(analysis, console, /* withAdvice= */ false);
    return analysis;
  }

  String emit(Analysis analysis, Grouping grouping) {
    Program program = analysis.program().orElseThrow();
    return progress.during("optimising", () -> driver.emit(program, grouping));
  }

  <T> T compileC(Stage<T, IOException> compiling) throws IOException {
    return progress.during("running the C compiler", compiling);
  }
}
