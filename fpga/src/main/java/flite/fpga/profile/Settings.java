package flite.fpga.profile;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import flite.frontend.diag.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The {@code key = value} lines of a profile, and the mistakes found in them. A reader takes each
 * setting that it knows, and carries on after a mistake so that one run reports them all.
 */
final class Settings {
  private static final CharMatcher SPACE = CharMatcher.whitespace();
  private static final int MOST_MISTAKES = 10;
  private static final int LONGEST_QUOTE = 120;

  private record Setting(int line, Phrase value) {}

  private final String file;
  private final ImmutableList<String> lines;
  private final Map<String, Setting> settings = new LinkedHashMap<>();
  private final List<String> known = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();
  private final SortedMap<Integer, String> mistakes = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();

  Settings(String file, String text) {
    this.file = file;
    this.lines = ImmutableList.copyOf(text.lines().iterator());
    for (int line = 1; line <= lines.size(); line++) {
      String content = SPACE.trimFrom(Phrase.withoutComment(lines.get(line - 1)));
      int equals = content.indexOf('=');
      if (equals > 0) {
        add(line, content.substring(0, equals), content.substring(equals + 1));
      } else if (!content.isEmpty()) {
        mistakes.put(line, "expected 'name = value', or a comment after '#'");
      }
    }
  }

  private void add(int line, String spelling, String value) {
    String key =
        SPACE.trimAndCollapseFrom(Phrase.of(spelling).text(), ' ').toLowerCase(Locale.ROOT);
    Setting setting = new Setting(line, Phrase.of(value));
    Setting earlier = settings.putIfAbsent(key, setting);
    if (earlier != null) {
      mistakes.put(line, "'%s' is already set on line %s".formatted(key, earlier.line()));
    }
  }

  boolean has(String key) {
    return settings.containsKey(key);
  }

  boolean isQuoted(String key) {
    Setting setting = settings.get(key);
    return setting != null && setting.value().isQuoted();
  }

  /**
   * Returns a setting's value, unless it is absent or wrong.
   *
   * @param parser throws an {@link IllegalArgumentException} that says what is wrong
   */
  <T> Optional<T> optional(String key, Function<String, T> parser) {
    return phrase(key, value -> parser.apply(value.text()));
  }

  /** Like {@link #optional}, for a setting whose meaning depends on its quotes. */
  <T> Optional<T> phrase(String key, Function<Phrase, T> parser) {
    known.add(key);
    try {
      return Optional.ofNullable(settings.get(key)).map(setting -> parser.apply(setting.value()));
    } catch (IllegalArgumentException e) {
      reject(key, "%s: %s".formatted(key, e.getMessage()));
      return Optional.empty();
    }
  }

  <T> Optional<T> required(String key, Function<String, T> parser) {
    if (!has(key)) {
      missing.add(key);
    }
    return optional(key, parser);
  }

  boolean isFormatOne() {
    Setting format = settings.get("format");
    return format != null && format.value().text().equals("1");
  }

  /** Like {@link #optional}, for a setting that format 1 lacks. */
  <T> Optional<T> newer(String key, Function<String, T> parser) {
    return optional(
        key,
        text -> {
          needFormatTwo("this setting");
          return parser.apply(text);
        });
  }

  /** For a parser to call, if it has met a value that format 1 lacks. */
  void needFormatTwo(String what) {
    if (isFormatOne()) {
      throw new IllegalArgumentException(
          what + " needs 'format = 2'; change that line, and the others can stay as they are");
    }
  }

  /** Returns the names in the keys of the form {@code word NAME}, in the file's order. */
  ImmutableList<String> family(String word, String thing, String example) {
    ImmutableList.Builder<String> names = ImmutableList.builder();
    for (String key : settings.keySet()) {
      if (key.equals(word) || key.startsWith(word + " ")) {
        String name = key.substring(word.length()).strip();
        if (name.matches("[\\p{L}\\p{N}_.-]+")) {
          names.add(name);
        } else {
          reject(
              key,
              "%s needs a name of one word, as in '%s %s = ...'".formatted(thing, word, example));
        }
      }
    }
    return names.build();
  }

  /** Rejects those of these settings that are there. The cause follows the setting's name. */
  void forbid(String cause, String... keys) {
    for (String key : keys) {
      known.add(key);
      if (has(key)) {
        reject(key, key + " " + cause);
      }
    }
  }

  /** Records a mistake at a setting's line, or at the end if the setting is left to its default. */
  void reject(String key, String cause) {
    mistakes.putIfAbsent(lineOf(key), cause);
  }

  /** Records that a setting is valid, but perhaps not what its writer meant. */
  void warn(String key, String cause) {
    warnings.add(report(lineOf(key), "warning: " + cause));
  }

  ImmutableList<String> warnings() {
    return ImmutableList.copyOf(warnings);
  }

  private int lineOf(String key) {
    Setting setting = settings.get(key);
    return setting == null ? lines.size() + 1 : setting.line();
  }

  /** Takes the settings that start like this as known, without reading them. */
  void overlook(String prefix) {
    settings.keySet().stream().filter(key -> key.startsWith(prefix)).forEach(known::add);
  }

  /** Rejects each setting that nothing has asked for. */
  void rejectUnknown(String kindOfBoard) {
    for (String key : settings.keySet()) {
      if (!known.contains(key)) {
        reject(
            key,
            "'%s' is not a setting of a %s board%s"
                .formatted(quotable(key), kindOfBoard, suggestion(key, known)));
      }
    }
  }

  private static String suggestion(String key, Collection<String> candidates) {
    return Spelling.closest(key, candidates).map("; did you mean '%s'?"::formatted).orElse("");
  }

  /** Throws if anything has been found wrong or missing so far. */
  void check() {
    List<String> reports = new ArrayList<>();
    mistakes.forEach((line, cause) -> reports.add(report(line, "error: " + cause)));
    missing.forEach(
        key -> reports.add(report(lines.size() + 1, "error: '" + key + "' is not set")));
    if (!reports.isEmpty()) {
      throw new ProfileException(reports.stream().limit(MOST_MISTAKES).collect(joining("\n")));
    }
  }

  private String report(int line, String cause) {
    return line > lines.size()
        ? "%s: %s".formatted(file, cause)
        : "%s:%s: %s\n  %s | %s".formatted(file, line, cause, line, quotable(lines.get(line - 1)));
  }

  /** Returns text from the file in a form that is safe and short enough to show. */
  static String quotable(String text) {
    String visible = text.replaceAll("\\p{Cc}", " ");
    return visible.length() > LONGEST_QUOTE ? visible.substring(0, LONGEST_QUOTE) + "..." : visible;
  }
}
