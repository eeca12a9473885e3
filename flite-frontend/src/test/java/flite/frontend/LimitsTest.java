package flite.frontend;

import static flite.frontend.Sources.compile;
import static flite.frontend.Sources.problems;
import static flite.frontend.Sources.program;
import static flite.frontend.Sources.repeat;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Table;
import flite.core.WordSize;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final int LONG = 100_000;
  private static final int DEEP = 10_000;

  @Test
  void acceptsSixteenMegabytesAndNoMore() {
    String start = "main = 1 -- ";
    String largest = start + "x".repeat(Frontend.MAX_SOURCE_BYTES - start.length());
    assertEquals(List.of(), problems(largest));
    assertEquals(
        "t.hs:1:1: error: the file is larger than the limit of 16 MB of source\n",
        Iterables.getOnlyElement(compile(largest + "x").diagnostics()).render(false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "'main = '        # 'Just ('                 # 1   # )   # ''",
        "'main = '        # [                        # 1   # ]   # ''",
        "'main = '        # '(\\x -> '               # 1   # )   # ''",
        "'main = '        # 'let x = 1 in '          # x   # ''  # ''",
        "'main = '        # 'if True then 1 else '   # 2   # ''  # ''",
        "'main = '        # 'case 1 of x -> '        # x   # ''  # ''",
        "'main = x'       # ' where { x = x'         # ''  # }   # ''",
        "'main '          # '(Just '                 # x   # )   # ' = x'",
        "'main '          # '~(Just '                # x   # )   # ' = x'",
        "'main = 1 :: '   # [                        # Int # ]   # ''",
      })
  void acceptsNestingUpToTheLimit(
      String before, String opening, String core, String closing, String after) {
    assertEquals(
        List.of(), problems(before + opening.repeat(DEEP) + core + closing.repeat(DEEP) + after));
    String tooDeep = before + opening.repeat(DEEP + 1) + core + closing.repeat(DEEP + 1) + after;
    Diagnostic refusal = Iterables.getOnlyElement(compile(tooDeep).diagnostics());
    assertEquals("this is nested deeper than the limit of 10,000 levels", refusal.message());
  }

  @Test
  void longStringsAndListsOfLiteralsAreTables() {
    assertEquals(LONG, ((Table) main("\"" + "a".repeat(LONG) + "\"")).values().length());
    Table numbers = (Table) main("[" + repeat(LONG, ",", i -> Integer.toString(-i)) + "]");
    assertEquals(1 - LONG, numbers.values().get(LONG - 1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void longListsAreNotNesting(boolean inBrackets) {
    String elements = repeat(LONG, inBrackets ? "," : ":", i -> "Just " + i);
    int length = 0;
    Expr list = main(inBrackets ? "[" + elements + "]" : elements + ":[]");
    for (; !list.isAtom(); list = ((Construct) list).fields().get(1)) {
      length++;
    }
    assertEquals(LONG, length);
  }

  @Test
  void countsTheErrorsThatItDoesNotShow() {
    List<Diagnostic> diagnostics =
        compile("main = [" + repeat(5000, ",", i -> "unknown" + i) + "]").diagnostics();
    assertEquals(1001, diagnostics.size());
    assertEquals(
        "only the first 1000 errors are shown, of 5000", Iterables.getLast(diagnostics).message());
  }

  @Test
  void refusesWhatIsNotText() {
    Compilation unmarked = compile("main = 1".getBytes(UTF_16LE), WordSize.EITHER);
    assertEquals(Problem.NOT_TEXT, Iterables.getOnlyElement(unmarked.diagnostics()).problem());
  }

  @ParameterizedTest
  @CsvSource({"268435455, true", "-268435456, true", "268435456, false", "-268435457, false"})
  void aWideLiteralNeedsSixtyFourBits(String literal, boolean isNarrow) {
    String source = "main = " + literal;
    assertEquals(isNarrow ? WordSize.EITHER : WordSize.BITS_64, program(source).wordSize());
    assertEquals(
        isNarrow ? List.of() : List.of("1:8 WIDE_LITERAL"),
        problems(compile(source.getBytes(UTF_8), WordSize.BITS_32)));
  }

  @Test
  void anEmptyFileLacksOnlyMain() {
    assertEquals(List.of("1:1 NO_MAIN"), problems(""));
    assertTrue(compile("{}").program().isEmpty());
  }

  private static Expr main(String body) {
    return program("main = " + body).definition(new Global("main")).body();
  }
}
