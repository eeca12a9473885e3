package flite.cli;

import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.fpga.profile.Board.Region;
import flite.testing.Outcome;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A loader writes only to the memory that the profile names, by the account of readelf. */
@Tag("slow")
final class BoardSegmentsTest {
  private static final String PROGRAM = "main = print (sum [1 .. 10])";
  private static final Pattern LOAD = Pattern.compile("LOAD +\\S+ \\S+ (\\S+) \\S+ (\\S+)");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"0x80000400, 65536", "0x80000404, 2097152", "0x100, 32768", "0xffff8000, 32768"})
  void onRiscV(String base, long size) throws Exception {
    BoardSetup design =
        BoardSetup.edited("riscv32-qemu", folder, "ram-base = " + base, "ram-size = " + size);
    Region ram = new Region(Long.decode(base), size);
    List<Region> segments = segments(design);
    assertEquals(ram.base(), segments.get(0).base());
    assertEquals(List.of(), segments.stream().filter(s -> !ram.contains(s)).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "0x0,     0x400,      little",
    "0x0,     0x50,       little",
    "0x0,     0x54,       big",
    "0x0,     0x80000400, big",
    "0x400,   0x400,      little",
    "0x10400, 0x400,      big"
  })
  void onMicroBlaze(String vectorBase, String ramBase, String order) throws Exception {
    BoardSetup design =
        BoardSetup.edited(
            "microblaze-64k",
            folder,
            "vector-base = " + vectorBase,
            "ram-base = " + ramBase,
            "byte-order = " + order);
    Region vectors = new Region(Long.decode(vectorBase), 80);
    Region ram = new Region(Long.decode(ramBase), 64 << 10);
    List<Region> segments = segments(design);
    assertTrue(segments.stream().anyMatch(segment -> segment.contains(vectors)));
    List<Region> strays = new ArrayList<>();
    for (Region segment : segments) {
      long start = segment.base() == vectors.base() ? vectors.end() : segment.base();
      if (start != segment.end() && !ram.contains(new Region(start, segment.end() - start))) {
        strays.add(segment);
      }
    }
    assertEquals(List.of(), strays);
  }

  @Test
  void flagsThatMoveASegmentOutAreRefused() throws IOException {
    BoardSetup design =
        BoardSetup.edited("riscv32-qemu", folder, "compiler-flags = -Wl,-Ttext=0x7ffffff0");
    Path image = folder.resolve("a.elf");
    Outcome outcome = design.on(PROGRAM, "build", "-o", image.toString());
    assertFailure(5, "at 0x7ffffff0, outside the memory of", outcome);
    assertFalse(Files.exists(image));
  }

  private List<Region> segments(BoardSetup design) throws Exception {
    String readelf = Tools.require("readelf").toString();
    String image = folder.resolve("a.elf").toString();
    assertSuccess("", design.on(PROGRAM, "build", "-o", image));
    return LOAD.matcher(Outcome.of(new ProcessBuilder(readelf, "-lW", image), "").out())
        .results()
        .map(load -> new Region(Long.decode(load.group(1)), Long.decode(load.group(2))))
        .toList();
  }
}
