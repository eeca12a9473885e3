package flite.benchmarks.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A Markdown table with a row for each program and for each set's mean, padded so that it also
 * reads in a terminal. A figure that is absent leaves its cell empty.
 */
final class Table {
  private static final int RULE = 1;
  private static final int NARROWEST = 3;

  private record Column(
      String heading,
      Function<String, Optional<String>> cell,
      Function<ProgramSet, Optional<String>> mean) {}

  private final List<ProgramSet> sets;
  private final List<Column> columns = new ArrayList<>();
  private boolean hasMeans;

  Table(String heading, List<ProgramSet> sets) {
    this.sets = sets;
    columns.add(new Column(heading, Optional::of, set -> Optional.of(set.meanTitle())));
  }

  void addColumn(String heading, Function<String, Optional<String>> cell) {
    columns.add(new Column(heading, cell, set -> Optional.empty()));
  }

  void addRatios(String heading, Function<String, Optional<Double>> ratio) {
    columns.add(
        new Column(
            heading,
            program -> ratio.apply(program).map(Figures::ratio),
            set -> set.mean(ratio).map(Figures::ratio)));
    hasMeans = true;
  }

  /** Adds a column of figures whose means are those of a ratio that has no column of its own. */
  void addColumn(
      String heading,
      Function<String, Optional<String>> cell,
      Function<String, Optional<Double>> ratio) {
    columns.add(
        new Column(heading, cell, set -> set.mean(ratio).map(mean -> "×" + Figures.ratio(mean))));
    hasMeans = true;
  }

  private List<String> cells(int index) {
    Column column = columns.get(index);
    List<String> cells = new ArrayList<>(List.of(column.heading()));
    for (ProgramSet set : sets) {
      set.programs().forEach(program -> cells.add(column.cell().apply(program).orElse("")));
      if (hasMeans) {
        cells.add(column.mean().apply(set).orElse(""));
      }
    }
    cells.replaceAll(Table::escape);

    int width = Math.max(NARROWEST, cells.stream().mapToInt(String::length).max().orElseThrow());
    boolean first = index == 0;
    cells.replaceAll(
        text -> first ? Strings.padEnd(text, width, ' ') : Strings.padStart(text, width, ' '));
    cells.add(RULE, "-".repeat(width - 1) + (first ? "-" : ":"));
    return cells;
  }

  /** Keeps a name from being read as Markdown. */
  static String escape(String text) {
    return text.replaceAll("[\\\\|*_`<\\[&]", "\\\\$0").replaceAll("\\p{Cntrl}", " ");
  }

  String markdown() {
    List<List<String>> cells = IntStream.range(0, columns.size()).mapToObj(this::cells).toList();
    return IntStream.range(0, cells.get(0).size()).mapToObj(i -> row(cells, i)).collect(joining());
  }

  private static String row(List<List<String>> columns, int index) {
    return columns.stream().map(cells -> cells.get(index)).collect(joining(" | ", "| ", " |\n"));
  }
}
