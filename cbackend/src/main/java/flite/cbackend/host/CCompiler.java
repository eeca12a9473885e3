package flite.cbackend.host;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import flite.cbackend.Grouping;
import flite.core.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A C compiler that takes GCC's options.
 *
 * @param command the program and its leading words, as in {@code ccache gcc}
 * @param flags what comes before the files
 * @param advice how to get this compiler, shown if it is missing
 */
public record CCompiler(ImmutableList<String> command, ImmutableList<String> flags, String advice) {
  /** The first line of a C file has this if the file needs it. */
  public static final String MATH_LIBRARY = "-lm";

  /** The flags with which emitted C runs fastest. Every compiler that we support accepts them. */
  public static final ImmutableList<String> SPEED_FLAGS = ImmutableList.of("-O2");

  public static final ImmutableList<String> SIZE_FLAGS = ImmutableList.of("-Os");

  private static final ImmutableList<String> USUAL_NAMES =
      ImmutableList.of("cc", "gcc", "clang", "tcc");
  private static final String HOST_ADVICE =
      """
      Install one (Debian, Ubuntu: apt install gcc; Fedora: dnf install gcc; macOS: \
      xcode-select --install), or name yours with --cc or CC. 'flite eval' needs none.""";
  private static final Pattern GMP_MACRO = Pattern.compile("(-D)?FLITE_GMP(=.*)?");
  private static final Pattern OTHER_TARGET = Pattern.compile("32|^(--?target|-arch|-m16|@)");
  private static final Pattern GCC_NAME = Pattern.compile("(\\S*[/-])?g?cc(-[0-9.]+)?");
  private static final int MOST_LINES_SHOWN = 30;

  public CCompiler {
    checkArgument(!command.isEmpty(), "the C compiler's command is empty");
  }

  /**
   * Returns the compiler for this machine: {@code chosen}, else {@code CC}, else the first usual
   * one on the path. {@code CFLAGS} come after {@code defaultFlags}, and so override them.
   *
   * @throws IllegalArgumentException if one of these cannot be split into words
   */
  public static CCompiler forHost(
      Optional<String> chosen, List<String> defaultFlags, Map<String, String> environment) {
    String command =
        chosen
            .or(() -> Optional.ofNullable(environment.get("CC")).filter(cc -> !cc.isBlank()))
            .or(() -> usualName(environment))
            .orElse(USUAL_NAMES.get(0));
    return new CCompiler(words(command), ImmutableList.copyOf(defaultFlags), HOST_ADVICE)
        .withFlags(ShellWords.split(environment.getOrDefault("CFLAGS", "")));
  }

  /** Returns the compiler that {@code flite run} uses when it is given no options. */
  public static CCompiler forHost() {
    return forHost(Optional.empty(), SPEED_FLAGS, System.getenv());
  }

  private static Optional<String> usualName(Map<String, String> environment) {
    return USUAL_NAMES.stream()
        .filter(name -> SearchPath.find(name, environment).isPresent())
        .findFirst();
  }

  /** Splits a command into words, unless the whole of it is the path of a program. */
  public static ImmutableList<String> words(String command) {
    return SearchPath.find(command).isPresent()
        ? ImmutableList.of(command)
        : ShellWords.split(command);
  }

  public CCompiler withFlags(List<String> more) {
    return new CCompiler(
        command, ImmutableList.<String>builder().addAll(flags).addAll(more).build(), advice);
  }

  /** Puts flags after {@link #SPEED_FLAGS}, so that the user's own still override them. */
  CCompiler withDefaults(List<String> more) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(isForSpeed() ? SPEED_FLAGS.size() : 0, more);
    return new CCompiler(command, ImmutableList.copyOf(all), advice);
  }

  private boolean isForSpeed() {
    return Collections.indexOfSubList(flags, SPEED_FLAGS) == 0;
  }

  /** Returns the grouping that suits it. It is asked what it is, as "gcc" may well be Clang. */
  public Grouping grouping() {
    if (!isForSpeed()
        || !GCC_NAME.matcher(String.join(" ", command)).matches()
        || SearchPath.find(command.get(0)).isEmpty()) {
      return Grouping.SMALL;
    }
    ProcessBuilder version = new ProcessBuilder(Trees.concat(command, List.of("-v")));
    version.environment().put("LC_ALL", "C");
    return Child.capture(version).output().contains("\ngcc version ")
        ? Grouping.IN_UNITS
        : Grouping.SMALL;
  }

  /** Builds an executable from the text of one C file. */
  public void build(String c, Path output) throws IOException {
    build(c, UserObjects.NONE, output);
  }

  /** Likewise, and links the user's own code with it. */
  public void build(String c, UserObjects user, Path output) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path file = Files.writeString(scratch.resolve("program.c"), c);
      List<String> inputs =
          new ArrayList<>(
              Units.of(c)
                  .flatMap(units -> units.compile(this, file))
                  .orElse(List.of(file.toString())));
      if (!user.isEmpty() && inputs.contains(file.toString())) {
        // A link that fails is then the user's to mend, so it must not hide a fault in our C.
        Path object = scratch.resolve("program.o");
        build(List.of("-c", file.toString()), object);
        inputs.set(0, object.toString());
      }
      inputs.addAll(user.linkWords());
      if (c.lines().findFirst().orElse("").contains(" " + MATH_LIBRARY)) {
        inputs.add(MATH_LIBRARY);
      }
      if (c.contains("#include <gmp.h>") && allWords().anyMatch(GMP_MACRO.asMatchPredicate())) {
        inputs.add("-lgmp");
      }
      link(inputs, output);
    }
  }

  /**
   * Whether it surely builds for 64 bits, as far as can be told without running it: it is the usual
   * compiler of such a machine, and no flag could choose another target.
   */
  public boolean isKnownToTarget64Bits() {
    return "64".equals(System.getProperty("sun.arch.data.model"))
        && USUAL_NAMES.contains(command.get(0))
        && allWords().noneMatch(OTHER_TARGET.asPredicate());
  }

  private Stream<String> allWords() {
    return Stream.concat(command.stream(), flags.stream());
  }

  /**
   * Runs {@code command flags -o output inputs}.
   *
   * @throws ToolException if the compiler is missing or fails, with what it said
   */
  public void build(List<String> inputs, Path output) throws IOException {
    Child.Outcome outcome = attempt(inputs, output);
    if (outcome.status() != 0) {
      throw new ToolException(failure(inputs, output, outcome));
    }
  }

  /**
   * Likewise, for the step that makes an executable.
   *
   * @throws LinkException if the compiler fails
   */
  public void link(List<String> inputs, Path output) throws IOException {
    Child.Outcome outcome = attempt(inputs, output);
    if (outcome.status() != 0) {
      throw new LinkException(failure(inputs, output, outcome), outcome.output());
    }
  }

  /** Leaves it to the caller to say whose fault a status other than 0 is. */
  Child.Outcome attempt(List<String> inputs, Path output) throws IOException {
    if (SearchPath.find(command.get(0)).isEmpty()) {
      throw new ToolException(
          "cannot find the C compiler '%s'\n%s".formatted(command.get(0), advice));
    }
    try (Scratch scratch = Scratch.create()) {
      ProcessBuilder builder = new ProcessBuilder(line(inputs, output));
      // A compiler that is ended by a signal does not always delete its own temporary files.
      builder.environment().put("TMPDIR", scratch.folder().toString());
      // LinkException reads English.
      builder.environment().put("LC_ALL", "C");
      Child.Outcome outcome = Child.capture(builder);
      if (outcome.status() == 0 && !Files.exists(output)) {
        throw new ToolException(failure(inputs, output, outcome));
      }
      return outcome;
    }
  }

  private List<String> line(List<String> inputs, Path output) {
    return ImmutableList.<String>builder()
        .addAll(command)
        .addAll(flags)
        .add("-o", output.toAbsolutePath().toString())
        .addAll(inputs)
        .build();
  }

  private String failure(List<String> inputs, Path output, Child.Outcome outcome) {
    String what =
        outcome.status() == 0 ? "wrote no output file" : "failed with status " + outcome.status();
    Stream<String> head =
        Stream.of(
            "the C compiler '%s' %s; --cc or CC names another".formatted(command.get(0), what),
            "$ " + ShellWords.join(line(inputs, output)));
    Stream<String> said = outcome.output().lines().limit(MOST_LINES_SHOWN);
    return String.join("\n", Stream.concat(head, said).toList());
  }
}
