package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.foreign.OwnNames;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Haskell that someone else's firmware starts, calls and stops. */
final class ExportsTest {
  private static final Path FILES = Path.of("src", "test", "embedding");
  private static final String SERVICE = FILES.resolve("Service.hs").toString();

  @TempDir private Path folder;

  @ParameterizedTest
  @MethodSource("flite.testing.Target#forHaskell")
  void stateLastsBetweenCallsAndFaultsStopTheProgram(Target target) throws Exception {
    check(target, "-O2", "-O0");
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
    for (Target target : Target.forHaskell()) {
      check(target, option, flag);
    }
  }

  @Test
  void itsSymbolsAreTheExportsAndTheCallsOfTheHeader() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Small.hs"),
            "module Small where\nforeign export ccall \"collect\" negate :: Int -> Int\n");
    assertEquals(
        List.of("collect", "flite_connect", "flite_start", "flite_status", "flite_stop"),
        symbols(emit(source.toString(), Target.DEFAULT, "-Os"), "-ffreestanding", ".* [A-Z] \\w+"));
  }

  /** A symbol that is not known to be ours would take the calls of a user's that has its name. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("flite.testing.Target#forHaskell")
  void everySymbolOfOursCanBeRenamed(Target target) throws Exception {
    Path source = folder.resolve("Whole.hs");
    Files.writeString(
        source,
        Files.readString(Path.of(SERVICE)).replace("module Service", "module Main")
            + "main = readFile \"f\" >>= \\s -> print (2 ^ length s, sin (read s))\n");
    String c = emit(source.toString(), target, "-Os");
    Set<String> known = new OwnNames(Files.readString(Path.of(c))).all();
    for (String flag : List.of("-DFLITE_NO_MAIN", "-DFLITE_STATS")) {
      List<String> local = symbols(c, flag, ".* [bdrt] \\w+");
      assertTrue(local.contains("collect_heap"), local.toString());
      assertEquals(List.of(), local.stream().filter(name -> !known.contains(name)).toList());
    }
  }

  /** Returns the names in those lines of {@code nm} that match. */
  private List<String> symbols(String c, String flag, String lines) throws Exception {
    Path object = folder.resolve("program.o");
    Target.QUICK_CC.build(List.of(flag, "-fno-stack-protector", "-c", c), object);
    return Outcome.of(new ProcessBuilder(Tools.require("nm").toString(), object.toString()), "")
        .out()
        .lines()
        .filter(line -> line.matches(lines))
        .map(line -> line.replaceFirst(".* _?", ""))
        .filter(name -> !name.equals("GLOBAL_OFFSET_TABLE_"))
        .sorted()
        .toList();
  }

  private void check(Target target, String option, String flag) throws Exception {
    assertSuccess("", flite().call("header", SERVICE, "-o", folder.resolve("flite.h").toString()));
    Path executable = folder.resolve("firmware");
    Target.QUICK_CC
        .withFlags(List.of("-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", flag))
        .build(
            List.of(
                "-I" + folder,
                FILES.resolve("starter.c").toString(),
                emit(SERVICE, target, option)),
            executable);
    Outcome outcome = Outcome.of(new ProcessBuilder(executable.toString()), "");
    assertSuccess(
        Files.readString(FILES.resolve("started.txt"))
            .replace(
                "more RAM",
                "more RAM" + (target.compacts() ? "" : ", or use --collector compacting")),
        new Outcome(
            outcome.status(),
            outcome.out().replaceAll("the limit is [^;]*", "the limit is N"),
            outcome.err()));
  }

  private String emit(String source, Target target, String option) {
    String c = folder.resolve("program.c").toString();
    assertSuccess("", flite().call("c", target, source, option, "-o", c));
    return c;
  }
}
