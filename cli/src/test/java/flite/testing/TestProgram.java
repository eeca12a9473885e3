package flite.testing;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.ShellWords;
import flite.core.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program whose comments say what it must do.
 *
 * <pre>
 * -- out: TEXT        one line of standard output; together these are the whole output
 * -- err: TEXT        standard error contains this; a run that succeeds leaves it empty
 * -- exit: N          the exit code; 0 if absent
 * -- input: TEXT      one line of standard input
 * -- args: WORDS      the program's arguments
 * -- flags: OPTIONS   further options for flite; $HERE is the program's folder
 * -- engines: NAMES   where it applies; direct, template and eval if absent. Any machine that
 *                     takes Haskell counts as direct
 * -- not Haskell: WHY GHC refuses it or gives another answer, and that is intended
 * -- plain Haskell 2010: WHY   GHC needs n+k patterns, or none of the extensions that are always on
 * </pre>
 *
 * @param name the folder and file, as in {@code core/hello.hs} or {@code haskell/language/kinds.hs}
 */
public record TestProgram(String name, String source) {
  private static final Path TESTS = Path.of("src", "test");
  private static final Path PROGRAMS = TESTS.resolve("programs");
  private static final String HASKELL_TOPIC = "haskell";
  private static final String LIBRARIES_TOPIC = "libraries";
  private static final Path EXAMPLES = Path.of("..", "examples");
  private static final String EXAMPLES_TOPIC = "examples";
  private static final int SOURCE_ERRORS = 1;

  /** Returns every test program of F-lite, and every example that states its output. */
  public static ImmutableList<TestProgram> all() {
    Stream<Path> tests = children(PROGRAMS).stream().flatMap(topic -> children(topic).stream());
    return Stream.concat(tests, children(EXAMPLES).stream())
        .filter(file -> file.toString().endsWith(".hs") || file.toString().endsWith(".fl"))
        .map(TestProgram::read)
        .filter(each -> !each.topic().equals(EXAMPLES_TOPIC) || !each.out().isEmpty())
        .collect(toImmutableList());
  }

  /**
   * Returns every test program of Haskell. One of several modules is a folder with a Main.hs. C
   * files and headers may stand among them.
   */
  public static ImmutableList<TestProgram> ofHaskell() {
    return children(TESTS.resolve(HASKELL_TOPIC)).stream()
        .flatMap(topic -> children(topic).stream())
        .map(each -> Files.isDirectory(each) ? each.resolve("Main.hs") : each)
        .filter(file -> !file.toString().matches(".*\\.[ch]"))
        .map(TestProgram::read)
        .collect(toImmutableList());
  }

  /** Returns the programs of some folders, such as {@code core} and {@code faults}. */
  public static ImmutableList<TestProgram> inTopics(String... topics) {
    return all().stream()
        .filter(each -> List.of(topics).contains(each.topic()))
        .collect(toImmutableList());
  }

  public static TestProgram named(String name) {
    return read(locate(name));
  }

  private static Path locate(String name) {
    if (isOfHaskell(name)) {
      return TESTS.resolve(name);
    }
    return (name.startsWith(EXAMPLES_TOPIC + "/") ? EXAMPLES.getParent() : PROGRAMS).resolve(name);
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static TestProgram read(Path file) {
    try {
      String name =
          file.startsWith(TESTS.resolve(HASKELL_TOPIC))
              ? TESTS.relativize(file).toString()
              : file.getParent().getFileName() + "/" + file.getFileName();
      return new TestProgram(name, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String topic() {
    return name.substring(0, name.indexOf('/'));
  }

  public Path file() {
    return locate(name).toAbsolutePath().normalize();
  }

  public byte[] bytes() {
    return source.getBytes(UTF_8);
  }

  public String input() {
    return lines("input");
  }

  public String out() {
    return lines("out");
  }

  public int exit() {
    return values("exit").stream().mapToInt(Integer::parseInt).findFirst().orElse(0);
  }

  public ImmutableList<String> flags() {
    return ShellWords.split(String.join(" ", values("flags"))).stream()
        .map(word -> word.replace("$HERE", file().getParent().toString()))
        .collect(toImmutableList());
  }

  /** Returns the C files that the flags name. */
  public ImmutableList<String> cFiles() {
    return flags().stream().filter(word -> word.endsWith(".c")).collect(toImmutableList());
  }

  public ImmutableList<String> arguments() {
    return ShellWords.split(String.join(" ", values("args")));
  }

  /** Returns the words that give this program, with its flags and these options, to a command. */
  public ImmutableList<String> givenTo(String command, String... options) {
    return ImmutableList.<String>builder()
        .add(command, file().toString())
        .addAll(flags())
        .add(options)
        .build();
  }

  /** Runs the program's executable, with its arguments and input, and checks what it does. */
  public void checkRun(List<String> command) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      ProcessBuilder process = new ProcessBuilder(Trees.concat(command, arguments()));
      process.environment().put("TMPDIR", scratch.resolve(".").toString());
      check(Outcome.of(process, input()));
    }
  }

  public boolean isOfHaskell() {
    return isOfHaskell(name);
  }

  private static boolean isOfHaskell(String name) {
    return name.startsWith(HASKELL_TOPIC + "/") || name.startsWith(LIBRARIES_TOPIC + "/");
  }

  /** Returns the value that the flags give to an option such as {@code --heap}. */
  public Optional<String> option(String option) {
    int index = flags().indexOf(option);
    return index < 0 ? Optional.empty() : Optional.of(flags().get(index + 1));
  }

  /** Returns the bytes that the flags give to an option, written as in 512, 64K or 1M. */
  public OptionalLong size(String option) {
    return option(option).stream()
        .mapToLong(text -> Long.parseLong(text.replaceAll("[KM]$", "")) << shift(text))
        .findFirst();
  }

  private static int shift(String size) {
    return size.endsWith("M") ? 20 : size.endsWith("K") ? 10 : 0;
  }

  /** Whether the source is meant to be free of errors. */
  public boolean compiles() {
    return exit() != SOURCE_ERRORS;
  }

  /** Whether this applies to {@code direct}, {@code template} or {@code eval}. */
  public boolean appliesTo(String engine) {
    List<String> engines = ShellWords.split(String.join(" ", values("engines")));
    return engines.isEmpty()
        ? !(isOfHaskell() && engine.equals("template"))
        : engines.contains(engine);
  }

  public boolean isMarkedNotHaskell() {
    return !values("not Haskell").isEmpty();
  }

  public boolean isPlainHaskell2010() {
    return !values("plain Haskell 2010").isEmpty();
  }

  /** Fails the test unless the run did what the comments say. */
  public void check(Outcome outcome) {
    assertEquals(exit(), outcome.status(), () -> name + " wrote " + outcome.err() + "\nExit code");
    assertEquals(out(), outcome.out(), () -> "the output of " + name);
    if (exit() == 0) {
      assertEquals("", outcome.err(), () -> "standard error of " + name);
    }
    for (String text : values("err")) {
      assertTrue(
          outcome.err().contains(text), () -> name + " lacks '" + text + "' in " + outcome.err());
    }
  }

  private String lines(String key) {
    return values(key).stream().map(line -> line + "\n").collect(joining());
  }

  private List<String> values(String key) {
    return Pattern.compile("^-- " + key + ": ?(.*)$", Pattern.MULTILINE | Pattern.UNIX_LINES)
        .matcher(source)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
