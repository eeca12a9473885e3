package flite.fpga.profile;

import static flite.fpga.profile.Profiles.LEAST;
import static flite.fpga.profile.Profiles.assertMistake;
import static flite.fpga.profile.Profiles.read;
import static flite.fpga.profile.Profiles.refusal;
import static flite.fpga.profile.Profiles.released;
import static flite.fpga.profile.Profiles.warnings;
import static flite.fpga.profile.Profiles.with;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import flite.cbackend.Collector;
import flite.fpga.profile.Board.Port;
import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Core.Caches;
import flite.fpga.profile.Core.MicroBlaze;
import flite.fpga.profile.Core.MicroBlaze.Unit;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ProfileTest {
  private static final Board STORED =
      new Board(
          "my.board",
          "A design with DDR memory",
          new MicroBlaze(
              "v10.0",
              ByteOrder.BIG_ENDIAN,
              ImmutableSet.of(Unit.BARREL_SHIFTER, Unit.MULTIPLIER, Unit.PATTERN_COMPARE),
              Caches.NONE,
              0x100),
          new Region(0x8000_0000L, 256 << 20),
          Optional.empty(),
          2048,
          Collector.COPYING,
          new Peripherals(
              ImmutableList.of(),
              Optional.of(KnownUart.uartLite(0x4060_0000).uart()),
              Optional.empty(),
              Optional.empty(),
              ImmutableList.of(),
              false,
              OptionalLong.empty()),
          new Board.Terminal(false, false, false),
          ImmutableList.of(
              new Port("leds", 2, 0x4000_0000), new Port("schalter_ä", 7, 0x4001_0000)),
          ImmutableList.of("ccache", "mb-gcc"),
          ImmutableList.of("-g", "-DNAME=two words"),
          new Board.Loading(false, false, ImmutableList.of(), false));

  static List<Named<byte[]>> savedForms() throws IOException {
    String text = released("format-1.board");
    String fromFormat = text.substring(text.indexOf("format = 1"));
    return List.of(
        named("as stored", text.getBytes(UTF_8)),
        named("byte-order mark", ("\ufeff" + fromFormat).getBytes(UTF_8)),
        named("UTF-16, little-endian", ("\ufeff" + text).getBytes(UTF_16LE)),
        named("UTF-16, big-endian", ("\ufeff" + text).getBytes(UTF_16BE)),
        named("Windows-1252", text.getBytes(Charset.forName("windows-1252"))),
        named("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8)),
        named("CR", text.replace("\n", "\r").getBytes(UTF_8)),
        named("no final newline", text.strip().getBytes(UTF_8)),
        named(
            "tabs and blanks",
            text.replace(" = ", "\t=\t").replace("\n", " \n\n  ").getBytes(UTF_8)),
        named("no-break spaces", text.replace(' ', '\u00a0').getBytes(UTF_8)),
        named("capitals", text.replace("yes", "YES").replace("ram-", "RAM-").getBytes(UTF_8)),
        named(
            "other units",
            text.replace("256M", "0x1000_0000").replace("2K", "2 KB").getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsFormatOneHoweverItIsSaved(byte[] profile) {
    assertEquals(STORED, read(profile));
  }

  @Test
  void assumesNoOptionalUnit() {
    assertEquals(
        new MicroBlaze("v11.0", ByteOrder.LITTLE_ENDIAN, ImmutableSet.of(), Caches.NONE, 0),
        read(LEAST).core());
    assertEquals(
        new Core.RiscV(Core.RiscV.Base.I, ImmutableSet.of()),
        read(LEAST.replace("microblaze", "riscv32")).core());
  }

  @ParameterizedTest
  @CsvSource({"8K, no, 8192, 0", "0, 64, 0, 64", "yes, 32 KB, 65536, 32768"})
  void readsCaches(String instruction, String data, long instructionBytes, long dataBytes) {
    Board board = read(with("instruction-cache = " + instruction, "data-cache = " + data));
    assertEquals(new Caches(instructionBytes, dataBytes), board.core().caches());
  }

  @Test
  void warnsOfDdrWithNoWordOnCaches() throws IOException {
    String profile = released("format-1.board");
    assertEquals(
        List.of(
            """
            my.board:13: warning: in DDR, a program is slow without caches; set instruction-cache \
            and data-cache to yes or no
              13 | ram-size = 256M"""),
        warnings(profile));
    assertEquals(List.of(), warnings(profile + "data-cache = no"));
    Boards.BUILT_IN.forEach(name -> assertEquals(List.of(), warnings(Boards.profile(name))));
  }

  @Test
  void aCopyOfABuiltInProfileIsTheSameBoard(@TempDir Path folder) throws IOException {
    for (String name : Boards.BUILT_IN) {
      Path copy = Files.writeString(folder.resolve(name), Boards.profile(name));
      assertEquals(
          Boards.load(name).toString(),
          Boards.load(copy.toString()).toString().replace(copy.toString(), name));
    }
  }

  /** Each line stands first in the profile, in place of any other for the same setting. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          format = 3                   | reads formats 1 and 2, not '3'
          just words                   | expected 'name = value'
          core = arm                   | core: expected microblaze, riscv32, or cortex-m0
          ram-size = lots              | expected a size such as 64K, found 'lots'
          ram-size =                   | expected a size such as 64K, found ''
          ram-size = 0                 | above 0
          ram-size = 99999999999999999999G | at most 4G
          ram-size = 1001              | not a multiple of 4
          ram-base = 80000000          | expected an address such as 0x8000
          ram-base = 0x1_0000_0000     | does not fit in 32 bits
          c-stack = 32K                | all of the RAM
          vector-base = 0x100          | at ram-base, or wholly outside
          vector-base = 0xffff_fff0    | end beyond 32 bits
          data-cache = 12K             | a power of two from 64 to 64K
          data-cache = 128K            | a power of two from 64 to 64K
          instruction-cache = 8        | yes, no, or a power of two
          divider = maybe              | expected yes or no
          multiply-high = yes          | needs 'multiplier = yes'
          core-version = new           | a version such as v11.0
          barel-shifter = yes          | did you mean 'barrel-shifter'?
          isa = rv32i                  | not a setting of a microblaze board
          console = 0x40600000         | 'uartlite ADDRESS'
          console = uartlite 0x100     | inside the RAM
          port leds = 0 at 0x40000000  | 0 is the console
          port leds = 0x40000000       | 'NUMBER at ADDRESS'
          port = 2 at 0x40000000       | needs a name
          port leds = 2 at 0x40000001  | not a multiple of 4
          port leds = 2 at 0x10        | inside the RAM
          compiler-flags = '-g         | left open
          emulator = spike             | expected qemu or none
          """)
  void givesTheLineAndCauseOfAMistake(String line, String cause) {
    assertMistake(cause, line);
  }

  @Test
  void reportsEveryMistakeInOneRun() {
    String profile =
        LEAST.replace("console = none", "ram-size = 1K")
            + "port a = 2 at 0x40000000\nport b = 2 at 0x40000008\n";
    assertEquals(
        """
        my.board:5: error: 'ram-size' is already set on line 4
          5 | ram-size = 1K
        my.board:7: error: port 2 is already 'a'
          7 | port b = 2 at 0x40000008
        my.board: error: 'console' is not set""",
        refusal(profile));
  }

  @Test
  void refusesRamBeyondTheAddressSpace() {
    assertTrue(refusal(LEAST.replace("= 0", "= 0xffff_c000")).contains(":4: error: from ram-base"));
  }

  @Test
  void refusesWhatIsNoProfile(@TempDir Path folder) {
    assertTrue(refusal("").contains("needs the line 'format = 2'"));
    for (String name : List.of("microblaze", folder.toString())) {
      String message = assertThrows(ProfileException.class, () -> Boards.load(name)).getMessage();
      assertTrue(message.contains("microblaze-qemu, microblaze-64k, riscv32-qemu"), message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"microblaze-64k", "sifive-e"})
  void aDamagedProfileGivesABoardOrAMessage(String name) {
    Random random = new Random(5);
    byte[] profile = Boards.profile(name).getBytes(UTF_8);
    int refused = 0;
    for (int i = 0; i < 1000; i++) {
      byte[] damaged = profile.clone();
      for (int change = 0; change < 3; change++) {
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
      }
      try {
        read(damaged);
      } catch (ProfileException e) {
        assertTrue(e.getMessage().startsWith("my.board:"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100);
  }
}
