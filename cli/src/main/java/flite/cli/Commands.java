package flite.cli;

import flite.cbackend.Grouping;
import flite.cbackend.Machine;
import flite.cbackend.bytecode.BytecodeMachine;
import flite.cbackend.host.ShellWords;
import flite.cbackend.host.UserCode;
import flite.core.DeepStack;
import flite.core.Language;
import flite.core.Printer;
import flite.core.Program;
import flite.core.Trees;
import flite.driver.Analysis;
import flite.driver.Driver;
import flite.fpga.profile.Boards;
import flite.frontend.diag.Diagnostic;
import flite.runtime.RuntimeFile;
import flite.supercombinator.Pass;
import flite.supercombinator.Pipeline;
import flite.supercombinator.interpreter.Interpreter;
import flite.supercombinator.interpreter.Limits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The commands that need no C compiler. Each returns its exit code. */
final class Commands {
  /** What {@code --after} calls the state before the first pass. */
  static final String FRONT_END = "desugar";

  private final Arguments arguments;
  private final Console console;
  private final Driver driver;

  Commands(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    this.driver = arguments.driver(arguments.value(Flag.BOARD).map(Boards::load));
  }

  int c() {
    OutputFile output = output();
    Source source = Source.read(arguments.file(), console);
    Stages stages = new Stages(driver, console);
    output.write(stages.emit(stages.analyse(source), Grouping.SMALL));
    noteUnusedCode();
    return ExitCode.SUCCESS.number();
  }

  int header() {
    OutputFile output = output();
    output.write(
        arguments.operands().isEmpty()
            ? RuntimeFile.FREESTANDING_HEADER.text()
            : analysis().header());
    noteUnusedCode();
    return ExitCode.SUCCESS.number();
  }

  private OutputFile output() {
    String name = arguments.value(Flag.OUTPUT).orElse(OutputFile.STANDARD_OUTPUT);
    return OutputFile.of(name, arguments, console);
  }

  /** These commands take what run and build do, so that one list of words serves for all. */
  private void noteUnusedCode() {
    List<String> unused =
        Trees.map(
            arguments.cInputs(),
            each -> (each.kind() == UserCode.Kind.LIBRARY ? "-l" : "") + each.name());
    if (!unused.isEmpty()) {
      console
          .err()
          .printf(
              "flite: note: only run, build and size compile and link C, so this ignores %s%n",
              ShellWords.join(unused));
    }
  }

  int eval() {
    Limits limits =
        new Limits(
            limit(driver.options().heapBytes(), "FLITE_HEAP", Limits.DEFAULT.heapBytes()),
            limit(driver.options().stackBytes(), "FLITE_STACK", Limits.DEFAULT.stackBytes()));
    Analysis analysis = analysis();
    Optional<Diagnostic> refusal = analysis.beyondInterpreter();
    if (refusal.isPresent()) {
      console.err().print(refusal.get().render(console.usesColour()));
      return ExitCode.INPUT.number();
    }
    noteUnusedCode();
    return Interpreter.run(
        analysis.program().orElseThrow(),
        console.in(),
        console.out(),
        console.err(),
        limits,
        new Interpreter.Invocation(
            Trees.concat(List.of(arguments.programName()), arguments.passed()),
            console.environment(),
            /* isInteractive= */ console.outIsTerminal()));
  }

  private long limit(OptionalLong option, String variable, long usual) {
    String text = console.variable(variable);
    return option.orElseGet(() -> text.isEmpty() ? usual : Arguments.size(variable, text));
  }

  /** Goes on past a file that is bad or missing. */
  int check() {
    if (arguments.has(Flag.TYPES)
        && (driver.options().machine() == Machine.TEMPLATE
            || driver.language().equals(Optional.of(Language.FLITE)))) {
      throw Failure.usage("F-lite has no types for --types to print");
    }
    Driver checker = arguments.has(Flag.TYPES) ? driver.reading(Language.HASKELL) : driver;
    ExitCode code = ExitCode.SUCCESS;
    for (String file : arguments.operands()) {
      try {
        Analysis analysis = Source.read(file, console).check(checker, console, arguments);
        if (arguments.has(Flag.TYPES)) {
          DeepStack.call(analysis.signatures()).forEach(each -> console.print(each + "\n"));
        }
      } catch (Failure failure) {
        console.report(failure);
        code = failure.code();
      }
    }
    noteUnusedCode();
    return code.number();
  }

  int dump() {
    List<Pass> passes = chosenPasses();
    boolean showsBytecode =
        driver.options().machine() == Machine.BYTECODE && !arguments.has(Flag.AFTER);
    Program desugared = analysis().program().orElseThrow();
    console.print(
        DeepStack.call(
            () -> {
              Program program = driver.forMachine(desugared);
              for (Pass pass : passes) {
                program = pass.rewrite().apply(program);
              }
              return showsBytecode ? BytecodeMachine.list(program) : Printer.print(program);
            }));
    noteUnusedCode();
    return ExitCode.SUCCESS.number();
  }

  private List<Pass> chosenPasses() {
    List<Pass> passes = Pipeline.passes(driver.goal(), driver.heap());
    List<String> names =
        Stream.concat(Stream.of(FRONT_END), passes.stream().map(Pass::name)).toList();
    String last = arguments.value(Flag.AFTER).orElse(names.get(passes.size()));
    if (!names.contains(last)) {
      throw Failure.usage(
          OptionParser.unknown("pass", last, names)
              + "\nThe passes are: "
              + String.join(", ", names));
    }
    return passes.subList(0, names.indexOf(last));
  }

  private Analysis analysis() {
    return new Stages(driver, console).analyse(Source.read(arguments.file(), console));
  }
}
