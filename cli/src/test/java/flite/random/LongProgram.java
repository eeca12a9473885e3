package flite.random;

import static java.util.regex.Matcher.quoteReplacement;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a program of a few tables, long enough to be rerolled. They are made of the same parts in
 * different orders, so they share code and must still be told apart.
 */
final class LongProgram {
  /** A table, as the function T. R is a row, N its number, M the next, and L the last of those. */
  private record Layout(String before, String row, String between, String after) {}

  private static final List<String> TABLES = List.of("t0", "t1", "t2");
  static final int ROWS = 400;

  /** Integer expressions, with a % for another, a # for a literal and a ~ for an operator. */
  private static final List<String> BRANCHES =
      List.of(
          "(% - %)",
          "(mix % %)",
          "((% `mod` 100) ~ (% `mod` 100))",
          "(uncurry mix (%, %))",
          "(foldr mix # [%, %])",
          "(if % < # then % else #)",
          "(let y = % in y * y - %)",
          "(let h y = y - % in h % + h #)",
          "(let (p, q) = divMod % 7 in mix p (q + %))",
          "((\\y -> mix y %) %)",
          "((if # < 50 then mix else max) % %)",
          "(case % `mod` 3 of {0 -> %; 1 -> #; _ -> x})",
          "(case (% `mod` 2, #) of {(0, 1) -> #; (1, 2) -> x; _ -> %})");

  private static final List<String> LEAVES =
      List.of(
          "x",
          "#",
          "shared",
          "(x ~ #)",
          "((# ~ x) ~ #)",
          "(mix # x)",
          "(mix x #)",
          "(mix # #)",
          "(negate #)",
          "(abs #)",
          "(sum \"s#\")",
          "(maybe x negate (Just #))",
          "(if # > 99 then error \"e#\" else x)");

  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout("T x = foldr mix 0 [", "R", ", ", "]"),
          new Layout("T x = ", "R", " - ", ""),
          new Layout("T x = ", "R", " `mix` ", ""),
          new Layout("T x = foldr (mix . T_ x) 0 [0 .. L]\n", "T_ x N = R", "\n", "\nT_ x _ = x"),
          new Layout(
              "T x = foldr (mix . T_) 0 [0 .. L] where\n T_ n",
              "| n == N = R",
              " ",
              " | otherwise = x"),
          new Layout("T = T_0\n", "T_N x = T_M (mix x R)", "\n", "\nT_L x = x"),
          new Layout(
              "T x = T_0 9 x\n",
              "T_N n x = if n == 0 then x else T_M (n - 1) (mix (T_N 0 x) R)",
              "\n",
              "\nT_L n x = T_0 n x"),
          new Layout("T x = v0 where {", "vN = mix vM R", "; ", "; vL = 0}"));

  private final Random random;

  private LongProgram(long seed) {
    // Neighbouring seeds would start alike.
    this.random = new Random(new Random(seed).nextLong());
  }

  static String generate(long seed) {
    return new LongProgram(seed).program();
  }

  private String program() {
    List<String> frames =
        Stream.generate(() -> any(BRANCHES)).limit(1 + random.nextInt(2)).toList();
    List<String> parts =
        new ArrayList<>(Stream.generate(this::part).limit(2L * frames.size()).toList());
    Layout usual = any(LAYOUTS);
    StringBuilder text =
        new StringBuilder("mix a b = (a * 31 + b) `mod` 1009\nshared = sum [1 .. 9]\n");
    for (String name : TABLES) {
      Collections.shuffle(parts, random);
      Iterator<String> next = parts.iterator();
      List<String> rows = frames.stream().map(each -> fill(each, "%", next::next)).toList();
      text.append(table(random.nextInt(4) == 0 ? any(LAYOUTS) : usual, rows).replace("T", name));
    }
    return text + "main = print [t x | t <- [" + String.join(", ", TABLES) + "], x <- [2, 5]]\n";
  }

  private String part() {
    return random.nextBoolean() ? any(LEAVES) : fill(any(BRANCHES), "%", () -> any(LEAVES));
  }

  private String table(Layout layout, List<String> rows) {
    return IntStream.range(0, ROWS)
        .mapToObj(
            i ->
                layout
                    .row()
                    .replace("N", "" + i)
                    .replace("M", "" + (i + 1))
                    .replace("R", row(any(rows))))
        .collect(joining(layout.between(), layout.before(), layout.after() + "\n"))
        .replace("L", "" + ROWS);
  }

  private String row(String frame) {
    String numbered = fill(frame, "#", () -> "" + random.nextInt(100));
    return fill(numbered, "~", () -> any(List.of("+", "-", "*")));
  }

  private static String fill(String text, String hole, Supplier<String> filling) {
    return Pattern.compile(hole).matcher(text).replaceAll(found -> quoteReplacement(filling.get()));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
