package flite.cbackend.host;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the C compiler has made of one of the user's files.
 *
 * @param name the file, as the user has named it
 * @param object which is there only if the file is accepted
 * @param said the compiler's errors and warnings
 * @param included the files that the compiler has read for it
 */
public record CompiledSource(
    String name, Path object, boolean isAccepted, String said, ImmutableList<String> included) {
  /** A name in a rule for make, where a backslash escapes a space or the end of a line. */
  private static final Pattern NAME = Pattern.compile("(?:\\\\.|[^\\s\\\\])++");

  /** Leaves its files under names that start with {@code stem}. */
  static CompiledSource of(CCompiler compiler, String name, Path stem) throws IOException {
    Path object = Path.of(stem + ".o");
    Path rule = Path.of(stem + ".d");
    Child.Outcome outcome =
        compiler.attempt(List.of("-c", "-MD", "-MF", rule.toString(), UserCode.word(name)), object);
    String names = Files.exists(rule) ? new String(Files.readAllBytes(rule), UTF_8) : "";
    return new CompiledSource(
        name,
        object,
        outcome.status() == 0,
        outcome.output(),
        NAME.matcher(names)
            .results()
            .skip(1)
            .map(each -> each.group().replaceAll("\\\\([ #])", "$1").replace("$$", "$"))
            .collect(toImmutableList()));
  }

  /** Returns where {@code -fstack-usage} leaves its report. */
  public Path stackReport() {
    return Path.of(object.toString().replaceFirst("o$", "su"));
  }
}
