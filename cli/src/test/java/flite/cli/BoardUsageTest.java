package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import flite.cbackend.Collector;
import flite.cbackend.host.ShellWords;
import flite.fpga.profile.Board;
import flite.fpga.profile.Boards;
import flite.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the board commands do before they need a cross-compiler. */
final class BoardUsageTest {
  private static final String BOARD = "microblaze-64k";

  @TempDir private Path folder;

  @Test
  void boardsListsEachWithItsTools() {
    Outcome outcome = withoutTools().call("boards");
    assertEquals(0, outcome.status());
    Boards.BUILT_IN.forEach(name -> assertContains(name, outcome.out()));
    assertContains("compiler: not found\n  emulator: not found", outcome.out());
  }

  @Test
  void boardsPrintsAProfileToCopy() {
    assertSuccess(Boards.profile(BOARD), flite().call("boards", BOARD));
    assertFailure(2, "The built-in boards are", flite().call("boards", "zynq"));
  }

  @Test
  void aMistakeInAProfileIsWrongUsage() throws IOException {
    String profile = profile("format = 1\ncore = microblaze\nram-size = big\n");
    assertFailure(2, profile + ":3: error: ram-size: expected", call("build", "--board", profile));
  }

  @Test
  void aBuildWarnsOfA16550ThatMayHang() throws IOException {
    String profile =
        profile(
            "console = ns16550 0x44a00000\n" + Boards.profile(BOARD).replace("console = ", "# "));
    String warning = profile + ":1: warning: if this is AMD's 16550, the program will hang";
    assertContains(warning, call("build", "--board", profile, "-o", folder + "/a.elf").err());
  }

  @Test
  void aMissingCompilerSaysHowToGetIt() {
    assertFailure(5, "build-microblaze-gcc", call("size", "--board", BOARD));
    assertFailure(
        5, "gcc-riscv64-unknown-elf", call("size", "--board", "riscv32-qemu", "--cc", "no-cc"));
  }

  @Test
  void optionsThatNoBoardCanHonourAreRefused() throws IOException {
    assertFailure(2, "'size' needs --board", call("size"));
    assertFailure(2, "32-bit", call("c", "--board", BOARD, "--word-size", "64"));
    assertFailure(2, "heap profile", call("run", "--board", BOARD, "--heap-profile", "a.svg"));
    String hardware = profile(Boards.profile(BOARD).replace("= qemu", "= none"));
    assertFailure(2, "has no emulator", call("run", "--board", hardware));
  }

  @Test
  void aBoardHasNarrowIntegers() {
    Outcome outcome = flite().reading("main = 300000000").call("check", "-", "--board", BOARD);
    assertFailure(1, "29", outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', COPYING",
    "'', --collector compacting, COMPACTING",
    "collector = compacting, '', COMPACTING",
    "collector = compacting, --collector copying, COPYING",
    "collector = compacting, --machine template, COPYING"
  })
  void anOptionOverridesTheProfilesCollector(String setting, String options, Collector expected)
      throws IOException {
    Board board = Boards.load(profile(Boards.profile(BOARD) + setting));
    Arguments arguments = OptionParser.parse(Command.C, ShellWords.split(options + " a.hs"));
    assertEquals(expected, arguments.driver(Optional.of(board)).options().collector());
  }

  private InProcess withoutTools() {
    return flite().with("PATH", folder.toString()).with("HOME", folder.toString());
  }

  private Outcome call(String command, String... options) {
    return withoutTools()
        .reading("main = 1")
        .call(Lists.asList(command, "-", options).toArray(String[]::new));
  }

  private String profile(String text) throws IOException {
    return Files.writeString(folder.resolve("my.board"), text).toString();
  }
}
