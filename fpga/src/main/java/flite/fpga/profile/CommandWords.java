package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.SearchPath;
import flite.cbackend.host.ShellWords;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Splits the commands and flags in a profile into words.
 *
 * <p>Quotes around all of such a value have two readings. A shell's make one word of {@code "-I/my
 * files"}, and format 1 promises that. TOML's merely enclose {@code "-g -O1"}. So the shell's
 * reading holds wherever one word could work.
 */
final class CommandWords {
  /** The start of a path, or of a flag that ends in a path or in other free text. */
  private static final Pattern MAY_HOLD_SPACES =
      Pattern.compile(
          "[^-\"']|-D|-[BILTl]\\S|-(i|\\S*=)\\S*/|-W[alp],|--?(sysroot|specs|f\\S*-map)=");

  private CommandWords() {}

  static ImmutableList<String> command(Phrase value) {
    if (!value.isQuoted()) {
      return CCompiler.words(unlessList(value));
    }
    String first = value.text().replaceFirst("(?s)\\s.*", "");
    boolean startsLongerPath =
        first.matches("[^\"']*[/\\\\].*") && SearchPath.find(first).isEmpty();
    return startsLongerPath ? oneWord(value) : CCompiler.words(value.text());
  }

  /** Returns a loader's command. That has an image in it, so it is never just one word. */
  static ImmutableList<String> loader(String text) {
    ImmutableList<String> words = ShellWords.split(unlessList(new Phrase(text, text)));
    if (words.size() < 2
        || Stream.of(ImageFormat.values())
            .map(ImageFormat::placeholder)
            .noneMatch(text::contains)) {
      throw Values.expected("a command with {elf}, {bin}, {hex} or {mem} for the image", text);
    }
    return words;
  }

  /**
   * Returns the flags in a value.
   *
   * @param isLikeToml whether the profile has quotes that no shell explains, which settles that
   *     these are TOML's too
   */
  static ImmutableList<String> flags(Phrase value, boolean isLikeToml) {
    boolean isOneFlag =
        !isLikeToml
            && value.hasStraightQuotes()
            && MAY_HOLD_SPACES.matcher(value.text()).lookingAt();
    return isOneFlag ? oneWord(value) : ShellWords.split(unlessList(value));
  }

  private static ImmutableList<String> oneWord(Phrase value) {
    return value.hasStraightQuotes()
        ? ShellWords.split(value.written())
        : ImmutableList.of(value.text());
  }

  private static String unlessList(Phrase value) {
    if (value.written().startsWith("[") && value.written().endsWith("]")) {
      throw new IllegalArgumentException("expected words with spaces between, not a list in [ ]");
    }
    return value.text();
  }
}
