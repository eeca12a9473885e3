package flite.random.typed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Stopwatch;
import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import flite.core.CoreChecker;
import flite.core.DeepStack;
import flite.core.WordSize;
import flite.haskell.HaskellFrontend;
import flite.random.typed.Mutation.Mutant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** We refuse a damaged program exactly when GHC does. Each disagreement is printed when found. */
final class MutantsTest {
  @Test
  void refusedExactlyWhenGhcRefuses(@TempDir Path folder) throws Exception {
    GhcBatch ghc = new GhcBatch(folder);
    Stopwatch clock = Stopwatch.createStarted();
    List<Long> failed = new ArrayList<>();
    int total = 0;
    long refused = 0;
    for (List<Long> seeds : Seeds.batches(30)) {
      List<Mutant> mutants = seeds.stream().map(Mutation::mutant).toList();
      List<Optional<String>> errors = ghc.check(Lists.transform(mutants, Mutant::source));
      for (int i = 0; i < mutants.size(); i++) {
        Mutant mutant = mutants.get(i);
        Optional<String> wrong = disagreement(mutant, errors.get(i));
        if (wrong.isPresent()) {
          failed.add(mutant.seed());
          System.out.printf(
              "-- seed %d, %s: %s%n%s%n",
              mutant.seed(), mutant.mutation(), wrong.get(), mutant.source());
        }
      }
      total += mutants.size();
      refused += errors.stream().filter(Optional::isPresent).count();
      System.out.printf("%d mutants in %s: GHC refused %d%n", total, clock, refused);
    }
    assertEquals(List.of(), failed, "the seeds on which we and GHC disagree");
    assertTrue(total < 20 || refused > total / 3, "too few mutants are ill-typed");
  }

  /** What we accept must also give well-formed Core. It is not run, since it may never end. */
  private static HaskellFrontend checkAndLink(String source) {
    HaskellFrontend checked = TypedProgram.check(source);
    if (checked.isProgram()) {
      CoreChecker.check(checked.link(WordSize.EITHER).program());
    }
    return checked;
  }

  private static Optional<String> disagreement(Mutant mutant, Optional<String> ghcError) {
    HaskellFrontend checked;
    try {
      checked = DeepStack.call(() -> checkAndLink(mutant.source()));
    } catch (RuntimeException e) {
      return Optional.of(Throwables.getStackTraceAsString(e));
    }
    if (checked.hasErrors() == ghcError.isPresent()) {
      return Optional.empty();
    }
    return ghcError
        .map(error -> "only GHC refuses it\n" + error)
        .or(() -> Optional.of("only we refuse it\n" + TypedProgram.messages(checked)));
  }
}
