package flite.random.typed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import flite.core.DeepStack;
import flite.programs.Ghc;
import flite.random.Comparison;
import flite.random.Sample;
import flite.random.Tally;
import flite.testing.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares random Haskell programs with GHC, and across our engines. Each difference is printed
 * when it is found, and the run goes on.
 */
final class TypedProgramsTest {
  private final List<Long> failed = new ArrayList<>();
  private final Tally tally = new Tally();

  @Test
  void allEnginesAgree() {
    for (List<Long> seeds : Seeds.batches(3)) {
      forEach(seeds, sample -> TypedProgram.compare(sample).ifPresent(it -> onEngines(sample, it)));
      System.out.println("Engines, up to seed " + Iterables.getLast(seeds) + ", " + tally);
    }
    assertEquals(List.of(), failed, "the seeds that differ");
  }

  private void onEngines(Sample sample, Comparison comparison) {
    tally.add(comparison);
    if (comparison.isDecided()) {
      Engines.difference(sample, comparison).ifPresent(report -> fail(sample, report));
    }
  }

  /** A program that we refuse is sent to GHC too, which must refuse it as well. */
  @Test
  void ghcAgrees(@TempDir Path folder) throws Exception {
    GhcBatch ghc = new GhcBatch(folder);
    int total = 0;
    for (List<Long> seeds : Seeds.batches(10)) {
      Map<Sample, Optional<Outcome>> ours = new LinkedHashMap<>();
      forEach(
          seeds,
          sample -> {
            Optional<Comparison> comparison = TypedProgram.compare(sample);
            comparison.ifPresent(tally::add);
            if (comparison.map(Comparison::isDecided).orElse(true)) {
              ours.put(sample, comparison.map(Comparison::reference));
            }
          });
      List<Sample> samples = List.copyOf(ours.keySet());
      List<Optional<Ghc.Answer>> answers =
          ghc.run(samples.stream().map(each -> each.program().text()).toList());
      for (int i = 0; i < samples.size(); i++) {
        Sample sample = samples.get(i);
        disagreement(sample, ours.get(sample), answers.get(i))
            .ifPresent(report -> fail(sample, report + "\n" + sample));
      }
      total += seeds.size();
      System.out.printf(
          "GHC, up to seed %d, %s; %d were refused%n",
          Iterables.getLast(seeds), tally, total - tally.total());
    }
    assertEquals(List.of(), failed, "the seeds that differ");
    assertTrue(total < 10 || tally.normal() > total * 2 / 3, tally::toString);
  }

  private static Optional<String> disagreement(
      Sample sample, Optional<Outcome> ours, Optional<Ghc.Answer> theirs) {
    if (ours.isEmpty()) {
      return theirs.map(
          unused ->
              "only we refuse it\n"
                  + DeepStack.call(
                      () -> TypedProgram.messages(TypedProgram.check(sample.program().text()))));
    }
    if (theirs.isEmpty()) {
      return Optional.of("only GHC refuses it");
    }
    // How much of an unfinished line is written before an exception is a matter of buffering.
    boolean threw = ours.get().status() != 0;
    String actual = wholeLines(ours.get().out());
    String expected = wholeLines(theirs.get().out());
    if (threw == theirs.get().threw() && actual.equals(expected)) {
      return Optional.empty();
    }
    int from = wholeLines(Strings.commonPrefix(expected, actual)).length();
    return Optional.of(
        "GHC differs:\n  expected %s%s\n  but got  %s %s"
            .formatted(
                lineAt(expected, from),
                theirs.get().threw() ? " and an exception" : "",
                lineAt(actual, from),
                ours.get().err()));
  }

  private static String wholeLines(String text) {
    return text.substring(0, text.lastIndexOf('\n') + 1);
  }

  private static String lineAt(String text, int from) {
    return text.substring(from).lines().findFirst().orElse("the end");
  }

  @Test
  void aSeedAlwaysGivesTheSameProgram() {
    assertEquals(TypedProgram.generate(7), TypedProgram.generate(7));
    assertNotEquals(TypedProgram.generate(7).program(), TypedProgram.generate(8).program());
  }

  /** A crash of the compiler counts as a difference. */
  private void forEach(List<Long> seeds, Consumer<Sample> action) {
    for (long seed : seeds) {
      Sample sample = TypedProgram.generate(seed);
      try {
        DeepStack.call(
            () -> {
              action.accept(sample);
              return sample;
            });
      } catch (RuntimeException e) {
        fail(sample, Throwables.getStackTraceAsString(e) + sample);
      }
    }
  }

  private void fail(Sample sample, String report) {
    failed.add(sample.seed());
    System.out.println("Seed " + sample.seed() + ": " + report);
  }
}
