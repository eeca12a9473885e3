package flite.cli;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import flite.cbackend.COptions;
import flite.cbackend.Collector;
import flite.cbackend.Machine;
import flite.cbackend.host.UserCode;
import flite.core.Language;
import flite.core.WordSize;
import flite.driver.Driver;
import flite.fpga.profile.Board;
import flite.frontend.Ending;
import flite.haskell.HaskellOptions;
import flite.haskell.syntax.Extension;
import flite.haskell.types.Wiring;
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
 * @param operands without those that are among {@code cInputs}
 * @param cInputs the C files, objects and libraries, in their order
 * @param passed the arguments for the program that is run
 * @param yorkEnding how the program ends, if the call was in York's form
 */
record Arguments(
    ImmutableListMultimap<Flag, String> values,
    ImmutableList<String> operands,
    ImmutableList<UserCode.Input> cInputs,
    ImmutableList<String> passed,
    Optional<Ending> yorkEnding) {
  private static final Pattern SIZE = Pattern.compile("([0-9]+)([KMG]?)");

  /** What the JVM puts in an argument for bytes that are no text. */
  private static final char UNDECODABLE = 0xFFFD;

  boolean has(Flag flag) {
    return values.containsKey(flag);
  }

  /** Returns the last value that an option was given. */
  Optional<String> value(Flag flag) {
    return values.get(flag).reverse().stream().findFirst();
  }

  Arguments with(ImmutableListMultimap<Flag, String> otherValues) {
    return new Arguments(otherValues, operands, cInputs, passed, yorkEnding);
  }

  String file() {
    return operands.get(0);
  }

  UserCode userCode() {
    return new UserCode(
        cInputs,
        values.get(Flag.INCLUDE_FOLDER),
        values.get(Flag.LIBRARY_FOLDER),
        values.get(Flag.MACRO));
  }

  /**
   * Returns the compiler that the options ask for. It takes the board that has been loaded, since a
   * profile may be a pipe and so read only once.
   */
  Driver driver(Optional<Board> board) {
    Machine machine = machine();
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
            collector(machine, board),
            size(Flag.HEAP),
            size(Flag.STACK),
            has(Flag.STATS),
            has(Flag.HEAP_PROFILE),
            profile(machine, board),
            goal() == Goal.SIZE);
    Optional<Language> language =
        choice(Flag.LANGUAGE, ImmutableMap.of("haskell", Language.HASKELL, "flite", Language.FLITE))
            .or(() -> yorkEnding.map(unused -> Language.FLITE));
    if (machine == Machine.TEMPLATE && language.filter(Language::isTyped).isPresent()) {
      throw Failure.usage(
          "the template machine runs only F-lite, so it cannot go with --language haskell");
    }
    HaskellOptions haskell = haskell();
    return new Driver(
        wordSize,
        ending,
        goal(),
        options,
        language,
        board.map(Arguments::wiringOf).map(haskell::withWiring).orElse(haskell));
  }

  private boolean profile(Machine machine, Optional<Board> board) {
    if (!has(Flag.PROFILE)) {
      return false;
    }
    if (machine == Machine.TEMPLATE) {
      throw Failure.usage(
          "--profile cannot go with the template machine; use --machine direct or bytecode");
    }
    if (board.isPresent() && !board.get().hasClock()) {
      throw Failure.usage(
          "--profile needs a timer, and %s has none; add a 'timer' line to the board's profile"
              .formatted(board.get().name()));
    }
    return true;
  }

  private Machine machine() {
    return choice(
            Flag.MACHINE,
            ImmutableMap.of(
                "direct",
                Machine.DIRECT,
                "bytecode",
                Machine.BYTECODE,
                "template",
                Machine.TEMPLATE))
        .orElse(Machine.DIRECT);
  }

  /** A profile's choice holds only for the machines that offer one, so that it suits them all. */
  private Collector collector(Machine machine, Optional<Board> board) {
    Optional<Collector> chosen =
        choice(
            Flag.COLLECTOR,
            ImmutableMap.of("copying", Collector.COPYING, "compacting", Collector.COMPACTING));
    if (machine != Machine.TEMPLATE) {
      return chosen.or(() -> board.map(Board::collector)).orElse(Collector.COPYING);
    }
    if (chosen.equals(Optional.of(Collector.COMPACTING))) {
      throw Failure.usage(
          "the template machine only copies, so it cannot go with --collector compacting");
    }
    return Collector.COPYING;
  }

  private static Wiring wiringOf(Board board) {
    return new Wiring(
        board.name(), board.portNumbers(), board.interruptNumbers(), board.hasClock());
  }

  private HaskellOptions haskell() {
    ImmutableSet.Builder<Extension> extensions = ImmutableSet.builder();
    for (String name : values.get(Flag.EXTENSION)) {
      if (!Extension.isSupported(name)) {
        throw Failure.usage(
            OptionParser.unknown("or unsupported extension", name, Extension.spellings()));
      }
      Extension.named(name).ifPresent(extensions::add);
    }
    ImmutableMap.Builder<String, String> macros = ImmutableMap.builder();
    for (String each : values.get(Flag.MACRO)) {
      List<String> parts = Splitter.on('=').limit(2).splitToList(each);
      macros.put(parts.get(0), parts.size() == 1 ? "1" : parts.get(1));
    }
    String mainIs = value(Flag.MAIN_IS).orElse(HaskellOptions.DEFAULT.mainIs());
    if (!HaskellOptions.isValidForMain(mainIs)) {
      throw Failure.usage(
          "-main-is takes a name such as start, Game or Game.start, not '" + mainIs + "'");
    }
    ImmutableList<String> folders =
        values.get(Flag.FOLDER).stream()
            .flatMap(Splitter.on(':').omitEmptyStrings()::splitToStream)
            .collect(toImmutableList());
    return new HaskellOptions(folders, extensions.build(), macros.buildKeepingLast(), mainIs);
  }

  /** Returns the name that the program has for itself: that of its file, without the ending. */
  String programName() {
    return file().equals(Source.STANDARD_INPUT)
        ? "a.out"
        : String.valueOf(Path.of(file()).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  Goal goal() {
    if (has(Flag.UNOPTIMISED)) {
      return Goal.NONE;
    }
    boolean isSmallByDefault = machine() == Machine.BYTECODE && !has(Flag.FOR_SPEED);
    return has(Flag.FOR_SIZE) || isSmallByDefault ? Goal.SIZE : Goal.SPEED;
  }

  private <T> Optional<T> choice(Flag flag, ImmutableMap<String, T> choices) {
    String word = value(flag).orElse(null);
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
    String text = value(flag).orElse(null);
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
