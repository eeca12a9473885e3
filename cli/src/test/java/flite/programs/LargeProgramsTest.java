package flite.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import flite.testing.Core;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs that {@code scripts/measure-scaling} times, at their larger size, run right. */
@Tag("slow")
final class LargeProgramsTest {

  @ParameterizedTest
  @CsvSource({
    "list, 100000",
    "conses, 100000",
    "pairs, 100000",
    "sum, 100000",
    "appends, 100000",
    "rows, 25000",
    "calls, 25000",
    "statements, 25000",
    "keywords, 25000",
    "chain, 25000",
    "formulas, 25000",
    "nesting, 9000",
    "functions, 2000"
  })
  @Execution(CONCURRENT)
  void runsOnEveryEngine(String shape, String size, @TempDir Path folder) throws Exception {
    Outcome generated =
        Outcome.of(new ProcessBuilder("../scripts/measure-scaling", "--print", shape, size), "");
    assertEquals(0, generated.status(), generated.err());
    TestProgram test = new TestProgram("large/" + shape + ".hs", generated.out());

    test.check(Core.interpret(Core.of(test), ""));
    for (Target target : Target.copying()) {
      target.check(test, Target.QUICK_CC, folder);
    }
  }
}
