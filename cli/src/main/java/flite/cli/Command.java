package flite.cli;

import static flite.cli.Flag.AFTER;
import static flite.cli.Flag.BOARD;
import static flite.cli.Flag.CC;
import static flite.cli.Flag.COLLECTOR;
import static flite.cli.Flag.FOR_SIZE;
import static flite.cli.Flag.FOR_SPEED;
import static flite.cli.Flag.HEAP;
import static flite.cli.Flag.HEAP_PROFILE;
import static flite.cli.Flag.MACHINE;
import static flite.cli.Flag.OUTPUT;
import static flite.cli.Flag.RESULT;
import static flite.cli.Flag.STACK;
import static flite.cli.Flag.STATS;
import static flite.cli.Flag.UNOPTIMISED;
import static flite.cli.Flag.WORD_SIZE;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every command, in the order in which help lists them. */
enum Command {
  RUN(
      Operands.PROGRAM,
      "compile a program and run it",
      "flite run queens.hs --heap 64K --stats",
      compilerFlagsAnd(Flag.PROFILE, HEAP_PROFILE, CC)),
  BUILD(
      Operands.ONE_FILE,
      "make an executable or a board's image, by default named after FILE",
      "flite build queens.hs -o queens",
      compilerFlagsAnd(OUTPUT, Flag.PROFILE, CC)),
  C(
      Operands.ONE_FILE,
      "write one self-contained C file, by default to standard output",
      "flite c queens.hs -o queens.c",
      compilerFlagsAnd(OUTPUT)),
  EVAL(
      Operands.PROGRAM,
      "run the interpreter, which needs no C compiler and never optimises",
      "echo 'main = sum [1..100]' | flite eval -",
      sourceFlagsAnd(COLLECTOR, UNOPTIMISED, HEAP, STACK, RESULT)),
  CHECK(
      Operands.FILES,
      "report errors and warnings only",
      "flite check queens.hs primes.hs",
      sourceFlagsAnd(MACHINE, COLLECTOR, Flag.TYPES, Flag.VERBOSE)),
  DUMP(
      Operands.ONE_FILE,
      "print the program after a pass, by default the last, or as bytecode",
      "flite dump queens.hs --after " + Commands.FRONT_END,
      sourceFlagsAnd(AFTER, MACHINE, COLLECTOR, UNOPTIMISED, FOR_SPEED, FOR_SIZE, RESULT)),
  SIZE(
      Operands.ONE_FILE,
      "report code, data, heap and stack against a board's ROM and RAM",
      "flite size queens.hs --board microblaze-64k -Os",
      compilerFlagsAnd(Flag.BY_MODULE, CC)),
  BOARDS(
      Operands.OPTIONAL_NAME,
      "list the built-in boards and their tools, or print one's profile",
      "flite boards microblaze-64k > my.board",
      Set.of()),
  HEADER(
      Operands.OPTIONAL_FILE,
      "print the header for C that embeds a program, with FILE's exports",
      "flite header filter.hs -o flite.h",
      sourceFlagsAnd(OUTPUT));

  /** What a command takes besides options. C files do not count towards the least and the most. */
  enum Operands {
    ONE_FILE("FILE [C-FILE...]", 1, 1),
    PROGRAM("FILE [C-FILE...] [-- ARGUMENT...]", 1, 1),
    FILES("FILE...", 1, Integer.MAX_VALUE),
    OPTIONAL_FILE("[FILE]", 0, 1),
    OPTIONAL_NAME("[NAME]", 0, 1);

    final String synopsis;
    final int least;
    final int most;

    Operands(String synopsis, int least, int most) {
      this.synopsis = synopsis;
      this.least = least;
      this.most = most;
    }
  }

  private final Operands operands;
  private final String summary;
  private final String example;
  private final ImmutableSet<Flag> flags;

  Command(Operands operands, String summary, String example, Set<Flag> flags) {
    this.operands = operands;
    this.summary = summary;
    this.example = example;
    this.flags = Sets.immutableEnumSet(Sets.union(flags, EnumSet.of(Flag.HELP, Flag.VERSION)));
  }

  private static Set<Flag> compilerFlagsAnd(Flag... others) {
    Set<Flag> flags =
        sourceFlagsAnd(
            MACHINE, COLLECTOR, UNOPTIMISED, FOR_SPEED, FOR_SIZE, HEAP, STACK, RESULT, STATS);
    flags.addAll(List.of(others));
    return flags;
  }

  private static Set<Flag> sourceFlagsAnd(Flag... others) {
    Set<Flag> flags =
        EnumSet.of(
            Flag.LANGUAGE, Flag.FOLDER, Flag.EXTENSION, Flag.MACRO, Flag.MAIN_IS, WORD_SIZE, BOARD);
    flags.addAll(List.of(Flag.INCLUDE_FOLDER, Flag.LIBRARY_FOLDER, Flag.LIBRARY));
    flags.addAll(List.of(others));
    return flags;
  }

  static Optional<Command> named(String word) {
    return Arrays.stream(values()).filter(command -> command.word().equals(word)).findFirst();
  }

  /** Returns the exit code. */
  int perform(Arguments arguments, Console console) {
    return switch (this) {
      case RUN -> Builds.of(arguments, console, BoardTarget::running).run();
      case BUILD -> Builds.of(arguments, console, BoardTarget::hardware).build();
      case C -> new Commands(arguments, console).c();
      case EVAL -> new Commands(arguments, console).eval();
      case CHECK -> new Commands(arguments, console).check();
      case DUMP -> new Commands(arguments, console).dump();
      case SIZE -> new BoardCommands(arguments, console).size();
      case BOARDS -> new BoardCommands(arguments, console).boards();
      case HEADER -> new Commands(arguments, console).header();
    };
  }

  String word() {
    return Ascii.toLowerCase(name());
  }

  Operands operands() {
    return operands;
  }

  String summary() {
    return summary;
  }

  String example() {
    return example;
  }

  ImmutableSet<Flag> flags() {
    return flags;
  }
}
