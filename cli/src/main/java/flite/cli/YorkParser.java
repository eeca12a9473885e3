package flite.cli;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import flite.frontend.Ending;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a call that starts with no command, as York's {@code flite} would, and gives the command
 * that does the same. Commons CLI cannot: it would take the file after a bare {@code -h} for that
 * option's number.
 */
final class YorkParser {
  /** Letters may be run together. The last may be one that takes a value. */
  private static final Pattern LETTERS = Pattern.compile("-(?=.)([cdsv]*)(?:[hi][0-9]*|(r).*)?");

  record Call(Command command, Arguments arguments) {}

  private YorkParser() {}

  static Call parse(List<String> words) {
    rejectMistakenCommand(words);
    StringBuilder letters = new StringBuilder();
    List<String> files = new ArrayList<>();
    boolean optionsEnded = false;
    for (String word : words) {
      if (optionsEnded || !word.startsWith("-") || word.equals(Source.STANDARD_INPUT)) {
        files.add(word);
      } else if (word.equals("--")) {
        optionsEnded = true;
      } else {
        letters.append(letters(word));
      }
    }
    if (words.equals(List.of("-v"))) {
      throw misuse("no source file given for York's -v; did you mean '--version'?");
    }
    if (files.size() != 1) {
      throw misuse(
          files.isEmpty() ? "no source file given" : "unexpected argument '" + files.get(1) + "'");
    }
    return call(letters.toString(), files.get(0));
  }

  private static void rejectMistakenCommand(List<String> words) {
    String first = words.get(0);
    if (first.matches("\\p{L}[\\p{L}-]*") && !new File(first).isFile()) {
      List<String> known = Arrays.stream(Command.values()).map(Command::word).toList();
      String hint = SourceNames.hint(first);
      throw misuse(
          hint.isEmpty()
              ? OptionParser.unknown("command", first, known)
              : "'" + first + "' is neither a command nor a file" + hint);
    }
    for (String word : words) {
      if (Command.named(word).isPresent() && !new File(word).isFile()) {
        throw misuse("the command comes first: flite " + word + " [OPTION...] FILE");
      }
    }
  }

  private static String letters(String word) {
    Matcher matcher = LETTERS.matcher(word.equals("--compile") ? "-c" : word);
    if (!matcher.matches()) {
      throw misuse(unrecognised(word));
    }
    if (matcher.group(2) != null) {
      throw Failure.usage(
          "-r is not supported: Reduceron templates are not a target of this compiler; -c gives C");
    }
    return matcher.group(1);
  }

  private static String unrecognised(String word) {
    String name = word.replaceFirst("=.*", "");
    if (Flag.spelt(name).isPresent()) {
      return name + " needs a command before it, such as run or c";
    }
    return word.equals("-V")
        ? "unknown option '-V'; did you mean '--version'?"
        : OptionParser.unknown("option", word, List.of("--compile", "--help", "--version"));
  }

  private static Call call(String letters, String file) {
    if (letters.contains("c") && letters.contains("d")) {
      throw misuse("-c and -d cannot be combined");
    }
    if (letters.contains("c")) {
      return call(Command.C, ImmutableListMultimap.of(), file, Ending.YORK_C);
    }
    if (letters.contains("d")) {
      return call(
          Command.DUMP,
          ImmutableListMultimap.of(Flag.AFTER, Commands.FRONT_END),
          file,
          Ending.NEVER);
    }
    Ending ending = letters.contains("v") ? Ending.YORK_VERBOSE : Ending.YORK;
    return call(Command.EVAL, ImmutableListMultimap.of(), file, ending);
  }

  private static Call call(
      Command command, ImmutableListMultimap<Flag, String> values, String file, Ending ending) {
    return new Call(
        command,
        new Arguments(
            values,
            ImmutableList.of(file),
            ImmutableList.of(),
            ImmutableList.of(),
            Optional.of(ending)));
  }

  private static Failure misuse(String message) {
    return Failure.usage(message + "\nTry 'flite --help'.");
  }
}
