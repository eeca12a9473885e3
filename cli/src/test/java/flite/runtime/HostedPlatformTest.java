package flite.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.Machine;
import flite.cbackend.host.Child;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a built program meets the operating system. */
final class HostedPlatformTest {
  private static final Target TEMPLATE = Target.DEFAULT.with(Machine.TEMPLATE);
  private static final String FILLS_THE_HEAP = "main = length (reverse [1 ..])";
  private static final String FILLS_THE_STACK = "climb n = 1 - climb n\nmain = climb 0";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("flite.testing.Target#all")
  void theHeapIsLimitedByTheEnvironmentOrElseByTheSystem(Target target) throws Exception {
    Executable program = build(FILLS_THE_HEAP, target);
    assertEquals(outOf("heap", "2M"), program.inShell("FLITE_HEAP=2048k \"$0\""));
    assertEquals(outOf("heap", "0 bytes"), program.inShell("FLITE_HEAP=1 \"$0\""));
    Outcome refused = program.inShell("ulimit -v 60000 && \"$0\"");
    assertEquals(4, refused.status());
    assertTrue(refused.err().startsWith("fault: out of memory"), refused.err());
  }

  @ParameterizedTest
  @MethodSource("flite.testing.Target#all")
  void theStackIsLimitedByTheEnvironment(Target target) throws Exception {
    Executable program = build(FILLS_THE_STACK, target);
    assertEquals(outOf("stack", "100K"), program.inShell("FLITE_STACK=100K \"$0\""));
    assertEquals(outOf("stack", "8 bytes"), program.inShell("FLITE_STACK=8 \"$0\""));
  }

  @Test
  void aLimitThatIsNoSizeIsRefused() throws Exception {
    Executable program = build("main = 1", TEMPLATE);
    for (String size : List.of("lots", "K", "0", "-1", "1.5G", "1KK", "99999999999999999999999")) {
      String message =
          "error: FLITE_HEAP is '" + size + "', which is not a size such as 64K, 500M or 2G\n";
      assertEquals(new Outcome(2, "", message), program.inShell("FLITE_HEAP=" + size + " \"$0\""));
    }
  }

  @Test
  void aClosedPipeIsQuietButAFullDiskIsAFault() throws Exception {
    Executable program = build("main = putStr (cycle \"y\\n\")", TEMPLATE);
    assertEquals(
        new Outcome(0, "y\n", "0\n"), program.inShell("{ \"$0\"; echo $? >&2; } | head -n 1"));
    Tools.require(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    assertEquals(
        new Outcome(3, "", "fault: cannot write to standard output: No space left on device\n"),
        program.inShell("\"$0\" >/dev/full"));
  }

  @Test
  @Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
  void outputArrivesThoughTheProgramNeverEnds() throws Exception {
    Executable program = build("spin n = spin n\nmain = emit 'x' (spin 0)", TEMPLATE);
    try (Child child = Child.start(program.command())) {
      assertEquals("x", new String(child.process().getInputStream().readNBytes(1), UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-UFLITE_SMALL", "-DFLITE_SMALL"})
  void writesNumbersAndCharactersOfEveryLength(String setting) throws Exception {
    String numbers = "[0,9,10,19,20,99,100,-1,1152921504606846975,-1152921504606846975]";
    String source =
        """
        numbers = foldr (\\n k -> emitInt n (emit ',' k)) text %s
        text = putStr [0x7f, 0x80, 0x7ff, 0x800, 0xffff, 0x10000, 0x10ffff, 0xd800, 0x110000, -1]
        main = numbers
        """
            .formatted(numbers);
    int[] characters = {
      0x7f, 0x80, 0x7ff, 0x800, 0xffff, 0x10000, 0x10ffff, 0xfffd, 0xfffd, 0xfffd
    };
    String expected =
        numbers.substring(1).replace(']', ',') + new String(characters, 0, characters.length);
    assertEquals(new Outcome(0, expected, ""), build(source, TEMPLATE, setting).run());
  }

  @Test
  void aFaultIsOneLineAfterAllOutput() throws Exception {
    String tail = "é".repeat(5000);
    Executable program =
        build("main = emit 'x' (error \"a\\nb\\0" + tail + "\")", TEMPLATE, "-pedantic");
    assertEquals(
        new Outcome(3, "xfault: test.hs:1: a b " + tail + "\n", ""),
        program.inShell("\"$0\" 2>&1"));
  }

  @ParameterizedTest
  @MethodSource("flite.testing.Target#all")
  void statisticsAndSamplesSurviveAFault(Target target) throws Exception {
    Outcome outcome =
        build(FILLS_THE_HEAP, target, "-DFLITE_STATS", "-DFLITE_HEAP_PROFILE")
            .inShell("FLITE_HEAP=1M FLITE_CENSUS=\"$0.census\" \"$0\"");
    String peak = target.compacts() ? "(9|10)\\d{5}" : "[3-5]\\d{5}";
    assertLinesMatch(
        List.of(
            "fault: out of heap.*",
            "bytes allocated: [1-9]\\d{5,}",
            "collections: [1-9]\\d+",
            "peak live heap: " + peak + " bytes",
            "peak stack: [1-9]\\d* bytes",
            "time: \\d+\\.\\d{3} s"),
        outcome.err().lines().toList());
    List<String> census = Files.readAllLines(folder.resolve("program.census"));
    assertEquals("flite-census 1", census.get(0));
    assertEquals("end", census.get(census.size() - 1));
    assertTrue(census.stream().filter(line -> line.startsWith("sample ")).count() > 100);
    assertTrue(census.stream().anyMatch(line -> line.matches(peak + " Cons")));
  }

  private static Outcome outOf(String area, String limit) {
    return new Outcome(
        4,
        "",
        "fault: out of %s: the limit is %s; raise it with --%1$s or FLITE_%s\n"
            .formatted(area, limit, area.toUpperCase(Locale.ROOT)));
  }

  private Executable build(String source, Target target, String... flags) throws Exception {
    return Executable.build(Executable.toC(source, target), folder, flags);
  }
}
