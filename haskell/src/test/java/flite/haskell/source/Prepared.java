package flite.haskell.source;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A text after preparation, with the questions that tests ask about it. */
record Prepared(Log log) {
  static Prepared plain(String text) {
    return of(text, false, false, Map.of());
  }

  static Prepared literate(String text) {
    return of(text, true, false, Map.of());
  }

  static Prepared cpp(String text) {
    return of(text, false, true, Map.of());
  }

  static Prepared of(String text, boolean isLiterate, boolean usesCpp, Map<String, String> files) {
    Preparation.Includes includes =
        (name, from) -> Optional.ofNullable(files.get(name)).map(s -> new SourceFile(name, s));
    var settings = new Preparation.Settings(usesCpp, ImmutableMap.of("GIVEN(x)", "x+1"), includes);
    return new Prepared(Preparation.prepare(new SourceFile("M.hs", text), isLiterate, settings));
  }

  /** Returns the lines that are not empty, or else the diagnostics. */
  String text() {
    return log.hasErrors()
        ? log.diagnostics().toString()
        : log.source().text().lines().filter(line -> !line.isEmpty()).collect(joining("\n"));
  }

  /** Returns each diagnostic as its problem, line and column. */
  List<String> problems() {
    return log.diagnostics().stream()
        .map(found -> found.problem() + " " + found.line() + ":" + found.column())
        .toList();
  }

  Span span(String word) {
    int start = log.source().text().indexOf(word);
    return new Span(start, start + word.length());
  }

  /** Returns an error about the first occurrence of a word in the prepared text. */
  Diagnostic errorAt(String word) {
    return log.draft(span(word), Problem.UNDEFINED, word);
  }

  String placeOf(String word) {
    Diagnostic error = errorAt(word);
    return error.file() + ":" + error.line() + ":" + error.column();
  }
}
