package flite.supercombinator.optimiser;

import static flite.supercombinator.optimiser.Nodes.ALLOCATION;
import static flite.supercombinator.optimiser.Nodes.operation;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.core.Primitive;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That length becomes data where it repeats itself, and never turns the optimiser off. */
class LongProgramsTest {
  private static final int LENGTH = 9000;

  /** Joins copies of a text, with a number for each # and the next for each @. */
  private static String repeat(String item, int count, String between) {
    return IntStream.range(0, count)
        .mapToObj(i -> item.replace("#", "" + i).replace("@", "" + (i + 1)))
        .collect(joining(between))
        .replace("; ", "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "…",
      ignoreLeadingAndTrailingWhitespace = false,
      quoteCharacter = '~',
      textBlock =
          """
          f x = …x… + …~~
          f x = …# * x… + …~~
          f x = …"a#"… ++ …~~
          f x = …x /= #… && …~~
          f x = …emitInt #… . …~~
          f x = …(#, "row")… : … : []
          f x = […Row "r#" (Just #)…, …]
          data R = R !Int !String; f x = […R # "r"…, …]
          f x = […(#, \\y -> x + y * #)…, …]
          f x = […take # "abc"…, …]
          ~~…f # = "v#"…; …~~
          ~~…f "key#" = #…; …~~
          ~~…f C# = #…; …~~
          f x …| x > #, x < 99999 = #… …~~
          f x = a0 where {…a# = a@ + x…;…;a9000 = 1}
          f = g0; …g# x = g@ (x + #)…; …; g9000 x = x
          f = g0; …g# [] = g@ [#]; g# (x : xs) = g# xs…; …; g9000 x = x
          f = g0; …g# # = 0; g# x = g@ x…; …; g9000 x = x
          f x = c0; …c# = c@ * # + 1…; …; c9000 = 1
          f x = c0; …c# = max c@ (c@ - #)…; …; c9000 = 1
          """)
  void whatRepeatsItselfBecomesData(String before, String item, String between, String after) {
    String source = before + repeat(item, LENGTH, between) + after;
    Optimised.function("name", source.replace("; ", "\n"))
        .everywhere()
        .hasFewerNodesThan(LENGTH / 10);
  }

  /** Each ~ becomes an operator, and each ? the parameter or a literal, at random. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "…",
      textBlock =
          """
          g# x = g@ (x ~ 1 ~ 2 ~ 3 ~ 4 ~ 5)           … f = g0
          g# x = g@ (? `mod` 9 - ? - ? - ? - ?)       … f = g0
          g# x = (x ~ ?) ~ (? ~ #)                    … f = [ALL]
          """)
  void functionsOfManyShapesBecomeData(String function, String use) {
    Random random = new Random(1);
    String functions =
        Pattern.compile("[~?]")
            .matcher(repeat(function, LENGTH, "; "))
            .replaceAll(
                found ->
                    found.group().equals("~")
                        ? "" + "+-*".charAt(random.nextInt(3))
                        : random.nextBoolean() ? "x" : "7");
    String rest =
        "\ng%d x = x\n".formatted(LENGTH) + use.replace("ALL", repeat("g#", LENGTH, ", "));
    Optimised.function("name", functions + rest).everywhere().hasFewerNodesThan(LENGTH);
  }

  @Test
  void anOperatorThatAllShareIsNotLookedUp() {
    Optimised.function("name", repeat("g# x = g@ (x - 1)", LENGTH, "; ") + "\ng9000 x = x\nf = g0")
        .everywhere()
        .hasNo(operation(Primitive.POOLED));
  }

  @Test
  void aShortTableStaysCode() {
    Optimised.function("name", "f x = [" + repeat("take # x", 300, ", ") + "]")
        .everywhere()
        .hasNo(operation(Primitive.POOLED));
  }

  @Test
  void dataThatFitsABoardIsOneDefinitionUntilItIsLaidOut() {
    String source = "f x = [" + repeat("(#, Just 1)", 2000, ", ") + "]";
    assertTrue(Optimised.function("simplify", source).program().definitions().size() < 20);
    Optimised.function("static2", source)
        .hasNo(ALLOCATION)
        .everywhere()
        .hasNo(operation(Primitive.POOLED));
  }

  @Test
  void aTableOfNamedRowsIsLaidOut() {
    Optimised.function("static", "a = (\"a\", Just 1)\nb = (\"b\", Nothing)\nf x = [a, b]")
        .hasNo(ALLOCATION);
  }

  /** With a constructor of its own in each, no two of the definitions are alike. */
  @Test
  @Tag("slow")
  void aProgramOfManyDefinitionsIsOptimisedInFull() {
    int count = 21_000;
    String source =
        repeat("c# = C# c@", count, "; ")
            + "\nc%d = c0\nf n = ld32 1 0 (\\p -> if p == 0 then c0 else sum [x * x | x <- [1 .. n]])"
                .formatted(count);
    Optimised optimised = Optimised.function("static2", source);
    assertTrue(optimised.program().definitions().size() > count);
    optimised.everywhere().hasNo(Nodes.construction("Cons"));
  }
}
