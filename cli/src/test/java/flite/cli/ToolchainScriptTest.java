package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.testing.Outcome;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script that builds GCC, short of the build itself, whose product the board tests use. */
final class ToolchainScriptTest {
  private static final String HOME = "flite/microblaze-gcc";

  @TempDir private Path folder;

  @Test
  void namesThePackagesThatAreMissing() throws Exception {
    program("bin/dpkg-query", "case $4 in flex | bison) exit 1 ;; *) echo installed ;; esac");
    assertFailure(5, "apt-get install flex bison\n", script());
  }

  @Test
  void aFailedBuildShowsItsLogAndLeavesNoCompiler() throws Exception {
    program("bin/dpkg-query", "echo installed");
    program("bin/tar", "echo 'tar: no space left' >&2; exit 1");
    assertFailure(5, "tar: no space left", script());
    assertFalse(Files.exists(folder.resolve(HOME)));
  }

  @Test
  void fliteLooksWhereTheScriptKeepsItsCompiler() throws Exception {
    Path compiler = program(HOME + "/bin/microblazeel-xilinx-elf-gcc", "");
    assertEquals(new Outcome(0, compiler + "\n", ""), script());
    InProcess flite = flite().with("PATH", folder.toString());
    assertContains(
        "found, " + compiler, flite.with("XDG_CACHE_HOME", folder.toString()).call("boards").out());
  }

  private Path program(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true));
    return file;
  }

  private Outcome script() throws IOException, InterruptedException {
    Tools.require("flock");
    ProcessBuilder script = new ProcessBuilder("../scripts/build-microblaze-gcc");
    script.environment().put("XDG_CACHE_HOME", folder.toString());
    script.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return Outcome.of(script, "");
  }
}
