package flite.programs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Sets;
import com.google.common.collect.SortedSetMultimap;
import com.google.common.collect.TreeMultimap;
import flite.haskell.library.Archive;
import flite.haskell.types.Catalogue;
import flite.testing.Outcome;
import flite.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Each public module exports the names that GHC's does, but for those in the table of {@code
 * docs/libraries.md}. A type and a constructor of the same name count as one.
 */
final class LibraryExportsTest {
  private static final Path PAGE = Path.of("../docs/libraries.md");

  /** Gets the table that the page should have, whether or not it does. */
  private static final Path CURRENT = Path.of("target/lacking.md");

  private static final String HEADING = "| Module | Lacks |";

  /** GHC has none of these modules. */
  private static final String OUR_OWN = "Flite.";

  private static final int MOST_LISTED = 20;

  /** What GHCi completes is the module's number as a qualifier, and a name, as a string. */
  private static final Pattern COMPLETION = Pattern.compile("\"M(\\d+)\\.(.+)\"");

  @Tag("slow")
  @Test
  void exportWhatGhcDoesButForThePage() throws Exception {
    SortedSetMultimap<String, String> ours = ourExports();
    SortedSetMultimap<String, String> theirs = theirExports(ImmutableList.copyOf(ours.keySet()));
    String table = table(ours, theirs);
    Files.writeString(CURRENT, table);

    assertEquals(
        Set.of(),
        Sets.difference(ours.entries(), theirs.entries()),
        "GHC does not export these names");
    assertEquals(table, tableOnThePage(), "the page should have the table in cli/" + CURRENT);
  }

  private static SortedSetMultimap<String, String> ourExports() {
    Archive library = Archive.builtIn();
    SortedSetMultimap<String, String> names = TreeMultimap.create();
    for (String module : library.modules()) {
      if (!Catalogue.isHidden(module) && !module.startsWith(OUR_OWN)) {
        requireNonNull(library.exports(module)).forEach(each -> names.put(module, each.name()));
      }
    }
    return names;
  }

  private static SortedSetMultimap<String, String> theirExports(List<String> modules)
      throws Exception {
    StringBuilder commands = new StringBuilder();
    for (int n = 0; n < modules.size(); n++) {
      commands.append("import qualified %s as M%d\n".formatted(modules.get(n), n));
    }
    commands.append(":complete repl \"M\"\n");
    String ghc = Tools.require("ghc").toString();
    Outcome session =
        Outcome.of(
            new ProcessBuilder(ghc, "--interactive", "-v0", "-w", "-ignore-dot-ghci"),
            commands.toString());
    assertEquals("", session.err());

    SortedSetMultimap<String, String> names = TreeMultimap.create();
    COMPLETION
        .matcher(session.out())
        .results()
        .forEach(
            each ->
                names.put(
                    modules.get(Integer.parseInt(each.group(1))),
                    each.group(2).replace("\\\\", "\\")));
    return names;
  }

  /** Modules that lack the same share a row, and one that lacks most names gives those it has. */
  private static String table(
      SortedSetMultimap<String, String> ours, SortedSetMultimap<String, String> theirs) {
    Multimap<String, String> modulesByLack = LinkedHashMultimap.create();
    for (String module : ours.keySet()) {
      Set<String> had = ours.get(module);
      Set<String> lacked = Sets.difference(theirs.get(module), had);
      if (!lacked.isEmpty()) {
        modulesByLack.put(
            lacked.size() > MOST_LISTED && lacked.size() > had.size()
                ? "all but " + cell(had)
                : cell(lacked),
            module);
      }
    }
    StringBuilder table = new StringBuilder(HEADING + "\n| --- | --- |\n");
    modulesByLack
        .asMap()
        .forEach(
            (lack, modules) ->
                table.append("| %s | %s |\n".formatted(String.join(", ", modules), lack)));
    return table.toString();
  }

  private static String cell(Set<String> names) {
    return names.stream().map(each -> "`" + each.replace("|", "\\|") + "`").collect(joining(" "));
  }

  private static String tableOnThePage() throws Exception {
    return Files.readAllLines(PAGE).stream()
        .dropWhile(line -> !line.equals(HEADING))
        .takeWhile(line -> line.startsWith("|"))
        .collect(joining("\n", "", "\n"));
  }
}
