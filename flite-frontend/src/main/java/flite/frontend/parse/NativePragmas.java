package flite.frontend.parse;

import com.google.common.collect.ImmutableSet;
import flite.core.Language;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Lexer;
import flite.frontend.source.Span;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the pragmas that mark functions to be compiled to C, in either language.
 *
 * <pre>{-# NATIVE step, (&lt;+>) #-}</pre>
 *
 * To any other compiler these are comments, so what is wrong with one is only a warning.
 */
public final class NativePragmas {
  private static final Pattern OPENING = Pattern.compile("\\{-#\\s*+(?i:NATIVE)(?![\\w'])");
  private static final String CLOSING = "#-}";
  private static final Pattern NAME = Pattern.compile("[^\\s(),]++");

  private NativePragmas() {}

  /**
   * Returns what the pragmas of a file mark. Few files have one, and are lexed again.
   *
   * @param markable the user's functions, by each name that a pragma may give
   * @param library finds any other name among the library's
   */
  public static <T> ImmutableSet<T> marked(
      Log log, Language language, Map<String, T> markable, Function<String, Optional<T>> library) {
    String text = log.source().text();
    Matcher opening = OPENING.matcher(text);
    ImmutableSet.Builder<T> marked = ImmutableSet.builder();
    for (Span comment :
        opening.find() ? Lexer.blockComments(log.source(), language) : List.<Span>of()) {
      if (!opening.region(comment.start(), comment.end()).lookingAt()) {
        continue;
      }
      int end = comment.end() - CLOSING.length();
      List<MatchResult> names =
          text.startsWith(CLOSING, end)
              ? NAME.matcher(text).region(opening.end(), end).results().toList()
              : List.of();
      if (names.isEmpty()) {
        log.report(comment, Problem.BAD_NATIVE_PRAGMA);
      }
      for (MatchResult each : names) {
        String name = Normalizer.normalize(each.group(), Normalizer.Form.NFC);
        Optional<T> found = Optional.ofNullable(markable.get(name)).or(() -> library.apply(name));
        if (found.isPresent()) {
          marked.add(found.get());
        } else {
          log.report(
              log.draft(new Span(each.start(), each.end()), Problem.NOT_MARKABLE, name)
                  .withNearest(name, markable.keySet()));
        }
      }
    }
    return marked.build();
  }
}
