package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.host.Child;
import flite.testing.Outcome;
import flite.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Uses the release archive as a user would. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ArchiveIT {
  private Shell shell;

  @BeforeEach
  void openShell(@TempDir Path folder) throws Exception {
    shell = new Shell(folder, Archive.home().resolve("bin"));
  }

  @AfterEach
  void noTemporaryFileIsLeft() {
    assertEquals(Set.of(), Set.of(shell.temporary().toFile().list()));
  }

  @Test
  void runPassesOnInputOutputAndTheExitCode() throws Exception {
    Outcome outcome =
        shell.run(
            """
            echo 'main = interact ((++ error "größe") . reverse)' >ü.hs
            printf 'añb' | flite run ü.hs
            """);
    assertEquals(3, outcome.status(), outcome.err());
    assertEquals("bña", outcome.out());
    assertContains("ü.hs:1: größe", outcome.err());
  }

  @Test
  void namesSurviveALocaleThatIsNotInstalled() throws Exception {
    assertFailure(
        1,
        "日本.hs:1:8: error: 'größe' is not defined",
        shell.run("echo 'main = größe' >日本.hs; LANG=xx_XX.UTF-8 flite check 日本.hs"));
  }

  @Test
  void aNameThatIsNotUtf8IsRefusedRatherThanChanged() throws Exception {
    assertFailure(
        1, "is not UTF-8", shell.run("echo 'main = 1' | flite c - -o \"$(printf 'caf\\351.c')\""));
  }

  @Test
  void closedInputIsEmpty() throws Exception {
    assertFailure(1, "does not define 'main'", shell.run("flite check - <&-"));
  }

  @Test
  void buildNamesItsOutputAndWorksThroughALink() throws Exception {
    assertSuccess(
        "42\n-it's.hs\n",
        shell.run(
            """
            ln -s "$(command -v flite)" link
            echo 'main = 42' >"-it's.hs"
            ./link build -- "-it's.hs" && "./-it's" && rm "./-it's" link && ls -A
            """));
  }

  @Test
  void anOptionBeatsTheEnvironmentAndStatsGoToStandardError() throws Exception {
    Outcome outcome =
        shell.run(
            """
            echo 'main = let xs = [1 .. 100000] in sum xs + length xs' >a.hs
            FLITE_HEAP=1G flite run a.hs --heap 64K --stats
            """);
    assertFailure(4, "out of heap: the limit is 64K", outcome);
    assertContains("peak live heap", outcome.err());
  }

  @Test
  void yorksMakefilesWork() throws Exception {
    assertSuccess(
        "a\na7\n",
        shell.run(
            """
            echo "{ main = emit 'a' 7 }" >a.hs
            flite -h3 -i1 -c a.hs >a.c
            cc a.c && ./a.out && echo && cc -DPRINT_RESULT a.c && ./a.out
            """));
  }

  @Test
  void concurrentRunsShareTheCache() throws Exception {
    assertSuccess(
        "42\n42\n42\n42\n1\n",
        shell.run(
            """
            echo 'main = 42' >a.hs
            flite run a.hs & flite run a.hs & flite run a.hs & wait
            flite run a.hs
            ls -A ~/.cache/flite/builds | grep -c .
            """));
  }

  @Test
  void aClosedPipeIsQuietAndAFullDiskIsNot() throws Exception {
    assertSuccess(
        "yyy", shell.run("echo \"main = putStr (repeat 'y')\" | flite run - | head -c 3"));
    Tools.require(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    assertFailure(
        1,
        "cannot write to standard output: no space left",
        shell.run("echo 'main = 1' | flite c - >/dev/full"));
  }

  @Test
  void aMissingTemporaryFolderIsNamed() throws Exception {
    assertFailure(1, "(TMPDIR)", shell.run("echo 'main = 1' | TMPDIR=~/none flite run -"));
  }

  @Test
  void aSignalEndsTheProgramAndStillDrawsItsProfile() throws Exception {
    assertEndsWithItsChildren(
        """
        echo 'main = let xs = [1 .. 50000] in emitInt (sum xs + length xs) (ld32 0 0 id)' >a.hs
        exec flite run a.hs --heap-profile a.svg
        """,
        "1250075000");
    assertContains("<title>Cons</title>", Files.readString(shell.work().resolve("a.svg")));
  }

  @Test
  void aHaskellProgramHasAProfileAndItsOwnExitCode() throws Exception {
    Files.writeString(
        Files.createDirectories(shell.work()).resolve("a.hs"),
        """
        import System.Exit
        data Chain = End | Link Int Chain
        size :: Chain -> Int
        size End = 0
        size (Link _ rest) = 1 + size rest
        main :: IO ()
        main = do
          let chain = foldr Link End [1 .. 50000]
          print (size chain, size (Link 0 chain))
          exitWith (ExitFailure 139)
        """);
    assertEquals(
        new Outcome(139, "(50000,50001)\n", ""), shell.run("flite run a.hs --heap-profile a.svg"));
    assertContains("<title>Link</title>", Files.readString(shell.work().resolve("a.svg")));
  }

  @Test
  void aSignalEndsTheCCompilerAndAllThatItStarted() throws Exception {
    assertEndsWithItsChildren(
        """
        mkfifo ready
        echo 'touch "$TMPDIR/junk"; sleep 600 & echo compiling >ready; wait' >cc
        echo 'main = 1' >a.hs
        cat ready &
        exec flite build a.hs --cc 'sh cc'
        """,
        "compiling");
    assertEquals(Set.of("a.hs", "cc", "ready"), Set.of(shell.work().toFile().list()));
  }

  /** Sends SIGTERM to flite alone, once the script has written {@code cue}. */
  private void assertEndsWithItsChildren(String script, String cue) throws Exception {
    try (Child flite = Child.start(shell.prepare(script))) {
      Process process = flite.process();
      assertEquals(cue, new String(process.getInputStream().readNBytes(cue.length()), UTF_8));
      List<ProcessHandle> children = process.descendants().toList();
      assertFalse(children.isEmpty());
      process.toHandle().destroy();
      assertEquals(143, process.waitFor());
      // One that has ended but that nobody has reaped yet has no command.
      assertTrue(children.stream().allMatch(child -> child.info().command().isEmpty()));
      assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
    }
  }

  @Test
  void bashCompletesCommandsOptionsValuesAndFiles() throws Exception {
    Tools.require("bash");
    assertSuccess(
        "build\n--machine\ntemplate\ndesugar\na b.hs\n-O0 -O2 -O -O1 -O3 -Os\nb.c\ncompacting\n",
        shell.run(
            """
            touch 'a b.hs' a.txt b.c
            bash <<'END'
            . "$(dirname "$(command -v flite)")/../share/bash-completion/completions/flite"
            tab() {
              COMP_WORDS=(flite "$@") COMP_CWORD=$#
              _flite flite "${COMP_WORDS[$#]}" "${COMP_WORDS[$# - 1]}"
              echo "${COMPREPLY[*]}"
            }
            tab bu; tab run --ma; tab run --machine t; tab dump --after des; tab run --stats a
            tab run -O; tab build b.; tab size --collector com
            END
            """));
  }
}
