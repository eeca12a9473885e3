package flite.cbackend;

import flite.cbackend.direct.DirectMachine;
import flite.cbackend.template.TemplateMachine;
import flite.cbackend.writer.CWriter;
import flite.core.Program;
import flite.core.Signature.Representation;
import flite.core.WordSize;
import flite.runtime.RuntimeFile;

/** Assembles the C file: the settings, the portable layer, both platforms, then the machine. */
public final class CBackend {
  private final CWriter out = new CWriter();

  private CBackend() {}

  /** Returns the whole C file for a program of supercombinators. */
  public static String emit(Program program, COptions options) {
    CBackend file = new CBackend();
    file.writeSettings(program.wordSize(), options);
    file.writeRuntime();
    file.writeCommonData(program);
    file.out.verbatim(machine(program, options));
    return file.out.toString();
  }

  private static String machine(Program program, COptions options) {
    return switch (options.machine()) {
      case TEMPLATE -> TemplateMachine.emit(program);
      case DIRECT -> DirectMachine.emit(program);
    };
  }

  private void writeSettings(WordSize wordSize, COptions options) {
    out.comment("An F-lite program, compiled by flite. Build it with: cc -O2 FILE.c");
    out.blankLine();
    if (wordSize != WordSize.EITHER) {
      define("FLITE_WORD_SIZE", wordSize == WordSize.BITS_32 ? 32 : 64);
    }
    options.heapBytes().ifPresent(bytes -> define("FLITE_HEAP", bytes));
    options.stackBytes().ifPresent(bytes -> define("FLITE_STACK", bytes));
    defineIf(options.stats(), "FLITE_STATS");
    defineIf(options.heapProfile(), "FLITE_HEAP_PROFILE");
    defineIf(options.small(), "FLITE_SMALL");
  }

  private void writeRuntime() {
    paste(
        RuntimeFile.COMPILER,
        RuntimeFile.WORD,
        RuntimeFile.PLATFORM,
        RuntimeFile.CONSOLE,
        RuntimeFile.FAULTS,
        RuntimeFile.RUN);
    out.line("#ifdef FLITE_NO_MAIN");
    paste(RuntimeFile.FREESTANDING_HEADER, RuntimeFile.FREESTANDING_ENTRY);
    out.line("#else");
    paste(RuntimeFile.HOSTED_STREAMS, RuntimeFile.HOSTED_CENSUS, RuntimeFile.HOSTED_MAIN);
    out.line("#endif");
    out.blankLine();
  }

  /** Writes what primitives need, on any machine. */
  private void writeCommonData(Program program) {
    out.define("INTEGER_TAG", Representation.INTEGER_TAG);
    out.define("FUNCTION_TAG", Representation.FUNCTION_TAG);
    if (!program.pool().isEmpty()) {
      out.numbers("pool", program.pool().asList());
    }
    out.blankLine();
  }

  private void defineIf(boolean wanted, String macro) {
    if (wanted) {
      define(macro, 1);
    }
  }

  /** Defines a macro unless the C compiler's command line has. */
  private void define(String macro, long value) {
    out.line("#ifndef %s", macro);
    out.define(macro, value);
    out.line("#endif");
    out.blankLine();
  }

  private void paste(RuntimeFile... files) {
    out.verbatim(RuntimeFile.join(files));
  }
}
