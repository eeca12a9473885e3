package flite.cli;

import java.util.Arrays;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** Every option of the commands, in the order in which help lists them. */
enum Flag {
  OUTPUT("-o", "OUT", "the file to write; - is standard output"),
  AFTER("--after", "PASS", "the last pass to run; a wrong name lists them all"),
  MACHINE("--machine", "direct|template", "direct (the default) is fast, template is small"),
  UNOPTIMISED("-O0", "", "skip the optimiser"),
  FOR_SPEED("-O2", "", "optimise for speed (the default)"),
  FOR_SIZE("-Os", "", "optimise for size"),
  WORD_SIZE("--word-size", "32|64", "integers of 29 or of 61 bits"),
  HEAP("--heap", "SIZE", "the heap's limit, as in 64K or 2G (default 4G)"),
  STACK("--stack", "SIZE", "the stack's limit (default 1G)"),
  RESULT("--result", "auto|always|never", "whether main's value is shown"),
  STATS("--stats", "", "report memory and time, or instructions on a board, after the run"),
  HEAP_PROFILE("--heap-profile", "OUT.svg", "draw the live heap over the run"),
  BOARD("--board", "NAME|FILE", "a built-in board (see 'flite boards') or a profile file"),
  CC("--cc", "COMMAND", "the C compiler; CC and CFLAGS are honoured"),
  HELP("--help", "", "show this help"),
  VERSION("--version", "", "show the version");

  private final String spelling;
  private final String value;
  private final String description;

  Flag(String spelling, String value, String description) {
    this.spelling = spelling;
    this.value = value;
    this.description = description;
  }

  static Options allOptions() {
    Options options = new Options();
    for (Flag flag : values()) {
      Option.Builder option =
          flag.spelling.startsWith("--")
              ? Option.builder(flag == HELP ? "h" : null).longOpt(flag.spelling.substring(2))
              : Option.builder(flag.spelling.substring(1));
      options.addOption(option.hasArg(!flag.value.isEmpty()).get());
    }
    return options;
  }

  /** Returns the flag behind one of {@link #allOptions}. */
  static Flag of(Option option) {
    String spelling = option.hasLongOpt() ? "--" + option.getLongOpt() : "-" + option.getOpt();
    return Arrays.stream(values())
        .filter(flag -> flag.spelling.equals(spelling))
        .findFirst()
        .orElseThrow();
  }

  String spelling() {
    return spelling;
  }

  /** Returns the flag with a placeholder for its value, as in {@code --heap SIZE}. */
  String synopsis() {
    return value.isEmpty() ? spelling : spelling + " " + value;
  }

  String description() {
    return description;
  }
}
