package flite.fpga.image;

import static flite.cbackend.Collector.COMPACTING;
import static flite.cbackend.Collector.COPYING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.cbackend.Collector;
import flite.fpga.profile.Boards;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class MemoryMapTest {
  @ParameterizedTest
  @CsvSource({
    // code, --heap, --stack, then heap, stack and unused bytes, with 64,000 for all but the C stack
    "24000,      ,      , 30000, 10000,      0",
    "24000, 36000,      , 36000,  4000,      0",
    "24000,      ,  1000, 39000,  1000,      0",
    "24000,  8001,  1002,  8000,  1000,  31000",
    "24000, 50000,      , 50000,   256, -10256",
    "24000,      , 40000,   768, 40000,   -768",
    "62976,      ,      ,   768,   256,      0",
    "62980,      ,      ,   768,   256,     -4",
    "90000,      ,      ,   768,   256, -27024",
  })
  void sharesOutWhatIsLeft(
      long code, Long heapOption, Long stackOption, long heap, long stack, long unused) {
    MemoryMap map = plan(new ElfSections(code, 0, 0, code, 0), COPYING, heapOption, stackOption);
    assertEquals(new Room.Divided(heap, stack), map.room());
    assertEquals(unused, map.unused());
  }

  @ParameterizedTest
  @CsvSource({
    // code, --heap, --stack, then the region, stack_bytes, the most live data, and unused bytes
    "24000,      ,      , 40000,    0, 37200,      0",
    "24000, 10000,      , 40000,    0,  9300,      0",
    "24000, 50000,      , 40000,    0, 37200,      0",
    "24000,      ,  1000, 40000, 1000, 37200,      0",
    "24000,      , 50000, 40000,    0, 37200,      0",
    "24000,  8001,  1002,  9000, 1000,  7440,  31000",
    "24000, 40000,  1000, 41000, 1000, 37200,  -1000",
    "90000,      ,      ,  1024,    0,   952, -27024",
  })
  void theCompactingCollectorHasOneRegion(
      long code, Long heap, Long stack, long region, long stackBytes, long live, long unused) {
    MemoryMap map = plan(new ElfSections(code, 0, 0, code, 0), COMPACTING, heap, stack);
    Room room = map.room();
    assertEquals(
        List.of(region, stackBytes, live, unused),
        List.of(room.bytes(), room.stackBytes(), room.mostLive(), map.unused()));
  }

  @Test
  void oneRegionHasOneRow() {
    assertEquals(
        """
        code          23000 bytes  35.1%
        data           1000 bytes   1.5%
        heap+stack    40000 bytes  61.0%
        C stack        1536 bytes   2.3%
        RAM           65536 bytes at 0x00000000 on microblaze-64k
        """,
        plan(new ElfSections(23000, 600, 400, 24000, 0), COMPACTING, null, null).table());
  }

  @Test
  void aRefusalGivesTheFigures() {
    assertEquals(
        """
        the program does not fit microblaze-64k: it needs 8024 bytes more than the 65536 of RAM
        code          70000 bytes 106.8%
        data           1000 bytes   1.5%
        heap            768 bytes   1.2%
        stack           256 bytes   0.4%
        C stack        1536 bytes   2.3%
        too much       8024 bytes  12.2%
        RAM           65536 bytes at 0x00000000 on microblaze-64k
        """,
        new DoesNotFitException(
                plan(new ElfSections(70000, 600, 400, 71000, 0), COPYING, null, null), new byte[0])
            .getMessage());
  }

  @Test
  void aRomHasATableOfItsOwn() {
    ElfSections image = new ElfSections(16000, 900, 200, 200, 17000);
    MemoryMap map =
        MemoryMap.plan(
            Boards.load("neorv32"),
            image,
            512,
            new RoomRequest(COPYING, option(null), option(null)));
    assertEquals(
        """
        the program does not fit neorv32: it needs 616 bytes more than the 16384 of ROM
        code          16000 bytes  97.7%
        constant       1000 bytes   6.1%
        too much        616 bytes   3.8%
        ROM           16384 bytes at 0x00000000 on neorv32

        data            200 bytes   2.4%
        heap           5612 bytes  68.5%
        stack          1868 bytes  22.8%
        C stack         512 bytes   6.3%
        RAM            8192 bytes at 0x80000000 on neorv32
        """,
        new DoesNotFitException(map, new byte[0]).getMessage());
  }

  private static MemoryMap plan(ElfSections image, Collector collector, Long heap, Long stack) {
    return MemoryMap.plan(
        Boards.load("microblaze-64k"),
        image,
        1536,
        new RoomRequest(collector, option(heap), option(stack)));
  }

  private static OptionalLong option(Long bytes) {
    return bytes == null ? OptionalLong.empty() : OptionalLong.of(bytes);
  }
}
