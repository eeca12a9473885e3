package flite.frontend;

import com.google.common.collect.Maps;
import flite.core.Expr.Global;
import flite.core.Language;
import flite.core.Program;
import flite.core.Provenance;
import flite.core.Provenance.Author;
import flite.core.Provenance.Origin;
import flite.core.WordSize;
import flite.frontend.bind.Binder;
import flite.frontend.bound.Globals;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.lower.ProgramBuilder;
import flite.frontend.parse.NativePragmas;
import flite.frontend.parse.Parser;
import flite.frontend.source.SourceFile;
import flite.frontend.tree.Names;
import java.util.Map;
import java.util.Optional;

/** Compiles the bytes of a source file to Core. */
public final class Frontend {
  private static final int MAX_SOURCE_MEGABYTES = 16;

  /** The largest file that is accepted. A caller need read only one byte more to be refused. */
  public static final int MAX_SOURCE_BYTES = MAX_SOURCE_MEGABYTES << 20;

  /** A NUL this early marks a file that is not text. A later one is just a stray character. */
  private static final int SNIFFED_CHARACTERS = 1024;

  private Frontend() {}

  /**
   * Compiles a file. The phases recurse as deep as the source nests, so call this within {@link
   * flite.core.DeepStack#call}.
   *
   * @param fileName what diagnostics and faults are to call the file
   */
  public static Compilation compile(
      String fileName, byte[] source, WordSize wordSize, Ending ending) {
    Log log = read(fileName, source);
    Optional<Program> program =
        log.hasErrors() ? Optional.empty() : translate(log, wordSize, ending);
    return new Compilation(program, log.diagnostics());
  }

  /** Returns a log for a file's text, which has an error if the file is too large or is no text. */
  public static Log read(String fileName, byte[] source) {
    boolean isTooLarge = source.length > MAX_SOURCE_BYTES;
    Log log = new Log(SourceFile.decode(fileName, isTooLarge ? new byte[0] : source));
    if (isTooLarge) {
      log.report(Diagnostic.WHOLE_FILE, Problem.SOURCE_TOO_LARGE, MAX_SOURCE_MEGABYTES);
    } else if (log.source().text().lastIndexOf('\0', SNIFFED_CHARACTERS) >= 0) {
      log.report(Diagnostic.WHOLE_FILE, Problem.NOT_TEXT);
    }
    return log;
  }

  private static Optional<Program> translate(Log log, WordSize wordSize, Ending ending) {
    Log prelude = new Log(Prelude.source());
    Binder binder = new Binder(prelude, Parser.parse(prelude), log, Parser.parse(log), wordSize);
    if (log.hasErrors()) {
      return Optional.empty();
    }
    Program program = ProgramBuilder.link(binder, ending.function(), binder.wordSize());
    Map<String, Global> functions = binder.functions();
    return Optional.of(
        program.withProvenance(
            new Provenance(
                Maps.toMap(
                    program.definitions().keySet(),
                    // The entry is in no file, but main is mostly inlined into it.
                    each ->
                        originOf(each.equals(program.entry()) ? Globals.MAIN : each, functions)),
                NativePragmas.marked(
                    log,
                    Language.FLITE,
                    functions,
                    name ->
                        Optional.of(new Global(Globals.PRELUDE + name))
                            .filter(program.definitions()::containsKey)))));
  }

  /** F-lite has no modules, only a program and the prelude. */
  private static Origin originOf(Global definition, Map<String, Global> functions) {
    String name = definition.name();
    return name.startsWith(Globals.PRELUDE)
        ? new Origin(
            Author.LIBRARY, "prelude", Names.asPrefix(name.substring(Globals.PRELUDE.length())))
        : new Origin(
            functions.containsKey(name) ? Author.USER : Author.COMPILER,
            "program",
            Names.asPrefix(name));
  }
}
