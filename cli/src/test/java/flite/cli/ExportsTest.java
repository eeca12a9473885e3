package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Haskell that someone else's firmware starts, calls and stops. */
final class ExportsTest {
  private static final Path FILES = Path.of("src", "test", "embedding");
  private static final String SERVICE = FILES.resolve("Service.hs").toString();

  @TempDir private Path folder;

  @Test
  void stateLastsBetweenCallsAndFaultsStopTheProgram() throws Exception {
    check("-O2", "-O0");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "-Os, -O2",
    "-O0, -DFLITE_SWITCH",
    "-O2, -DFLITE_GC_STRESS",
    "-O2, -m32",
    "--word-size=32, -O1",
    "-O2, '-fsanitize=address,undefined'"
  })
  void likewiseHoweverItIsBuilt(String option, String flag) throws Exception {
    check(option, flag);
  }

  @Test
  void itsSymbolsAreTheExportsAndTheCallsOfTheHeader() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Small.hs"),
            "module Small where\nforeign export ccall \"collect\" negate :: Int -> Int\n");
    Path object = folder.resolve("small.o");
    Target.QUICK_CC.build(
        List.of("-ffreestanding", "-fno-stack-protector", "-c", emit(source.toString(), "-Os")),
        object);
    Outcome symbols =
        Outcome.of(new ProcessBuilder(Tools.require("nm").toString(), "-g", object.toString()), "");
    assertEquals(
        List.of("collect", "flite_connect", "flite_start", "flite_status", "flite_stop"),
        symbols
            .out()
            .lines()
            .map(line -> line.replaceFirst(".* _?", ""))
            .filter(name -> !name.equals("GLOBAL_OFFSET_TABLE_"))
            .sorted()
            .toList());
  }

  private void check(String option, String flag) throws Exception {
    assertSuccess("", flite().call("header", SERVICE, "-o", folder.resolve("flite.h").toString()));
    Path executable = folder.resolve("firmware");
    Target.QUICK_CC
        .withFlags(List.of("-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", flag))
        .build(
            List.of("-I" + folder, FILES.resolve("starter.c").toString(), emit(SERVICE, option)),
            executable);
    Outcome outcome = Outcome.of(new ProcessBuilder(executable.toString()), "");
    assertSuccess(
        Files.readString(FILES.resolve("started.txt")),
        new Outcome(
            outcome.status(),
            outcome.out().replaceAll("the limit is [^;]*", "the limit is N"),
            outcome.err()));
  }

  private String emit(String source, String option) {
    String c = folder.resolve("program.c").toString();
    assertSuccess("", flite().call("c", source, option, "-o", c));
    return c;
  }
}
