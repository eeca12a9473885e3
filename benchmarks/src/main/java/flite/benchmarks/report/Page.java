package flite.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.util.Optional;

/**
 * A Markdown page with a place for a run's tables, between the lines {@code <!-- desktop -->} and
 * {@code <!-- /desktop -->}. A board's place bears the board's name.
 */
public record Page(String head, String tail) {
  /** Finds the place for a board, or the desktop, in a file. Errors call the page {@code name}. */
  public static Page split(String name, byte[] bytes, Optional<String> board)
      throws ReportException {
    if (!Utf8.isWellFormed(bytes)) {
      throw new ReportException("'" + name + "' is not UTF-8; save it as that first");
    }
    String text = new String(bytes, UTF_8);
    String target = Results.target(board);
    String opening = "<!-- " + target + " -->";
    String closing = "<!-- /" + target + " -->";
    int end = text.lastIndexOf(closing);
    int start = text.lastIndexOf(opening, end);
    if (start < 0) {
      throw new ReportException(
          "'%s' has no place for the tables; add the lines %s and %s"
              .formatted(name, opening, closing));
    }
    return new Page(text.substring(0, start + opening.length()), text.substring(end));
  }

  /** Returns the whole page, with these results in place of the earlier ones. */
  public String with(Results results) {
    String tables = "\n" + Summary.markdown(results) + "\n";
    return head + (head.contains("\r\n") ? tables.replace("\n", "\r\n") : tables) + tail;
  }
}
