package flite.benchmarks.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A Markdown table with a row for each program, padded so that it also reads in a terminal. */
final class Table {
  private static final int RULE = 1;
  private static final int NARROWEST = 3;

  private final List<String> programs;
  private final List<List<String>> columns = new ArrayList<>();
  private boolean hasMeans;

  Table(String heading, List<String> programs) {
    this.programs = programs;
    add(heading, program -> program, "geometric mean");
  }

  void addColumn(String heading, UnaryOperator<String> cell) {
    add(heading, cell, "");
  }

  void addColumn(String heading, UnaryOperator<String> cell, double mean) {
    add(heading, cell, Figures.ratio(mean));
    hasMeans = true;
  }

  private void add(String heading, UnaryOperator<String> cell, String footer) {
    List<String> cells = new ArrayList<>(List.of(heading));
    programs.stream().map(cell).forEach(cells::add);
    cells.add(footer);
    cells.replaceAll(Table::escape);

    int width = Math.max(NARROWEST, cells.stream().mapToInt(String::length).max().orElseThrow());
    boolean first = columns.isEmpty();
    cells.replaceAll(
        text -> first ? Strings.padEnd(text, width, ' ') : Strings.padStart(text, width, ' '));
    cells.add(RULE, "-".repeat(width - 1) + (first ? "-" : ":"));
    columns.add(cells);
  }

  /** Keeps a name from being read as Markdown. */
  static String escape(String text) {
    return text.replaceAll("[\\\\|*_`<\\[&]", "\\\\$0").replaceAll("\\p{Cntrl}", " ");
  }

  String markdown() {
    int rows = columns.get(0).size() - (hasMeans ? 0 : 1);
    return IntStream.range(0, rows).mapToObj(this::row).collect(joining());
  }

  private String row(int index) {
    return columns.stream().map(cells -> cells.get(index)).collect(joining(" | ", "| ", " |\n"));
  }
}
