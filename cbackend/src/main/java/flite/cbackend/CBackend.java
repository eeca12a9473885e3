package flite.cbackend;

import flite.cbackend.bytecode.BytecodeMachine;
import flite.cbackend.direct.DirectMachine;
import flite.cbackend.foreign.Glue;
import flite.cbackend.foreign.OwnNames;
import flite.cbackend.host.CCompiler;
import flite.cbackend.template.TemplateMachine;
import flite.cbackend.writer.CWriter;
import flite.core.Boundary;
import flite.core.ForeignFunction;
import flite.core.ForeignFunction.Form;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.core.WordSize;
import flite.runtime.RuntimeFile;
import java.util.Set;

/** Assembles the C file: the settings, the portable layer, both platforms, then the machine. */
public final class CBackend {
  private final CWriter out = new CWriter();
  private final Boundary boundary;
  private final Needs needs;
  private final Profile profile;
  private final boolean usesMathematics;

  private CBackend(Program program, COptions options) {
    boundary = program.boundary();
    needs = new Needs(program);
    profile = options.profile() ? Profile.of(program) : Profile.NONE;
    usesMathematics = needs.any(Primitive::needsMathLibrary);
  }

  /** Returns the whole C file for a program of supercombinators. */
  public static String emit(Program program, COptions options) {
    return emit(program, options, Grouping.SMALL);
  }

  public static String emit(Program program, COptions options, Grouping grouping) {
    CBackend file = new CBackend(program, options);
    file.writeSettings(program, options);
    file.writeRuntime(program);
    file.writeCommonData(program);
    file.out.verbatim(
        switch (options.machine()) {
          case TEMPLATE -> TemplateMachine.emit(program);
          case DIRECT ->
              DirectMachine.emit(program, file.needs, file.profile, options.collector(), grouping);
          case BYTECODE ->
              BytecodeMachine.emit(program, file.needs, file.profile, options.collector());
        });
    return file.withOpening(program, file.out.toString());
  }

  /** As with GHC, a program that calls C may call the mathematical library. */
  private String withOpening(Program program, String body) {
    CWriter opening = new CWriter();
    boolean callsC = !boundary.functions().isEmpty();
    opening.comment(
        "%s program, compiled by flite. Build it with: cc -O2 FILE.c%s"
            .formatted(
                program.isTyped() ? "A Haskell" : "An F-lite",
                usesMathematics || callsC ? " " + CCompiler.MATH_LIBRARY : ""));
    opening.blankLine();
    Set<String> symbols = Set.copyOf(Trees.map(boundary.functions(), ForeignFunction::symbol));
    return opening + (callsC ? new OwnNames(body).avoiding(symbols) : body);
  }

  private void writeSettings(Program program, COptions options) {
    out.define("COMPACTING", options.collector() == Collector.COMPACTING);
    out.define("COULD_COMPACT", options.machine() != Machine.TEMPLATE);
    needs.write(out);
    defineIf(!boundary.hasMain(), "FLITE_NO_MAIN");
    WordSize wordSize = program.wordSize();
    if (wordSize != WordSize.EITHER) {
      define("FLITE_WORD_SIZE", wordSize == WordSize.BITS_32 ? 32 : 64);
    }
    options.heapBytes().ifPresent(bytes -> define("FLITE_HEAP", bytes));
    options.stackBytes().ifPresent(bytes -> define("FLITE_STACK", bytes));
    defineIf(options.stats(), "FLITE_STATS");
    defineIf(options.heapProfile(), "FLITE_HEAP_PROFILE");
    defineIf(options.profile(), "FLITE_PROFILE");
    defineIf(options.small(), "FLITE_SMALL");
  }

  private void writeRuntime(Program program) {
    boolean usesEnvironment = needs.any(Primitive::needsEnvironment);
    boolean usesDevices = needs.any(Primitive::needsDevices) || needs.tasks();
    paste(
        RuntimeFile.COMPILER,
        RuntimeFile.WORD,
        RuntimeFile.PLATFORM,
        RuntimeFile.CONSOLE,
        RuntimeFile.FAULTS,
        RuntimeFile.RUN);
    profile.writeRuntime(out);
    pasteIf(program.isTyped(), RuntimeFile.TYPED_NUMBERS);
    pasteIf(usesMathematics, RuntimeFile.TYPED_MATHEMATICS);
    if (needs.any(Primitive::needsNaturals)) {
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
    if (!boundary.hasMain()) {
      out.line("#ifdef FLITE_DESKTOP_BOARD");
      paste(RuntimeFile.HOSTED_CLOCK, RuntimeFile.HOSTED_BOARD);
      out.line("#endif");
    }
    pasteIf(usesDevices || boundary.has(Form.EXPORT), RuntimeFile.FREESTANDING_DEVICES);
    out.line("#else");
    paste(RuntimeFile.HOSTED_STREAMS);
    pasteIf(needs.any(Primitive.OPEN), RuntimeFile.HOSTED_FILES);
    paste(RuntimeFile.HOSTED_CENSUS, RuntimeFile.HOSTED_MAIN);
    pasteIf(usesEnvironment, RuntimeFile.HOSTED_ENVIRONMENT);
    pasteIf(usesDevices, RuntimeFile.HOSTED_CLOCK, RuntimeFile.HOSTED_DEVICES);
    out.line("#endif");
    if (needs.any(Primitive::needsFiles)) {
      out.line("#if defined(FLITE_NO_MAIN) || !OPENS_FILES");
      paste(RuntimeFile.TYPED_NO_FILES);
      out.line("#endif");
    }
    pasteIf(usesDevices, RuntimeFile.TYPED_TIME);
    writeBoundary();
    out.blankLine();
  }

  private void writeBoundary() {
    boolean usesPorts = needs.any(Primitive::needsPorts);
    pasteIf(usesPorts || needs.any(Primitive::needsAddresses), RuntimeFile.TYPED_ADDRESSES);
    pasteIf(needs.allocator(), RuntimeFile.TYPED_ALLOCATION);
    if (usesPorts) {
      out.define("PORT_COUNT", boundary.ports().size());
      out.macro(
          "NAMED_PORTS(X)",
          Trees.map(
              boundary.ports().entrySet().asList(),
              each ->
                  "X(%s, %s)".formatted(each.getValue(), CWriter.stringLiteral(each.getKey()))));
      paste(RuntimeFile.TYPED_PORTS);
    }
    if (!boundary.functions().isEmpty()) {
      Glue.write(boundary.functions(), out);
    }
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
