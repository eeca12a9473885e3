package flite.testing;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import flite.cbackend.host.ShellWords;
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
 * An F-lite program whose comments say what it must do.
 *
 * <pre>
 * -- out: TEXT        one line of standard output; together these are the whole output
 * -- err: TEXT        standard error contains this; a run that succeeds leaves it empty
 * -- exit: N          the exit code; 0 if absent
 * -- input: TEXT      one line of standard input
 * -- flags: OPTIONS   further options for flite
 * -- engines: NAMES   where it applies; direct, template and eval if absent
 * -- not Haskell: WHY GHC refuses it or gives another answer, and that is intended
 * </pre>
 *
 * @param name the folder and file, as in {@code core/hello.hs}
 */
public record TestProgram(String name, String source) {
  private static final Path PROGRAMS = Path.of("src", "test", "programs");
  private static final Path EXAMPLES = Path.of("..", "examples");
  private static final String EXAMPLES_TOPIC = "examples";
  private static final int SOURCE_ERRORS = 1;

  /** Returns every test program, and every example that states its output. */
  public static ImmutableList<TestProgram> all() {
    Stream<Path> tests = children(PROGRAMS).stream().flatMap(topic -> children(topic).stream());
    return Stream.concat(tests, children(EXAMPLES).stream())
        .filter(file -> file.toString().endsWith(".hs") || file.toString().endsWith(".fl"))
        .map(TestProgram::read)
        .filter(each -> !each.topic().equals(EXAMPLES_TOPIC) || !each.out().isEmpty())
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
      String name = file.getParent().getFileName() + "/" + file.getFileName();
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
    return ShellWords.split(String.join(" ", values("flags")));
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
    return engines.isEmpty() || engines.contains(engine);
  }

  public boolean isMarkedNotHaskell() {
    return !values("not Haskell").isEmpty();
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
