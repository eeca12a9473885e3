package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;
  private Path source;
  private Path out;

  @BeforeEach
  void writeFiles() throws IOException {
    source = Files.writeString(folder.resolve("a.hs"), "main = 42");
    out = Files.writeString(folder.resolve("out"), "earlier");
  }

  private Outcome call(String command, Path output) {
    return flite().call(command, source.toString(), "-o", output.toString());
  }

  @Test
  void aFileGetsWhatStandardOutputWould() throws IOException {
    assertSuccess("", call("c", out));
    assertSuccess(Files.readString(out), flite().call("c", source.toString()));
    assertFalse(Files.isExecutable(out));
    assertEquals(Set.of("a.hs", "out"), Set.of(folder.toFile().list()));
  }

  @Test
  void buildMakesAnExecutable() throws Exception {
    assertSuccess("", call("build", out));
    assertSuccess("42\n", Outcome.of(new ProcessBuilder(out.toString()), ""));
  }

  @Test
  void aFailureLeavesTheEarlierOutputAndNothingElse() throws IOException {
    String[] build = {"build", source.toString(), "-o", out.toString()};
    assertFailure(5, "failed with status 1", flite().with("CC", "false").call(build));
    assertFailure(5, "apt install gcc", flite().with("CC", "no-such-cc -m32").call(build));
    Files.writeString(source, "main = (");
    assertFailure(1, "error:", call("c", out));
    assertEquals("earlier", Files.readString(out));
    assertEquals(Set.of("a.hs", "out"), Set.of(folder.toFile().list()));
  }

  @Test
  void theSourceIsRefusedUnderAnyName() throws IOException {
    for (Path alias :
        List.of(
            source,
            folder.resolve("./a.hs"),
            Files.createSymbolicLink(folder.resolve("soft"), source),
            Files.createLink(folder.resolve("hard"), source))) {
      assertFailure(2, "is the source file", call("c", alias));
      assertFailure(2, "is the source file", call("build", alias));
    }
    String name = source.toString();
    assertFailure(2, "is the source file", flite().call("run", name, "--heap-profile", name));
    assertEquals("main = 42", Files.readString(source));
  }

  @Test
  void aPlaceThatCannotBeWrittenIsNamedWithTheReason() {
    assertFailure(1, "out.c': no such file or directory", call("c", folder.resolve("no/out.c")));
    assertFailure(1, "is a directory", call("build", folder));
  }

  @Test
  void aLinkIsWrittenThrough() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("new"));
    assertSuccess("", call("c", link));
    assertTrue(Files.isSymbolicLink(link));
    assertContains("int main(", Files.readString(folder.resolve("new")));
  }
}
