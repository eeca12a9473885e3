package flite.benchmarks.run;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import flite.benchmarks.report.Measurement;
import flite.benchmarks.report.Results;
import flite.benchmarks.run.Venue.Build;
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
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Carries out a plan: leaves out what an engine cannot take, builds the rest, then runs it all in
 * rounds.
 *
 * <p>A round runs each program on each engine in turn. So a machine that warms up or gets busy
 * slows all engines alike, and a wrong output stops the work in the first round.
 */
public final class Runner {
  /** One program on one engine. All engines share the program's check. */
  private record Entry(Benchmark benchmark, Engine engine, OutputCheck check) {
    String title() {
      return benchmark.name() + " on " + engine.label();
    }
  }

  /** An entry that is built, with the figures of its runs so far. */
  private record Tally(Entry entry, Build build, List<Double> costs, List<Long> peaks) {
    Run run() throws IOException {
      Run run = build.executable().run().orThrow();
      entry.check().accept(entry.engine(), run.output());
      return run;
    }

    Measurement measurement() {
      return new Measurement(
          entry.benchmark().name(),
          entry.engine().label(),
          ImmutableList.copyOf(costs),
          Collections.max(peaks),
          build.codeBytes(),
          build.imageBytes(),
          build.time(),
          build.allocationArea());
    }
  }

  private interface Step<T> {
    T take() throws IOException;
  }

  private final Plan plan;
  private final Venue venue;
  private final PrintStream progress;
  private final List<Entry> entries = new ArrayList<>();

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
    return new Runner(plan, new EmulatedBoard(board, plan), progress).measure();
  }

  private Results measure() throws IOException {
    for (Benchmark benchmark : plan.benchmarks()) {
      enter(benchmark);
    }
    if (entries.isEmpty()) {
      throw new BenchmarkException("every program is left out, so there is nothing to measure");
    }
    try (Scratch scratch = Scratch.create()) {
      List<Tally> tallies = buildAll(scratch.folder());
      for (int round = 1; round <= plan.runs(); round++) {
        for (int i = 0; i < tallies.size(); i++) {
          Tally tally = tallies.get(i);
          Run run = step("run " + round + " of " + plan.runs(), i, tally::run);
          tally.costs().add(run.cost());
          tally.peaks().add(run.peakBytes());
        }
      }
      return results(tallies);
    }
  }

  /** Adds an entry for each engine that can take the program. */
  private void enter(Benchmark benchmark) throws IOException {
    Optional<String> obstacle =
        plan.asFlite() && LinkedCompiler.needsHaskell(benchmark)
            ? Optional.of("it is not F-lite")
            : venue.obstacle(benchmark);
    if (obstacle.isPresent()) {
      note(benchmark.name() + " is left out: " + obstacle.get());
      return;
    }
    OutputCheck check = new OutputCheck(venue.expectedOutput(benchmark));
    if (!check.hasExpectation()) {
      note(benchmark.name() + " has no expected output, so its runs need only agree");
    }
    for (Engine engine : plan.engines()) {
      Entry entry = new Entry(benchmark, engine, check);
      if (engine.isTemplate() && LinkedCompiler.needsHaskell(benchmark)) {
        note(entry.title() + " is left out: it is Haskell, and that machine runs only F-lite");
      } else if (engine.isMixed() && benchmark.nativeFunctions().isEmpty()) {
        note(entry.title() + " is left out: there is no " + benchmark.name() + ".native");
      } else {
        entries.add(entry);
      }
    }
  }

  private void note(String text) {
    progress.println("note: " + text);
  }

  private List<Tally> buildAll(Path workspace) throws IOException {
    List<Tally> tallies = new ArrayList<>();
    for (Entry entry : entries) {
      int index = tallies.size();
      Path folder = Files.createDirectory(workspace.resolve(String.valueOf(index)));
      Build build = step("build", index, () -> build(entry, folder));
      tallies.add(new Tally(entry, build, new ArrayList<>(), new ArrayList<>()));
    }
    return tallies;
  }

  private Build build(Entry entry, Path folder) throws IOException {
    Benchmark benchmark =
        entry.engine().isMixed()
            ? NativeMarks.markedCopy(
                entry.benchmark(), Files.createDirectory(folder.resolve("marked")))
            : entry.benchmark();
    return venue.build(benchmark, entry.engine(), folder);
  }

  /** Shows that a step begins for an entry, and names its program and engine in any error. */
  private <T> T step(String stage, int index, Step<T> step) throws IOException {
    String title = entries.get(index).title();
    progress.println(stage + " [" + (index + 1) + "/" + entries.size() + "] " + title);
    try {
      return step.take();
    } catch (BenchmarkException | DoesNotFitException e) {
      throw new BenchmarkException(title + ": " + e.getMessage());
    } catch (ToolException e) {
      throw new ToolException(title + ": " + e.getMessage(), e);
    }
  }

  private Results results(List<Tally> tallies) {
    return new Results(
        venue.board(),
        LocalDate.now(ZoneOffset.UTC).toString(),
        venue.setting() + (plan.asFlite() ? "; as F-lite" : ""),
        plan.engines().stream().map(Engine::label).collect(toImmutableList()),
        entries.stream()
            .map(Entry::benchmark)
            .filter(Benchmark::isFolder)
            .map(Benchmark::name)
            .collect(toImmutableSet()),
        tallies.stream().map(Tally::measurement).collect(toImmutableList()));
  }
}
