package flite.random;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.delayedExecutor;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import flite.cbackend.CBackend;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Child;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.SearchPath;
import flite.core.CoreChecker;
import flite.core.Program;
import flite.frontend.Compilation;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import flite.supercombinator.Pass;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.Pipeline.Heap;
import flite.supercombinator.interpreter.Interpreter;
import flite.supercombinator.interpreter.Limits;
import flite.testing.Core;
import flite.testing.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Holds each way of running a program against the reference: the interpreter on the front end's
 * Core. If that ends normally, so must the other, with the same output. If it faults, so must the
 * other, but perhaps sooner.
 */
public final class Comparison {
  public static final int FAULT = 3;

  private static final byte[] INPUT = "input".getBytes(UTF_8);
  private static final long REFERENCE_STEPS = 100_000;

  /** Passes add functions and thunks, so their programs may take more steps. */
  private static final long STEPS = 50 * REFERENCE_STEPS;

  private static final int PATIENCE_SECONDS = 60;
  private static final int SHOWN = 60;

  /** How a trial differed. */
  public record Difference(Trial trial, String description) {}

  private final Sample sample;
  private final Program core;
  private final Outcome reference;
  private final Map<Goal, Program> compiled = new EnumMap<>(Goal.class);

  public Comparison(Sample sample, Program core) {
    CoreChecker.check(core);
    this.sample = sample;
    this.core = core;
    this.reference = interpret(core, REFERENCE_STEPS);
  }

  static Compilation compile(Sample sample) {
    byte[] source = sample.program().text().getBytes(UTF_8);
    return Frontend.compile("random.hs", source, sample.compiledFor(), Ending.AUTO);
  }

  public Outcome reference() {
    return reference;
  }

  /** Whether the reference ended within its limits. If not, there is nothing to compare with. */
  public boolean isDecided() {
    return reference.status() == 0 || reference.status() == FAULT;
  }

  public Optional<Difference> firstDifference(List<Trial> trials) {
    for (Trial trial : trials) {
      Optional<String> description;
      try {
        description = run(trial);
      } catch (IOException | InterruptedException | RuntimeException e) {
        description = Optional.of(Throwables.getStackTraceAsString(e));
      }
      if (description.isPresent()) {
        return Optional.of(new Difference(trial, description.get()));
      }
    }
    return Optional.empty();
  }

  private Optional<String> run(Trial trial) throws IOException, InterruptedException {
    if (trial instanceof Trial.AsData it) {
      Program data = Core.rerolled(core, it.part());
      CoreChecker.check(data);
      return disagreement(interpret(data, STEPS))
          .or(() -> disagreement(interpret(Pipeline.run(data, it.goal(), Heap.AMPLE), STEPS)));
    }
    return trial instanceof Trial.Built built ? built(built) : everyPass(trial.goal());
  }

  private Optional<String> everyPass(Goal goal) {
    Program program = core;
    for (Pass pass : Pipeline.passes(goal, Heap.AMPLE)) {
      Program before = program;
      try {
        program = pass.rewrite().apply(before);
        CoreChecker.check(program);
      } catch (RuntimeException e) {
        throw new IllegalStateException("in the pass " + pass.name(), e);
      }
      Optional<String> wrong =
          program.equals(before) ? Optional.empty() : disagreement(interpret(program, STEPS));
      if (wrong.isPresent()) {
        return Optional.of("after the pass " + pass.name() + ", " + wrong.get());
      }
    }
    CoreChecker.checkSupercombinators(program);
    compiled.put(goal, program);
    return Optional.empty();
  }

  private Optional<String> built(Trial.Built trial) throws IOException, InterruptedException {
    Program program =
        compiled.computeIfAbsent(trial.goal(), goal -> Pipeline.run(core, goal, Heap.AMPLE));
    String c = CBackend.emit(onItsWords(program), trial.target().cOptions());
    try (Scratch scratch = Scratch.create()) {
      Path executable = scratch.resolve("program");
      compiler(trial).build(c, executable);
      return disagreement(execute(executable, scratch));
    }
  }

  /** Returns the quickest C compiler there is, unless the trial asks for the usual one. */
  private static CCompiler compiler(Trial.Built trial) {
    CCompiler compiler =
        trial.optimisedC()
            ? CCompiler.forHost()
            : CCompiler.forHost(
                SearchPath.find("tcc").map(Path::toString), List.of("-O0"), System.getenv());
    return trial.gcStress() ? compiler.withFlags(List.of("-DFLITE_GC_STRESS")) : compiler;
  }

  /** Runs an executable. One that hangs is ended, and one that writes too much loses its pipe. */
  private Outcome execute(Path executable, Scratch scratch)
      throws IOException, InterruptedException {
    Path err = scratch.resolve("err");
    ProcessBuilder command =
        new ProcessBuilder(executable.toString())
            .redirectInput(Files.write(scratch.resolve("in"), INPUT).toFile())
            .redirectError(err.toFile());
    command.environment().putAll(Map.of("FLITE_HEAP", "256M", "FLITE_STACK", "64M"));
    try (Child child = Child.start(command)) {
      Process process = child.process();
      delayedExecutor(PATIENCE_SECONDS, SECONDS).execute(process.toHandle()::destroy);
      int most = reference.out().getBytes(UTF_8).length + SHOWN;
      byte[] out = process.getInputStream().readNBytes(most);
      process.getInputStream().close();
      return new Outcome(
          process.waitFor(), new String(out, UTF_8), new String(Files.readAllBytes(err), UTF_8));
    }
  }

  private Outcome interpret(Program program, long steps) {
    Limits limits = new Limits(Limits.DEFAULT.heapBytes(), Limits.DEFAULT.stackBytes(), steps);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Interpreter.run(onItsWords(program), new ByteArrayInputStream(INPUT), out, err, limits);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private Program onItsWords(Program program) {
    return new Program(
        program.definitions(),
        program.entry(),
        program.constructors(),
        program.pool(),
        sample.runsOn(),
        program.language(),
        program.opaque(),
        program.provenance(),
        program.boundary());
  }

  private Optional<String> disagreement(Outcome actual) {
    if (agrees(reference, actual)) {
      return Optional.empty();
    }
    int same = Strings.commonPrefix(reference.out(), actual.out()).length();
    int from = Math.max(0, same - SHOWN / 2);
    return Optional.of(
        "from character %d:\n  expected %s\n  but got  %s"
            .formatted(from, excerpt(reference, from), excerpt(actual, from)));
  }

  static boolean agrees(Outcome reference, Outcome actual) {
    return reference.status() == FAULT
        ? actual.status() == FAULT
            && reference.out().startsWith(actual.out())
            && actual.err().matches("fault: [^\n]*\n")
        : reference.equals(actual);
  }

  private static String excerpt(Outcome outcome, int from) {
    String out = Ascii.truncate(outcome.out().substring(from), SHOWN, "...");
    return "\"%s\", exit %d %s"
        .formatted(out.replace("\n", "\\n"), outcome.status(), outcome.err().strip());
  }
}
