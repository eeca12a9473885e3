package flite.benchmarks;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import flite.benchmarks.run.Engine;
import flite.benchmarks.run.Plan;
import flite.benchmarks.run.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** A command line whose options go together. Every mistake in it is a {@link ParseException}. */
final class Arguments {
  /** The system property through which the launcher says where the suite is. */
  private static final String SUITE = "flite.suite";

  private static final int USUAL_RUNS = 5;
  private static final int USUAL_TIMEOUT = 300;
  private static final String DESKTOP_ENGINES = "direct,template,ghc-tuned,ghc";
  private static final String BOARD_ENGINES = "direct,template";

  private static final String HELP =
      """
      usage: benchmarks/run [OPTION...] [PROGRAM...]
             benchmarks/run --show FILE [--svg FILE] [--size-svg FILE] [--page FILE]
             benchmarks/run --compare OLD.json NEW.json

      Builds each program for each engine, runs them alternately, checks every output, and prints
      tables of time, peak memory, code size and build time. A board gives instructions and sizes.

      %s
      engines:
      %s
      usual on a desktop: %s
      usual on a board:   %s

      example: benchmarks/run --engines direct,ghc --runs 3 queens sorting
      """;

  private final CommandLine line;

  private Arguments(CommandLine line) {
    this.line = line;
  }

  static Arguments parse(String... words) throws ParseException {
    Options options = new Options();
    for (Flag flag : Flag.values()) {
      options.addOption(null, flag.longName(), !flag.argument().isEmpty(), flag.description());
    }
    Arguments arguments =
        new Arguments(
            DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get()
                .parse(options, words));
    arguments.check();
    return arguments;
  }

  static String help() {
    return HELP.formatted(
        Arrays.stream(Flag.values())
            .map(flag -> "  %-20s %s\n".formatted(flag + " " + flag.argument(), flag.description()))
            .collect(joining()),
        Arrays.stream(Engine.values()).map(Arguments::describe).collect(joining()),
        DESKTOP_ENGINES,
        BOARD_ENGINES);
  }

  private static String describe(Engine engine) {
    return "  %-20s %s\n".formatted(engine.label(), engine.description());
  }

  private void check() throws ParseException {
    refuseWith(Flag.COMPARE, EnumSet.complementOf(EnumSet.of(Flag.COMPARE, Flag.HELP)));
    refuseWith(
        Flag.SHOW,
        EnumSet.complementOf(EnumSet.of(Flag.SHOW, Flag.SVG, Flag.SIZE_SVG, Flag.PAGE, Flag.HELP)));
    refuseWith(Flag.DOCKER, EnumSet.of(Flag.BOARD));
    require(has(Flag.DOCKER) || !has(Flag.BASE_IMAGE), "--base-image needs --docker");
    require(!has(Flag.COMPARE) || operands().size() == 2, "--compare takes OLD.json and NEW.json");
    require(!has(Flag.SHOW) || operands().isEmpty(), "--show takes one file and no programs");
    for (Flag flag : Flag.values()) {
      String[] values = line.getOptionValues(flag.longName());
      require(values == null || values.length == 1, flag + " is given twice");
    }
  }

  private void refuseWith(Flag flag, Set<Flag> others) throws ParseException {
    for (Flag other : others) {
      require(!(has(flag) && has(other)), other + " does not go with " + flag);
    }
  }

  private static void require(boolean condition, String complaint) throws ParseException {
    if (!condition) {
      throw new ParseException(complaint);
    }
  }

  boolean has(Flag flag) {
    return line.hasOption(flag.longName());
  }

  Optional<String> value(Flag flag) {
    return Optional.ofNullable(line.getOptionValue(flag.longName()));
  }

  List<String> operands() {
    return line.getArgList();
  }

  Plan plan() throws ParseException, IOException {
    ImmutableList<Engine> engines = engines();
    int runs = count(Flag.RUNS, has(Flag.BOARD) ? 1 : USUAL_RUNS);
    Duration timeLimit = Duration.ofSeconds(count(Flag.TIMEOUT, USUAL_TIMEOUT));
    Path folder = Path.of(value(Flag.FOLDER).orElse(System.getProperty(SUITE, "programs")));
    return new Plan(Suite.read(folder, operands()), engines, has(Flag.AS_FLITE), runs, timeLimit);
  }

  private ImmutableList<Engine> engines() throws ParseException {
    ImmutableMap<String, Engine> known = Maps.uniqueIndex(List.of(Engine.values()), Engine::label);
    String usual = has(Flag.BOARD) ? BOARD_ENGINES : DESKTOP_ENGINES;
    Set<Engine> engines = new LinkedHashSet<>();
    for (String label : Splitter.on(',').trimResults().split(value(Flag.ENGINES).orElse(usual))) {
      Engine engine = known.get(label);
      if (engine == null) {
        throw new ParseException(
            "there is no engine '%s'; choose from %s"
                .formatted(label, String.join(", ", known.keySet())));
      }
      require(engines.add(engine), "--engines names '" + label + "' twice");
    }
    require(
        !has(Flag.BOARD) || engines.stream().noneMatch(Engine::isGhc),
        "ghc cannot build for a board");
    return ImmutableList.copyOf(engines);
  }

  private int count(Flag flag, int usual) throws ParseException {
    String text = value(flag).orElse(String.valueOf(usual));
    Integer count = Ints.tryParse(text);
    if (count == null || count < 1) {
      throw new ParseException(flag + " takes a whole number from 1 up, not '" + text + "'");
    }
    return count;
  }
}
