package flite.cbackend.host;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** Converts between a list of words and a line with a shell's quotes. Nothing is ever expanded. */
public final class ShellWords {
  private static final char UNQUOTED = 0;

  private ShellWords() {}

  /**
   * Splits at white space that is neither quoted nor escaped with a backslash.
   *
   * @throws IllegalArgumentException if a quote is left open
   */
  public static ImmutableList<String> split(String line) {
    ImmutableList.Builder<String> words = ImmutableList.builder();
    StringBuilder word = null;
    char quote = UNQUOTED;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (quote == UNQUOTED && Character.isWhitespace(c)) {
        if (word != null) {
          words.add(word.toString());
          word = null;
        }
        continue;
      }
      if (word == null) {
        word = new StringBuilder();
      }
      if (c == '\\' && i + 1 < line.length() && isEscapable(line.charAt(i + 1), quote)) {
        word.append(line.charAt(++i));
      } else if (quote == UNQUOTED && (c == '"' || c == '\'')) {
        quote = c;
      } else if (c == quote) {
        quote = UNQUOTED;
      } else {
        word.append(c);
      }
    }
    if (quote != UNQUOTED) {
      throw new IllegalArgumentException("a " + quote + " is left open in: " + line);
    }
    return word == null ? words.build() : words.add(word.toString()).build();
  }

  private static boolean isEscapable(char c, char quote) {
    return quote == UNQUOTED || (quote == '"' && "\"\\$`".indexOf(c) >= 0);
  }

  /** Returns a line that a shell would split into these words. */
  public static String join(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : quote(word))
        .collect(joining(" "));
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
