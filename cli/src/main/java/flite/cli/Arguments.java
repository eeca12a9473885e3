package flite.cli;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.cbackend.COptions;
import flite.cbackend.Machine;
import flite.core.WordSize;
import flite.driver.Driver;
import flite.frontend.Ending;
import flite.supercombinator.Pipeline.Goal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a command line means. Asking for an option whose value is wrong is a usage failure.
 *
 * @param values the options that were given; the value of one that takes none is empty
 * @param yorkEnding how the program ends, if the call was in York's form
 */
record Arguments(
    ImmutableMap<Flag, String> values,
    ImmutableList<String> operands,
    Optional<Ending> yorkEnding) {
  private static final Pattern SIZE = Pattern.compile("([0-9]+)([KMG]?)");

  /** What the JVM puts in an argument for bytes that are no text. */
  private static final char UNDECODABLE = 0xFFFD;

  boolean has(Flag flag) {
    return values.containsKey(flag);
  }

  Optional<String> value(Flag flag) {
    return Optional.ofNullable(values.get(flag));
  }

  String file() {
    return operands.get(0);
  }

  /** Returns the compiler that the options ask for. */
  Driver driver() {
    Machine machine =
        choice(
                Flag.MACHINE,
                ImmutableMap.of("direct", Machine.DIRECT, "template", Machine.TEMPLATE))
            .orElse(Machine.DIRECT);
    WordSize wordSize =
        choice(Flag.WORD_SIZE, ImmutableMap.of("32", WordSize.BITS_32, "64", WordSize.BITS_64))
            .orElse(has(Flag.BOARD) ? WordSize.BITS_32 : WordSize.EITHER);
    if (has(Flag.BOARD) && wordSize != WordSize.BITS_32) {
      throw Failure.usage("a board has 32-bit words, so --board cannot go with --word-size 64");
    }
    Ending ending =
        choice(
                Flag.RESULT,
                ImmutableMap.of(
                    "auto", Ending.AUTO, "always", Ending.ALWAYS, "never", Ending.NEVER))
            .orElse(yorkEnding.orElse(Ending.AUTO));
    COptions options =
        new COptions(
            machine,
            size(Flag.HEAP),
            size(Flag.STACK),
            has(Flag.STATS),
            has(Flag.HEAP_PROFILE),
            has(Flag.FOR_SIZE));
    return new Driver(wordSize, ending, goal(), options);
  }

  Goal goal() {
    if (has(Flag.UNOPTIMISED)) {
      return Goal.NONE;
    }
    return has(Flag.FOR_SIZE) ? Goal.SIZE : Goal.SPEED;
  }

  private <T> Optional<T> choice(Flag flag, ImmutableMap<String, T> choices) {
    String word = values.get(flag);
    if (word != null && !choices.containsKey(word)) {
      List<String> words = choices.keySet().asList();
      String allButLast = String.join(", ", words.subList(0, words.size() - 1));
      throw Failure.usage(
          "%s takes %s or %s, not '%s'"
              .formatted(flag.spelling(), allButLast, words.get(words.size() - 1), word));
    }
    return value(flag).map(choices::get);
  }

  private OptionalLong size(Flag flag) {
    String text = values.get(flag);
    return text == null ? OptionalLong.empty() : OptionalLong.of(size(flag.spelling(), text));
  }

  /** Returns the file that an argument names, unless the JVM has lost part of the name. */
  static Path path(String name) {
    if (name.indexOf(UNDECODABLE) >= 0) {
      throw new Failure(
          ExitCode.INPUT,
          "the name '" + name + "' is not UTF-8; choose another, or use - and a redirection");
    }
    return Path.of(name);
  }

  /** Reads a number of bytes, as built programs do. {@code origin} says where it was written. */
  static long size(String origin, String text) {
    Matcher size = SIZE.matcher(Ascii.toUpperCase(text));
    if (!size.matches() || size.group(1).matches("0+")) {
      throw Failure.usage(origin + " takes a size such as 64K, 500M or 2G, not '" + text + "'");
    }
    int power = List.of("", "K", "M", "G").indexOf(size.group(2));
    try {
      return Math.multiplyExact(Long.parseLong(size.group(1)), 1L << (10 * power));
    } catch (ArithmeticException | NumberFormatException e) {
      throw Failure.usage(origin + " of " + text + " is too large");
    }
  }
}
