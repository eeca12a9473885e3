package flite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** QEMU models no cache, so this follows MicroBlaze's start-up in its log, step by step. */
@Tag("slow")
final class BoardCachesTest {
  private static final int LINE_BYTES = 16;
  private static final Pattern INSTRUCTION =
      Pattern.compile("(?m)^0x0*(\\p{XDigit}{8}):\\s+(\\w+)");
  private static final Pattern STEP =
      Pattern.compile("(?s)pc=0x(\\p{XDigit}{8}) msr=0x(\\p{XDigit}+).*?r04=(\\p{XDigit}{8})");

  /** The state before an instruction. */
  private record Step(String instruction, long msr, long r4) {}

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"2048, 512", "64, 0", "0, 1024", "0, 0"})
  void eachLineIsInvalidatedAndThenTheCacheIsOn(int instructionBytes, int dataBytes)
      throws IOException {
    List<Step> steps =
        startUp(
            "instruction-cache = " + instructionBytes,
            "data-cache = " + dataBytes,
            "emulator = none");
    assertStarted(steps, "wic", 0x20, instructionBytes);
    assertStarted(steps, "wdc", 0x80, dataBytes);
  }

  private static void assertStarted(List<Step> steps, String invalidate, int bit, int bytes) {
    Set<Long> lines = new HashSet<>();
    for (Step step : steps) {
      if (step.instruction().equals(invalidate)) {
        assertEquals(0, step.msr() & bit, "the cache is on too soon");
        lines.add(step.r4() % Math.max(bytes, 1) / LINE_BYTES);
      }
    }
    assertEquals(bytes / LINE_BYTES, lines.size(), "lines that " + invalidate + " met");
    assertEquals(bytes == 0 ? 0 : bit, steps.get(steps.size() - 1).msr() & bit);
  }

  private List<Step> startUp(String... settings) throws IOException {
    Path file = folder.resolve("steps.log");
    BoardSetup design = BoardSetup.edited("microblaze-qemu", folder, settings);
    String stepwise = " -singlestep -d in_asm,cpu,nochain -dfilter 0x90000000+0x60";
    try (BoardHardware hardware =
        new BoardHardware(
            design,
            "main = ld32 0 0 (\\c -> emit c (ld32 0 0 id))",
            folder,
            BoardHardware.S3ADSP1800 + stepwise,
            "-D",
            file.toString())) {
      hardware.type("a");
      hardware.expect("a");
    }
    String log = Files.readString(file);
    Map<String, String> instructions = new HashMap<>();
    INSTRUCTION
        .matcher(log)
        .results()
        .forEach(line -> instructions.put(line.group(1), line.group(2)));
    return STEP.matcher(log)
        .results()
        .map(
            step ->
                new Step(instructions.getOrDefault(step.group(1), ""), hex(step, 2), hex(step, 3)))
        .toList();
  }

  private static long hex(MatchResult match, int group) {
    return Long.parseLong(match.group(group), 16);
  }
}
