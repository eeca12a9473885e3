package flite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows pages of the manual. A listing that comes right after {@code `NAME`:} is saved under that
 * name, and each {@code console} block is run and compared with the output that it shows.
 */
class ManualIT {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK =
      Pattern.compile("(?:`(\\w+\\.\\w+)`:\n\n)?```(\\w+)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  /** What {@code --stats} reports, which moves with the optimiser and the machine. */
  private static final Pattern MEASURED = Pattern.compile("([a-z ]+: )[0-9.]+( bytes| s|)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/cli.md",
        "docs/haskell.md",
        "docs/pipeline.md",
        "docs/front-end.md",
        "docs/java-api.md",
        "docs/embedding.md",
        "docs/space-leaks.md"
      })
  void theCommandsGiveWhatThePageShows(String page, @TempDir Path folder) throws Exception {
    Shell shell = new Shell(folder, Archive.home().resolve("bin"));
    Files.createDirectories(shell.work());
    List<MatchResult> blocks =
        BLOCK.matcher(Files.readString(ROOT.resolve(page))).results().toList();
    assertFalse(blocks.isEmpty());
    for (MatchResult block : blocks) {
      if (block.group(2).equals("console")) {
        follow(block.group(3), shell);
      } else if (block.group(1) != null) {
        Files.writeString(shell.work().resolve(block.group(1)), block.group(3));
      }
    }
  }

  private static void follow(String transcript, Shell shell) throws Exception {
    StringBuilder script = new StringBuilder("exec 2>&1; PREFIX='" + Archive.home() + "'\n");
    transcript
        .lines()
        .filter(line -> line.startsWith("$ "))
        .forEach(line -> script.append(line.substring(2)).append('\n'));
    Stream<String> expected =
        transcript
            .lines()
            .filter(line -> !line.startsWith("$ "))
            .map(line -> MEASURED.matcher(line).matches() ? anyNumber(line) : line);
    assertLinesMatch(expected, shell.run(script.toString()).out().lines());
  }

  private static String anyNumber(String line) {
    return line.replaceFirst("[0-9.]+", "[0-9.]+");
  }

  @Test
  void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
    Path readme = ROOT.resolve("README.md");
    List<Path> pages;
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      pages = files.filter(file -> file.toString().endsWith(".md")).toList();
    }
    List<Path> listed = links(readme);
    assertEquals(List.of(), pages.stream().filter(page -> !listed.contains(page)).toList());
    for (Path page : Stream.concat(Stream.of(readme), pages.stream()).toList()) {
      assertEquals(
          List.of(), links(page).stream().filter(Files::notExists).toList(), page.toString());
    }
  }

  private static List<Path> links(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
    return LINK.matcher(prose).results().map(link -> page.resolveSibling(link.group(1))).toList();
  }
}
