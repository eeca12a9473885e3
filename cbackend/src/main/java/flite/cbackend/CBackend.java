package flite.cbackend;

import flite.cbackend.direct.DirectMachine;
import flite.cbackend.host.CCompiler;
import flite.cbackend.template.TemplateMachine;
import flite.cbackend.writer.CWriter;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Signature.Representation;
import flite.core.WordSize;
import flite.runtime.RuntimeFile;
import java.util.Set;

/** Assembles the C file: the settings, the portable layer, both platforms, then the machine. */
public final class CBackend {
  private final CWriter out = new CWriter();
  private final boolean usesMathematics;
  private final boolean catches;
  private final boolean usesFiles;
  private final boolean opensFiles;
  private final boolean usesEnvironment;
  private final boolean usesNaturals;

  private CBackend(Program program) {
    Set<Primitive> used = program.isTyped() ? program.primitives() : Set.of();
    catches = used.contains(Primitive.ATTEMPT);
    usesMathematics = used.stream().anyMatch(Primitive::needsMathLibrary);
    usesFiles = used.stream().anyMatch(Primitive::needsFiles);
    opensFiles = used.contains(Primitive.OPEN);
    usesEnvironment = used.stream().anyMatch(Primitive::needsEnvironment);
    usesNaturals = used.stream().anyMatch(Primitive::needsNaturals);
  }

  /** Returns the whole C file for a program of supercombinators. */
  public static String emit(Program program, COptions options) {
    return emit(program, options, Grouping.SMALL);
  }

  public static String emit(Program program, COptions options, Grouping grouping) {
    CBackend file = new CBackend(program);
    file.writeSettings(program, options);
    file.writeRuntime(program);
    file.writeCommonData(program);
    file.out.verbatim(machine(program, options, grouping));
    return file.out.toString();
  }

  private static String machine(Program program, COptions options, Grouping grouping) {
    return switch (options.machine()) {
      case TEMPLATE -> TemplateMachine.emit(program);
      case DIRECT -> DirectMachine.emit(program, grouping);
    };
  }

  private void writeSettings(Program program, COptions options) {
    out.comment(
        "%s program, compiled by flite. Build it with: cc -O2 FILE.c%s"
            .formatted(
                program.isTyped() ? "A Haskell" : "An F-lite",
                usesMathematics ? " " + CCompiler.MATH_LIBRARY : ""));
    out.blankLine();
    if (program.isTyped()) {
      out.define("TYPED", true);
      out.define("OPENS_FILES", opensFiles);
      out.define("CATCHES", catches);
      out.blankLine();
    }
    WordSize wordSize = program.wordSize();
    if (wordSize != WordSize.EITHER) {
      define("FLITE_WORD_SIZE", wordSize == WordSize.BITS_32 ? 32 : 64);
    }
    options.heapBytes().ifPresent(bytes -> define("FLITE_HEAP", bytes));
    options.stackBytes().ifPresent(bytes -> define("FLITE_STACK", bytes));
    defineIf(options.stats(), "FLITE_STATS");
    defineIf(options.heapProfile(), "FLITE_HEAP_PROFILE");
    defineIf(options.small(), "FLITE_SMALL");
  }

  private void writeRuntime(Program program) {
    paste(
        RuntimeFile.COMPILER,
        RuntimeFile.WORD,
        RuntimeFile.PLATFORM,
        RuntimeFile.CONSOLE,
        RuntimeFile.FAULTS,
        RuntimeFile.RUN);
    pasteIf(program.isTyped(), RuntimeFile.TYPED_NUMBERS);
    pasteIf(usesMathematics, RuntimeFile.TYPED_MATHEMATICS);
    if (usesNaturals) {
      paste(RuntimeFile.TYPED_NATURAL_HEADER);
      out.line("#if HAS_RUNTIME");
      paste(
          RuntimeFile.TYPED_LIMBS,
          RuntimeFile.TYPED_HALVING,
          RuntimeFile.TYPED_GMP,
          RuntimeFile.TYPED_NATURAL);
      out.line("#endif");
    }
    out.line("#ifdef FLITE_NO_MAIN");
    pasteIf(
        usesMathematics,
        RuntimeFile.TYPED_PAIRS,
        RuntimeFile.TYPED_EXPONENTIAL,
        RuntimeFile.TYPED_CIRCULAR);
    paste(RuntimeFile.FREESTANDING_HEADER, RuntimeFile.FREESTANDING_ENTRY);
    pasteIf(usesEnvironment, RuntimeFile.FREESTANDING_NO_ENVIRONMENT);
    out.line("#else");
    paste(RuntimeFile.HOSTED_STREAMS);
    pasteIf(opensFiles, RuntimeFile.HOSTED_FILES);
    paste(RuntimeFile.HOSTED_CENSUS, RuntimeFile.HOSTED_MAIN);
    pasteIf(usesEnvironment, RuntimeFile.HOSTED_ENVIRONMENT);
    out.line("#endif");
    if (usesFiles) {
      out.line("#if defined(FLITE_NO_MAIN) || !OPENS_FILES");
      paste(RuntimeFile.TYPED_NO_FILES);
      out.line("#endif");
    }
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

  private void pasteIf(boolean isNeeded, RuntimeFile... files) {
    if (isNeeded) {
      paste(files);
    }
  }

  private void paste(RuntimeFile... files) {
    out.verbatim(RuntimeFile.join(files));
  }
}
