package flite.cli;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import flite.cbackend.host.UserCode.Input;
import flite.cbackend.host.UserCode.Kind;
import flite.core.Trees;
import flite.frontend.diag.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Iterator;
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
  static final Set<Flag> GOALS = EnumSet.of(Flag.UNOPTIMISED, Flag.FOR_SPEED, Flag.FOR_SIZE);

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
      int ours = Math.max(before, endOfSource(operands, before));
      boolean hasMoreDashes =
          ours > before && ours < operands.size() && operands.get(ours).equals("--");
      passed = operands.subList(hasMoreDashes ? ours + 1 : ours, operands.size());
      operands = operands.subList(0, ours);
    }
    ImmutableList<String> sources =
        command.flags().contains(Flag.LIBRARY)
            ? CInputs.sourcesAmong(operands)
            : ImmutableList.copyOf(operands);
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
      checkCount(sources, operands);
    }
    return new Arguments(
        ImmutableListMultimap.copyOf(values),
        sources,
        cInputs(words, operands.stream().filter(each -> !sources.contains(each)).toList()),
        ImmutableList.copyOf(passed),
        Optional.empty());
  }

  /** Returns how many operands there are up to the source, which may have C files before it. */
  private static int endOfSource(List<String> operands, int beforeDashes) {
    int first = Iterables.indexOf(operands, each -> CInputs.of(each).isEmpty());
    boolean isSource =
        first >= 0 && (first < beforeDashes || SourceNames.hasSourceEnding(operands.get(first)));
    return isSource ? first + 1 : 1;
  }

  /** Commons CLI forgets where an option stood among the operands, which matters to a linker. */
  private static ImmutableList<Input> cInputs(List<String> words, List<String> files) {
    ImmutableList.Builder<Input> inputs = ImmutableList.builder();
    Deque<String> awaited = new ArrayDeque<>(files);
    Iterator<String> options =
        separated(words).stream().takeWhile(word -> !word.equals("--")).iterator();
    while (options.hasNext()) {
      String word = options.next();
      if (takesValue(word) && options.hasNext()) {
        String value = options.next();
        if (word.equals(Flag.LIBRARY.spelling())) {
          inputs.add(new Input(Kind.LIBRARY, value));
        }
      } else if (word.equals(awaited.peek())) {
        CInputs.of(awaited.remove()).ifPresent(inputs::add);
      }
    }
    awaited.forEach(file -> CInputs.of(file).ifPresent(inputs::add));
    return inputs.build();
  }

  private static boolean takesValue(String word) {
    return Flag.spelt(word).filter(Flag::takesValue).isPresent();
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

  /**
   * As in GHC and C compilers, the value of an option such as {@code -i} may follow with no space.
   */
  private static List<String> separated(List<String> words) {
    List<String> apart = new ArrayList<>();
    boolean isPastOptions = false;
    for (String word : words) {
      isPastOptions |= word.equals("--");
      boolean isValue = isPastOptions || (!apart.isEmpty() && takesValue(Trees.last(apart)));
      // Commons CLI takes a long option with one dash too, as in -language.
      boolean isLong = Flag.spelt("-" + word.replaceFirst("=.*", "")).isPresent();
      apart.addAll(
          !isValue && !isLong && word.matches("-[iXDILl].+")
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

  private void checkCount(List<String> sources, List<String> operands) {
    if (sources.isEmpty() && !operands.isEmpty()) {
      throw misuse(
          "'%s' needs a source file beside the C files%s"
              .formatted(command.word(), SourceNames.hint(operands.get(0))));
    }
    if (sources.size() < command.operands().least) {
      throw misuse("'" + command.word() + "' needs a source file, or - for standard input");
    }
    if (sources.size() > command.operands().most) {
      throw misuse("unexpected argument '" + sources.get(command.operands().most) + "'");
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
