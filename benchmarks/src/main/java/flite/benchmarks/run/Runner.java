package flite.benchmarks.run;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import flite.benchmarks.report.Measurement;
import flite.benchmarks.report.Results;
import flite.benchmarks.run.Venue.Executable;
import flite.benchmarks.run.Venue.Run;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.ToolException;
import flite.fpga.image.DoesNotFitException;
import flite.fpga.profile.Board;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries out a plan: builds everything, then runs it all in rounds.
 *
 * <p>A round runs each program on each engine in turn. So a machine that warms up or gets busy
 * slows all engines alike, and a wrong output stops the work in the first round.
 */
public final class Runner {
  /** One program on one engine, with its runs so far. */
  private record Entry(
      Benchmark benchmark,
      Engine engine,
      Executable executable,
      OutputCheck check,
      List<Run> runs) {}

  private interface Step<T> {
    T take() throws IOException;
  }

  private final Plan plan;
  private final Venue venue;
  private final PrintStream progress;

  private Runner(Plan plan, Venue venue, PrintStream progress) {
    this.plan = plan;
    this.venue = venue;
    this.progress = progress;
  }

  public static Results onDesktop(Plan plan, PrintStream progress) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      return new Runner(plan, new HostVenue(plan, scratch.folder()), progress).measure();
    }
  }

  public static Results onBoard(Plan plan, Board board, PrintStream progress) throws IOException {
    return new Runner(plan, new EmulatedBoard(board, plan.timeLimit()), progress).measure();
  }

  private Results measure() throws IOException {
    try (Scratch scratch = Scratch.create()) {
      List<Entry> entries = buildAll(scratch.folder());
      for (int round = 1; round <= plan.runs(); round++) {
        String stage = "run " + round + " of " + plan.runs();
        for (int i = 0; i < entries.size(); i++) {
          Entry entry = entries.get(i);
          String title = title(entry.benchmark(), entry.engine());
          entry.runs().add(step(stage, i, title, () -> run(entry)));
        }
      }
      return new Results(
          venue.board(),
          LocalDate.now(ZoneOffset.UTC).toString(),
          venue.setting(),
          entries.stream().map(Runner::measurement).collect(toImmutableList()));
    }
  }

  private List<Entry> buildAll(Path workspace) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Benchmark benchmark : plan.benchmarks()) {
      OutputCheck check = new OutputCheck(venue.expectedOutput(benchmark));
      if (!check.hasExpectation()) {
        progress.println(
            "note: " + benchmark.name() + " has no expected output, so its runs need only agree");
      }
      for (Engine engine : plan.engines()) {
        Path folder = Files.createDirectory(workspace.resolve(String.valueOf(entries.size())));
        Executable executable =
            step(
                "build",
                entries.size(),
                title(benchmark, engine),
                () -> venue.build(benchmark, engine, folder));
        entries.add(new Entry(benchmark, engine, executable, check, new ArrayList<>()));
      }
    }
    return entries;
  }

  /** Shows that a step begins, and names its program and engine in any error. */
  private <T> T step(String stage, int index, String title, Step<T> step) throws IOException {
    int total = plan.benchmarks().size() * plan.engines().size();
    progress.println(stage + " [" + (index + 1) + "/" + total + "] " + title);
    try {
      return step.take();
    } catch (BenchmarkException | DoesNotFitException e) {
      throw new BenchmarkException(title + ": " + e.getMessage());
    } catch (ToolException e) {
      throw new ToolException(title + ": " + e.getMessage(), e);
    }
  }

  private static Run run(Entry entry) throws IOException {
    Run run = entry.executable().run();
    if (run.status() != 0) {
      throw new BenchmarkException(
          "ended with status %s\n%s".formatted(run.status(), run.errors()).strip());
    }
    entry.check().accept(entry.engine(), run.output());
    return run;
  }

  private static String title(Benchmark benchmark, Engine engine) {
    return benchmark.name() + " on " + engine.label();
  }

  private static Measurement measurement(Entry entry) {
    ImmutableList<Double> costs = entry.runs().stream().map(Run::cost).collect(toImmutableList());
    long peak = entry.runs().stream().mapToLong(Run::peakBytes).max().orElseThrow();
    return new Measurement(
        entry.benchmark().name(),
        entry.engine().label(),
        costs,
        peak,
        entry.runs().get(0).codeBytes());
  }
}
