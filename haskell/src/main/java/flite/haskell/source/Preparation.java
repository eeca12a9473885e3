package flite.haskell.source;

import com.google.common.collect.ImmutableMap;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.source.SourceFile;
import java.util.Optional;

/** Turns a file into the text that the lexer reads. Messages still show the file as written. */
public final class Preparation {
  /** Finds the files that {@code #include} names. */
  public interface Includes {
    /** Returns the file that {@code name} means in a file with the name of {@code from}. */
    Optional<SourceFile> find(String name, SourceFile from);
  }

  /**
   * What the command line says about the preprocessor.
   *
   * @param usesCpp whether it runs even if the file does not ask for it
   * @param macros the text of each macro, by its name and any parameters, as in {@code F(x)}
   */
  public record Settings(boolean usesCpp, ImmutableMap<String, String> macros, Includes includes) {}

  private Preparation() {}

  /** Returns a log for the text to lex. If it has errors already, the text may be incomplete. */
  public static Log prepare(SourceFile file, boolean isLiterate, Settings settings) {
    Log early = new Log(file);
    SourceFile text = isLiterate ? Literate.program(early) : file;
    Pragmas header = Pragmas.read(new Log(text));
    if (!early.hasErrors() && (settings.usesCpp() || header.asksForCpp())) {
      Macros macros = new Macros(settings.macros(), header.macros(), early);
      text = Preprocessor.run(text, macros, settings.includes(), early);
    }
    Log log = new Log(text);
    for (Diagnostic diagnostic : early.diagnostics()) {
      log.report(diagnostic);
    }
    return log;
  }
}
