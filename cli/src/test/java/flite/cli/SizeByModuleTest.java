package flite.cli;

import static flite.cli.InProcess.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
final class SizeByModuleTest {
  private static final String MAIN =
      """
      import qualified Data.Map as Map
      import Steps
      import Words
      foreign import ccall unsafe "sample" sample :: Int -> Int
      main :: IO ()
      main = do
        mapM_ putStrLn [greeting, greeting]
        print $! Map.size (Map.fromList [(n, ()) | n <- [0 .. steps (sample 27) 0]])
      """;

  /** Its code is one plain C function, whose symbol tells the size. */
  private static final String STEPS =
      """
      module Steps where
      {-# NOINLINE steps #-}
      steps :: Int -> Int -> Int
      steps n count
        | n == 1 = count
        | even n = steps (n `quot` 2) (count + 1)
        | n > 1000 = steps (n - 7) (count * 3 + n)
        | otherwise = steps (3 * n + 1) (count + 1)
      """;

  /** Ten cells of two words. */
  private static final String WORDS =
      """
      module Words where
      {-# NOINLINE greeting #-}
      greeting :: String
      greeting = "0123456789"
      """;

  private static final String DRIVER =
      "volatile char samples[1000] = {1}; int sample(int n) { return samples[n] + n; }";
  private static final Pattern ROW =
      Pattern.compile("(?m)^(.*?) +(\\d+)(?: +(\\d+))? +(\\d+) +\\d+$");

  /** Only a board with a ROM has constants apart. */
  private record Row(long code, long constant, long data) {
    Row plus(Row other) {
      return new Row(code + other.code, constant + other.constant, data + other.data);
    }

    long total() {
      return code + constant + data;
    }
  }

  @TempDir Path folder;

  @Test
  void eachOwnerHasItsOwnBytes() throws Exception {
    onTheOtherCoresToo("sifive-e", true);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"microblaze-64k, false", "mps2-an385, true"})
  void onTheOtherCoresToo(String name, boolean hasRom) throws Exception {
    Files.writeString(folder.resolve("Steps.hs"), STEPS);
    Files.writeString(folder.resolve("Words.hs"), WORDS);
    String main = Files.writeString(folder.resolve("Main.hs"), MAIN).toString();
    String c = Files.writeString(folder.resolve("my driver.c"), DRIVER).toString();
    String image = folder.resolve("image.elf").toString();
    BoardSetup board = new BoardSetup(name);
    Outcome size = board.call("", List.of("size", "--by-module", "-Os", main, c));
    assertEquals(0, size.status(), size.err());
    assertEquals(0, board.call("", List.of("build", "-Os", main, c, "-o", image)).status());

    Map<String, Row> rows = rowsThatAddUp(size.out(), size.out());
    assertEquals(new Row(bytesOf("native\\d+_Steps_steps", image), 0, 0), rows.get("Steps"));
    assertEquals(hasRom ? new Row(0, 80, 0) : new Row(0, 0, 80), rows.get("Words"));
    assertEquals(new Row(bytesOf("sample", image), hasRom ? 1000 : 0, 1000), rows.get(c));
    assertTrue(
        rows.keySet()
            .containsAll(
                Set.of("Main", "Data.Map", "(runtime)", "(tables)", "(start-up, drivers)")),
        size.out());
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("flite.testing.Target#copying")
  void fliteHasAProgramAndAPreludeEvenIfItDoesNotFit(Target target) {
    Outcome size =
        new BoardSetup("microblaze-64k")
            .on(
                "f n = if n < 2 then 1 else n * f (n - 1); main = show (f (ld32 1 id))",
                "size",
                target.options("--by-module", "--language=flite", "--heap=1M"));
    assertEquals(4, size.status(), size.err());
    assertContains("does not fit", size.err());
    assertTrue(
        rowsThatAddUp(size.out(), size.err())
            .keySet()
            .containsAll(Set.of("program", "prelude", "(runtime)", "(libgcc)")),
        size.out());
  }

  private static Map<String, Row> rowsThatAddUp(String table, String totals) {
    Map<String, Row> rows = new LinkedHashMap<>();
    ROW.matcher(table)
        .results()
        .forEach(
            row ->
                rows.put(
                    row.group(1),
                    new Row(number(row.group(2)), number(row.group(3)), number(row.group(4)))));
    Row all =
        new Row(
            BoardSetup.figure("code", totals),
            totals.contains("\nROM") ? BoardSetup.figure("constant", totals) : 0,
            BoardSetup.figure("data", totals));
    assertEquals(all, rows.remove("all"));
    assertEquals(all, rows.values().stream().reduce(Row::plus).orElseThrow());
    assertTrue(rows.getOrDefault("(alignment)", new Row(0, 0, 0)).total() < 64, table);
    List<Long> sizes = rows.values().stream().map(Row::total).toList();
    assertTrue(Comparators.isInOrder(sizes, Comparator.reverseOrder()), table);
    return rows;
  }

  private static long number(@Nullable String digits) {
    return digits == null ? 0 : Long.parseLong(digits);
  }

  private static long bytesOf(String function, String image) throws Exception {
    String readelf = Tools.require("readelf").toString();
    String symbols = Outcome.of(new ProcessBuilder(readelf, "-sW", image), "").out();
    return Pattern.compile("(?m)(\\d+) FUNC .* " + function + "(\\..*)?$")
        .matcher(symbols)
        .results()
        .map(symbol -> Long.valueOf(symbol.group(1)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(symbols));
  }
}
