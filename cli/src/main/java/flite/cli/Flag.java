package flite.cli;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** Every option of the commands, in the order in which help lists them. */
enum Flag {
  OUTPUT("-o", "OUT", "the file to write; - is standard output"),
  AFTER("--after", "PASS", "the last pass to run; a wrong name lists them all"),
  LANGUAGE("--language", "haskell|flite", "the file's language; by default its text decides"),
  FOLDER("-i", "DIR", "another folder of Haskell modules; may be repeated"),
  EXTENSION("-X", "NAME", "a Haskell extension for every module; may be repeated"),
  MACRO("-D", "NAME[=TEXT]", "a macro for Haskell's preprocessor and for C files; may be repeated"),
  INCLUDE_FOLDER("-I", "DIR", "a folder of headers for C files; may be repeated"),
  LIBRARY_FOLDER("-L", "DIR", "a folder of libraries for -l; may be repeated"),
  LIBRARY("-l", "NAME", "a library to link; may be repeated"),
  MAIN_IS("-main-is", "NAME", "the Haskell action to run: f, Module or Module.f"),
  TYPES("--types", "", "print the type of each top-level name"),
  VERBOSE("--verbose", "", "say which language each file is in, and why"),
  MACHINE(
      "--machine",
      "direct|bytecode|template",
      "the fast one (the default), the small one, or the Reduceron's"),
  COLLECTOR(
      "--collector",
      "copying|compacting",
      "copying (the default), or compacting: slower, but holds nearly twice the data"),
  UNOPTIMISED("-O0", "", "skip the optimiser"),
  FOR_SPEED("-O2", "", "optimise for speed (the default)", "-O", "-O1", "-O3"),
  FOR_SIZE("-Os", "", "optimise for size (the default for bytecode)"),
  WORD_SIZE("--word-size", "32|64", "the target's word; an F-lite integer has three bits fewer"),
  HEAP("--heap", "SIZE", "the heap's limit, as in 64K or 2G (default 4G)"),
  STACK("--stack", "SIZE", "the stack's limit (default 1G)"),
  RESULT("--result", "auto|always|never", "whether main's value is shown"),
  STATS("--stats", "", "report memory and time, or instructions on a board, after the run"),
  PROFILE("--profile", "", "list where the time goes, by function, after the run"),
  HEAP_PROFILE("--heap-profile", "OUT.svg", "draw the live heap over the run"),
  BOARD("--board", "NAME|FILE", "a built-in board (see 'flite boards') or a profile file"),
  BY_MODULE("--by-module", "", "also say how much code and data each module has"),
  CC("--cc", "COMMAND", "the C compiler; CC and CFLAGS are honoured"),
  HELP("--help", "", "show this help"),
  VERSION("--version", "", "show the version");

  private final ImmutableList<String> spellings;
  private final String value;
  private final String description;

  Flag(String spelling, String value, String description, String... synonyms) {
    this.spellings = ImmutableList.<String>builder().add(spelling).add(synonyms).build();
    this.value = value;
    this.description = description;
  }

  static Options allOptions() {
    Options options = new Options();
    for (Flag flag : values()) {
      for (String spelling : flag.spellings) {
        Option.Builder option =
            spelling.startsWith("--")
                ? Option.builder(flag == HELP ? "h" : null).longOpt(spelling.substring(2))
                : Option.builder(spelling.substring(1));
        options.addOption(option.hasArg(!flag.value.isEmpty()).get());
      }
    }
    return options;
  }

  /** Returns the flag behind one of {@link #allOptions}. */
  static Flag of(Option option) {
    return spelt(spellingOf(option)).orElseThrow();
  }

  static Optional<Flag> spelt(String word) {
    return Arrays.stream(values()).filter(flag -> flag.spellings.contains(word)).findFirst();
  }

  static String spellingOf(Option option) {
    return option.hasLongOpt() ? "--" + option.getLongOpt() : "-" + option.getOpt();
  }

  boolean takesValue() {
    return !value.isEmpty();
  }

  String spelling() {
    return spellings.get(0);
  }

  /** Returns the usual spelling, then its synonyms. */
  ImmutableList<String> spellings() {
    return spellings;
  }

  /** Returns the spellings with a placeholder for the value, as in {@code --heap SIZE}. */
  String synopsis() {
    return String.join(", ", spellings) + (value.isEmpty() ? "" : " " + value);
  }

  String description() {
    return description;
  }
}
