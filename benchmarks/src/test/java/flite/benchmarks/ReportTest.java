package flite.benchmarks;

import static flite.benchmarks.Reports.number;
import static flite.benchmarks.Reports.unpadded;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.benchmarks.report.Json;
import flite.benchmarks.report.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Reports of stored runs. Each file is of a released format, and must stay readable as it is. */
final class ReportTest {
  private static final Path DESKTOP = Path.of("src/test/resources/format-1.json");
  private static final Path BOARD = Path.of("src/test/resources/format-1-board.json");
  private static final Path WITH_GAPS = Path.of("src/test/resources/format-2.json");
  private static final Path LATER_BOARD = Path.of("src/test/resources/format-2-board.json");

  private static final String BOARD_TABLES =
      """
      microblaze-qemu, emulated; mb-gcc 12 -O2; one run; 2026-12-21.

      | Instructions (millions) | direct | template | direct / template |
      | ----------------------- | -----: | -------: | ----------------: |
      | queens                  |    2.5 |     20.0 |              0.13 |
      | geometric mean          |        |          |              0.13 |

      | Code size (KB) | direct | template | direct / template |
      | -------------- | -----: | -------: | ----------------: |
      | queens         |    8.0 |      4.0 |              2.00 |
      | geometric mean |        |          |              2.00 |
      """;

  @TempDir Path folder;

  @Test
  void tablesGiveMediansSpreadsAndGeometricMeans() {
    assertEquals(
        """
        A processor, 2 cores, Linux; cc 12 -O2; GHC 9.0.2 -O2; median of 3 runs; 2026-12-21.

        | Time (ms)      |   direct |      ghc | direct / ghc |
        | -------------- | -------: | -------: | -----------: |
        | queens         | 100 ±10% | 800 ±25% |         0.13 |
        | a\\|b\\<c>       | 40.0 ±0% | 20.0 ±0% |         2.00 |
        | geometric mean |          |          |         0.50 |

        | Peak memory (MB) | direct | ghc | direct / ghc |
        | ---------------- | -----: | --: | -----------: |
        | queens           |    2.0 | 4.0 |         0.50 |
        | a\\|b\\<c>         |    200 | 100 |         2.00 |
        | geometric mean   |        |     |         1.00 |

        | Code size (KB) | direct | ghc | direct / ghc |
        | -------------- | -----: | --: | -----------: |
        | queens         |   10.0 | 800 |        0.013 |
        | a\\|b\\<c>       |   20.0 | 400 |        0.050 |
        | geometric mean |        |     |        0.025 |
        """,
        Invocation.of("--show", DESKTOP).succeeds().out());
  }

  @Test
  void eachSetHasItsMeansOverTheProgramsWithBothFigures() {
    assertEquals(
        """
        A processor, 2 cores, Linux; cc 12 -O2; GHC 9.0.2 -O2; one run; 2026-12-25.

        Time (ms)|direct|template|ghc-tuned|ghc|direct / ghc|direct / ghc-tuned|template / ghc
        queens|200|1600|400|800|0.25|0.50|2.00
        shapes|400||200|400|1.00|2.00|
        geomean, files|||||0.50|1.00|2.00
        ledger|300||200|600|0.50|1.50|
        geomean, folders|||||0.50|1.50|

        Peak memory (MB)|direct|template|ghc-tuned|its -A|ghc|\
        direct / ghc|direct / ghc-tuned|template / ghc
        queens|2.0|2.0|8.0|4m|4.0|0.50|0.25|0.50
        shapes|4.0||2.0|256k|4.0|1.00|2.00|
        geomean, files||||||0.71|0.71|0.50
        ledger|8.0||64.0|64m|16.0|0.50|0.13|
        geomean, folders||||||0.50|0.13|

        Code size (KB)|direct|template|ghc|direct / ghc|template / ghc
        queens|10.0|8.0|800|0.013|0.010
        shapes|40.0||800|0.050|
        geomean, files||||0.025|0.010
        ledger|200||1000|0.20|
        geomean, folders||||0.20|

        Build time (s)|direct|template|ghc|direct / ghc|template / ghc
        queens|1.0|0.50|2.0|0.50|0.25
        shapes|4.0||2.0|2.00|
        geomean, files||||1.00|0.25
        ledger|6.0||3.0|2.00|
        geomean, folders||||2.00|
        """,
        unpadded(Invocation.of("--show", WITH_GAPS)));
  }

  @Test
  void aRunIsWrittenAsItWasStored() throws Exception {
    assertEquals(Files.readString(WITH_GAPS), Json.write(Invocation.stored(WITH_GAPS)));
  }

  @Test
  void aRunOfFormat1IsWrittenWithNothingLost() throws Exception {
    for (Path file : List.of(DESKTOP, BOARD)) {
      Results results = Invocation.stored(file);
      assertEquals(results, Json.read("written", Json.write(results)));
    }
  }

  @Test
  void aBoardsRunWithoutImagesGivesTheSizeOfItsCode() {
    assertEquals(BOARD_TABLES, Invocation.of("--show", LATER_BOARD).succeeds().out());
  }

  @Test
  void aRunThatWindowsSavedReadsTheSame() throws IOException {
    String text = Files.readString(BOARD).replace("\n", "\r\n");
    Path saved = Files.writeString(folder.resolve("saved.json"), text, UTF_16);
    assertEquals(BOARD_TABLES, Invocation.of("--show", saved).succeeds().out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1    | "format": 3    | format 3, and this version of flite reads formats 1 to 2
          "format": 1    | "format": 2    | "engines" is missing
          "format": 1    | "size": 1      | "format" is missing
          "format": 1,   | "format": 1    | is not JSON at line 3
          "peakBytes"    | "bytes"        | "peakBytes" is missing
          0.11           | "soon"         | "seconds" has the wrong type
          0.11           | -1             | queens on direct has a figure that is not positive
          "ghc"          | "direct"       | a program is measured twice on one engine
          """)
  void aDamagedRunIsRefused(String good, String bad, String message) throws IOException {
    Invocation.of("--show", edited(good, bad)).fails(1, "edited.json", message);
  }

  @Test
  void aComparisonGivesNewOverOldAndNamesWhatItLeftOut() throws IOException {
    Path slower = edited("0.8", "2.4");
    Files.writeString(slower, Files.readString(slower).replace("a|b<c>", "other"));
    String tables = Invocation.of("--compare", DESKTOP, slower).succeeds().out();
    assertTrue(tables.contains("only one run has them: a\\|b\\<c>, other."), tables);
    assertTrue(
        tables.replaceAll(" +", " ").contains("| 100 ±10% | 1.00 | 800 ±25% | 2400 ±25% | 3.00 |"),
        tables);
  }

  @Test
  void formatsAreComparedOnWhatBothHave() {
    String tables = unpadded(Invocation.of("--compare", DESKTOP, WITH_GAPS));
    assertTrue(tables.contains("queens|100 ±10%|200|2.00|800 ±25%|800|1.00\n"), tables);
    assertFalse(tables.contains("Build time"), tables);
    tables = unpadded(Invocation.of("--compare", WITH_GAPS, DESKTOP));
    assertTrue(tables.contains("queens|200|100 ±10%|0.50|800|800 ±25%|1.00\n"), tables);
    tables = unpadded(Invocation.of("--compare", WITH_GAPS, WITH_GAPS));
    assertTrue(tables.endsWith("3.0|3.0|1.00\ngeomean, folders|||1.00||||||1.00\n"), tables);
  }

  @Test
  void runsWithNothingInCommonAreNotCompared() throws IOException {
    Invocation.of("--compare", DESKTOP, BOARD).fails(1, "desktop with one on microblaze-qemu");
    Invocation.of("--compare", DESKTOP, edited("\"program\": \"", "\"program\": \"x"))
        .fails(1, "no program on the same engine");
  }

  @Test
  void barsAreInProportionOnALogarithmicScale() throws Exception {
    Document svg = chart(DESKTOP);
    String eighth = "//text[.='queens']/following-sibling::rect[1]";
    String twice = "//text[.='a|b<c>']/following-sibling::rect[1]";
    assertEquals(3, number(svg, eighth + "/@width div " + twice + "/@width"), 0.01);
    assertEquals(
        number(svg, twice + "/@x"), number(svg, eighth + "/@x + " + eighth + "/@width"), 0.2);
    assertEquals(1, number(svg, "count(//text[.='0.50'])"));
  }

  @Test
  void aChartHasABarForEachRatioAndEachMean() throws Exception {
    Document svg = chart(WITH_GAPS);
    String after = "count(//text[.='%s']/following-sibling::rect)";
    assertEquals(3 + 2 + 3 + 2 + 2, number(svg, after.formatted("queens")));
    assertEquals(3 + 2 + 2, number(svg, after.formatted("geomean, files")));
    assertEquals(2, number(svg, after.formatted("geomean, folders")));
  }

  @Test
  void onlyTheMarkedPartOfAPageChanges() throws IOException {
    String before = "<!-- desktop -->\nkept\n<!-- /desktop -->\n<!-- microblaze-qemu -->\n";
    String after = "<!-- /microblaze-qemu -->\nThe end.\n";
    Path page = Files.writeString(folder.resolve("page.md"), before + "stale\n" + after);
    Invocation.of("--show", BOARD, "--page", page).succeeds();
    assertEquals(before + BOARD_TABLES + "\n" + after, Files.readString(page));
  }

  @Test
  void aHopelessOutputStopsAllOutputs() throws IOException {
    Path page = Files.writeString(folder.resolve("page.md"), "No markers.\n");
    Path chart = folder.resolve("chart.svg");
    Invocation.of("--show", DESKTOP, "--svg", chart, "--page", page).fails(1, "<!-- /desktop -->");
    assertEquals("No markers.\n", Files.readString(page));
    assertFalse(Files.exists(chart));

    Path run = Files.copy(DESKTOP, folder.resolve("run.json"));
    Invocation.of("--show", run, "--svg", run).fails(1, "named by two options");
    assertEquals(Files.readString(DESKTOP), Files.readString(run));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --engines hugs                        | 2 | there is no engine 'hugs'
          --engines ghc,ghc                     | 2 | names 'ghc' twice
          --runs 0                              | 2 | --runs takes a whole number
          --runs 1 --runs 2                     | 2 | --runs is given twice
          --board microblaze-qemu --engines ghc | 2 | ghc cannot build for a board
          --board nowhere --engines ghc-tuned   | 2 | ghc cannot build for a board
          --board microblaze-qemu --docker      | 2 | --board does not go with --docker
          --board nowhere                       | 2 | nowhere
          --compare one.json                    | 2 | takes OLD.json and NEW.json
          --fast                                | 2 | --fast
          qeens                                 | 1 | no program 'qeens'
          --folder src                          | 1 | has no programs
          --folder nowhere                      | 1 | is not a folder
          --show nowhere.json                   | 1 | nowhere.json: no such file
          --json nowhere/run.json               | 1 | its folder is missing
          --engines direct --svg chart.svg      | 1 | two engines or more
          --size-svg chart.svg                  | 1 | needs a run on a board
          """)
  void aMistakeIsFoundBeforeAnyWork(String line, int status, String message) {
    Invocation invocation = Invocation.of((Object[]) line.split(" "));
    invocation.fails(status, message);
    assertTrue(invocation.err().startsWith("benchmarks: error: "), invocation.err());
  }

  private Path edited(String from, String to) throws IOException {
    String text = Files.readString(DESKTOP).replace(from, to);
    return Files.writeString(folder.resolve("edited.json"), text);
  }

  private Document chart(Path run) throws Exception {
    return Reports.chart(run, "--svg", folder);
  }
}
