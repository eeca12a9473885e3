package flite.programs;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.collect.Sets;
import flite.core.Primitive;
import flite.core.Program;
import flite.frontend.Prelude;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Core;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares every function of the prelude with GHC's, on the lines of expressions.txt. */
final class PreludeTest {
  private static final Path FOLDER = Path.of("src/test/prelude");
  private static final Pattern NAME = Pattern.compile("[a-z][\\w']*|[-!$%&*+./<=>\\\\^|]+");
  private static final Set<String> NOT_IN_HASKELL = Set.of("emit", "emitInt", "ld32", "st32");
  private static final int FAULT = 3;

  /** Shows the expression whose number is its input. */
  private static final String FLITE_MAIN =
      "main = interact (\\number -> expressions !! read number)\n";

  /** Shows each expression on a line, which ends in ! if it throws. */
  private static final String HASKELL_MAIN =
      """
      import Control.Exception
      import Data.Bits
      import Data.Char
      import Data.Either
      import Data.Function
      import Data.List
      import Data.Maybe
      import Data.Ord
      default (Int)
      main = mapM_ attempt expressions where
        attempt text = catch (mapM_ putChar text) (\\(SomeException _) -> putChar '!') >> putStrLn ""
      """;

  @Test
  void interpreterAgreesWithGhc(@TempDir Path folder) throws Exception {
    Program program = Core.of(withExpressions(FLITE_MAIN));
    List<String> expected = askGhc(folder);
    List<Executable> checks = new ArrayList<>();
    for (int n = 0; n < expected.size(); n++) {
      checks.add(agrees(n, expected.get(n), Core.interpret(program, Integer.toString(n))));
    }
    assertAll(checks);
  }

  static List<Target> machinesAgreeWithGhc() {
    return Target.aiming(Target.copying(), Goal.NONE, Goal.SPEED);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void machinesAgreeWithGhc(Target target, @TempDir Path folder) throws Exception {
    List<String> expected = askGhc(folder);
    Path program = target.build(withExpressions(FLITE_MAIN), Target.QUICK_CC, folder);
    List<Executable> checks = new ArrayList<>();
    for (int n = 0; n < expected.size(); n++) {
      Outcome outcome = Outcome.of(new ProcessBuilder(program.toString()), Integer.toString(n));
      boolean faultsSooner =
          target.goal() != Goal.NONE
              && outcome.status() == FAULT
              && expected.get(n).endsWith("!")
              && expected.get(n).startsWith(outcome.out());
      if (!faultsSooner) {
        checks.add(agrees(n, expected.get(n), outcome));
      }
    }
    assertAll(checks);
  }

  @Test
  void noNameIsLeftOut() throws IOException {
    Set<String> compared = names(String.join("\n", expressions()));
    compared.addAll(names(TestProgram.named("language/console.hs").source()));
    assertEquals(NOT_IN_HASKELL, Sets.difference(exportedNames(), compared));
  }

  @Test
  void everyNameIsInTheManual() throws IOException {
    String code =
        Pattern.compile("`([^`]+)`")
            .matcher(Files.readString(Path.of("../docs/prelude.md")))
            .results()
            .map(span -> span.group(1).replace("\\|", "|"))
            .collect(joining(" "));
    assertEquals(Set.of(), Sets.difference(exportedNames(), names(code)));
  }

  /** Returns the names in the prelude's signatures, having checked that no definition lacks one. */
  private static Set<String> exportedNames() {
    Set<String> exported = new TreeSet<>();
    Set<String> declared = Set.of();
    for (String line : Prelude.source().text().lines().toList()) {
      if (line.matches("[^ -].* :: .*")) {
        declared = names(line.substring(0, line.indexOf(" :: ")));
        exported.addAll(declared);
      } else if (!line.matches("|( |--|infix|data ).*")) {
        assertTrue(names(line).stream().anyMatch(declared::contains), "no signature: " + line);
      }
    }
    Stream.of(Primitive.values()).map(Primitive::sourceName).forEach(exported::add);
    exported.addAll(List.of("seq", "error", "undefined"));
    exported.removeIf(name -> name.startsWith("prim"));
    return exported;
  }

  private static Set<String> names(String text) {
    return NAME.matcher(text).results().map(MatchResult::group).collect(toCollection(TreeSet::new));
  }

  private static Executable agrees(int n, String expected, Outcome outcome) throws IOException {
    String expression = expressions().get(n);
    String ending = outcome.status() == 0 ? "" : outcome.status() == FAULT ? "!" : " " + outcome;
    return () -> assertEquals(expected, outcome.out() + ending, expression + "\n" + outcome.err());
  }

  private static List<String> askGhc(Path folder) throws IOException, InterruptedException {
    TestProgram haskell = withExpressions(HASKELL_MAIN);
    List<String> lines = Ghc.run(List.of(haskell), folder).answer(haskell).out().lines().toList();
    assertEquals(expressions().size(), lines.size(), "GHC's answers");
    return lines;
  }

  private static TestProgram withExpressions(String main) throws IOException {
    String list =
        expressions().stream()
            .map(expression -> "show (" + expression + ")")
            .collect(joining(",\n  ", "expressions = [\n  ", "]\n"));
    return new TestProgram(
        "prelude/expressions.hs", main + Files.readString(FOLDER.resolve("samples.hs")) + list);
  }

  private static List<String> expressions() throws IOException {
    return Files.readAllLines(FOLDER.resolve("expressions.txt")).stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("--"))
        .toList();
  }
}
