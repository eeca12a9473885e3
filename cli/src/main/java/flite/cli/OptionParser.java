package flite.cli;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import flite.core.Trees;
import flite.frontend.diag.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** Reads the words that follow a command. Of two options that disagree, the later one counts. */
final class OptionParser {
  private static final Set<Flag> GOALS =
      EnumSet.of(Flag.UNOPTIMISED, Flag.FOR_SPEED, Flag.FOR_SIZE);

  /** What the spelling of every goal starts with. */
  private static final String LEVEL = "-O";

  private final Command command;

  private OptionParser(Command command) {
    this.command = command;
  }

  static Arguments parse(Command command, List<String> words) {
    return new OptionParser(command).parse(words);
  }

  /**
   * The first {@code --} ends the options. If the file has been named by then, or else once it has,
   * the rest is the program's.
   */
  private Arguments parse(List<String> words) {
    CommandLine line = split(words);
    List<String> operands = line.getArgList();
    List<String> passed = List.of();
    int dashes = words.indexOf("--");
    if (command.operands() == Command.Operands.PROGRAM && dashes >= 0 && operands.size() > 1) {
      int before = operands.size() - (words.size() - dashes - 1);
      int skipped = before == 0 && operands.get(1).equals("--") ? 2 : Math.max(1, before);
      passed = operands.subList(skipped, operands.size());
      operands = operands.subList(0, Math.max(1, before));
    }
    ListMultimap<Flag, String> values = ArrayListMultimap.create();
    for (Option option : line.getOptions()) {
      Flag flag = Flag.of(option);
      if (!command.flags().contains(flag)) {
        throw misuse("'%s' does not take %s".formatted(command.word(), Flag.spellingOf(option)));
      }
      if (option.hasArg() && option.getValue().isBlank()) {
        throw needsValue(flag);
      }
      if (GOALS.contains(flag)) {
        values.keySet().removeAll(GOALS);
      }
      values.put(flag, option.getValue(""));
    }
    if (!values.containsKey(Flag.HELP) && !values.containsKey(Flag.VERSION)) {
      checkCount(operands);
    }
    return new Arguments(
        ImmutableListMultimap.copyOf(values),
        ImmutableList.copyOf(operands),
        ImmutableList.copyOf(passed),
        Optional.empty());
  }

  private CommandLine split(List<String> words) {
    try {
      return DefaultParser.builder()
          .setAllowPartialMatching(false)
          .setStripLeadingAndTrailingQuotes(false)
          .get()
          .parse(Flag.allOptions(), separated(words).toArray(String[]::new));
    } catch (UnrecognizedOptionException e) {
      throw misuse(unrecognised(e.getOption()));
    } catch (MissingArgumentException e) {
      throw needsValue(Flag.of(e.getOption()));
    } catch (ParseException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
  }

  /** As in GHC, the value of {@code -i}, {@code -X} or {@code -D} may follow with no space. */
  private static List<String> separated(List<String> words) {
    List<String> apart = new ArrayList<>();
    boolean isPastOptions = false;
    for (String word : words) {
      isPastOptions |= word.equals("--");
      boolean isValue =
          isPastOptions
              || (!apart.isEmpty()
                  && Flag.spelt(Trees.last(apart)).filter(Flag::takesValue).isPresent());
      apart.addAll(
          !isValue && word.matches("-[iXD].+")
              ? List.of(word.substring(0, 2), word.substring(2))
              : List.of(word));
    }
    return apart;
  }

  private String unrecognised(String word) {
    List<String> known = command.flags().stream().flatMap(f -> f.spellings().stream()).toList();
    if (word.startsWith(LEVEL)) {
      // The nearest spelling may well mean the opposite: -O4 is one slip from -O0.
      List<String> levels = known.stream().filter(each -> each.startsWith(LEVEL)).sorted().toList();
      return "'%s' does not take %s".formatted(command.word(), word)
          + (levels.isEmpty() ? "" : "; it takes " + String.join(", ", levels));
    }
    String name = word.replaceFirst("=.*", "");
    // Any option of one letter is one slip from any other.
    List<String> words = known.stream().filter(each -> each.length() > 2).toList();
    return known.contains(name) ? name + " takes no value" : unknown("option", name, words);
  }

  private void checkCount(List<String> operands) {
    if (operands.size() < command.operands().least) {
      throw misuse("'" + command.word() + "' needs a source file, or - for standard input");
    }
    if (operands.size() > command.operands().most) {
      throw misuse("unexpected argument '" + operands.get(command.operands().most) + "'");
    }
  }

  /** Returns the complaint about a word, with the known one that it is closest to, if any. */
  static String unknown(String kind, String word, List<String> known) {
    return "unknown %s '%s'".formatted(kind, word)
        + Spelling.closest(word, known).map(near -> "; did you mean '" + near + "'?").orElse("");
  }

  private Failure needsValue(Flag flag) {
    return misuse(flag.spelling() + " needs a value: " + flag.synopsis());
  }

  private Failure misuse(String message) {
    return Failure.usage(message + "\nTry 'flite " + command.word() + " --help'.");
  }
}
