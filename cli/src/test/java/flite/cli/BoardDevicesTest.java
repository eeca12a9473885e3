package flite.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.io.Resources;
import com.google.common.util.concurrent.Uninterruptibles;
import flite.fpga.emulator.Emulator;
import flite.fpga.emulator.Terminal;
import flite.fpga.image.ImageBuilder;
import flite.fpga.profile.Board;
import flite.fpga.profile.Boards;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The drivers for timers, interrupts and input, which devices.c tries without the runtime. */
final class BoardDevicesTest {
  private static final String TYPED =
      IntStream.range(0, 300).mapToObj(n -> n + "\n").collect(joining());

  private static final String ETHERNET = "CAUSE WRITE(0x810007fc, 0xb)";
  private static final String ALARM = "CAUSE WRITE(0x101008, 0)";
  private static final String TIMER1 = "CAUSE WRITE(0x40001004, 100), WRITE(0x40001000, 9)";
  private static final String PIN0 =
      "CAUSE WRITE(0x10012008, 1), WRITE(0x1001200c, 0), WRITE(0x1001200c, 1)";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "microblaze-qemu|" + ETHERNET,
        "riscv32-qemu|" + ALARM,
        "sifive-e|" + PIN0,
        "mps2-an385|" + TIMER1
      })
  void onQemusOwnMachines(String board, String cause) throws IOException {
    check(board, List.of("console-buffer = 8"), cause);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource(
      delimiter = '|',
      value = {
        "riscv32-qemu|alarm|" + ALARM + "|WRITE(0x10101c, 1)",
        "mps2-an385|timer1|" + TIMER1 + "|WRITE(0x4000100c, 1)"
      })
  void aLineThatOnlyTheProgramClearsIsMasked(String board, String name, String cause, String clear)
      throws IOException {
    check(board, List.of("interrupt-clear " + name + " ="), cause, "CLEAR " + clear);
  }

  /** The first counter is put 20 ms before its end, and then goes on from 0. */
  @Test
  @Tag("slow")
  void theClockOutlastsItsCounter() throws IOException {
    String nearWrap =
        "NEAR_WRAP WRITE(0x83c00004, -1240000), WRITE(0x83c00000, 0x90), WRITE(0x83c00004, 0)";
    check("microblaze-qemu", List.of(), nearWrap);
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"m0", "m0+", "m3", "m4", "m7", "m33"})
  void sysTickOnEachCortex(String model) throws IOException {
    List<String> settings =
        new ArrayList<>(List.of("core = cortex-" + model, "timer = systick", "timer-interrupt ="));
    if (model.equals("m7")) {
      settings.addAll(List.of("instruction-cache = yes", "data-cache = yes"));
    }
    check("mps2-an385", settings, TIMER1);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "microblaze-v, isa = rv32e",
    "neorv32, ram-size = 4K",
    "microblaze-64k, console-interrupt = 1",
    "microblaze-qemu, byte-order = big"
  })
  void onOtherCoresAndStandIns(String board, String setting) throws IOException {
    check(board, List.of(setting));
  }

  private void check(String builtIn, List<String> settings, String... macros) throws IOException {
    List<String> lines = new ArrayList<>(settings);
    lines.add("compiler-flags = -Wall -Wextra -Werror");
    Board board =
        Boards.load(BoardSetup.edited(builtIn, folder, lines.toArray(String[]::new)).board());
    StringBuilder c = new StringBuilder();
    List.of(macros).forEach(macro -> c.append("#define ").append(macro).append('\n'));
    c.append(Resources.toString(Resources.getResource(getClass(), "devices.c"), UTF_8));

    Path image = folder.resolve("devices.elf");
    Emulator emulator = new Emulator(board, Duration.ofMinutes(1));
    emulator.build(c.toString(), ImageBuilder.usual(board, /* small= */ false), image);
    Screen screen = new Screen();
    Terminal terminal = new Terminal(screen.keyboard(), screen, screen);
    int status = emulator.run(image, terminal, /* countInstructions= */ false).status();
    assertEquals("clock sleep interrupts silence ? " + TYPED, screen.toString(UTF_8));
    assertEquals(7, status);
  }

  /** Has a keyboard that is silent until the prompt. */
  private static final class Screen extends ByteArrayOutputStream {
    private final CountDownLatch prompt = new CountDownLatch(1);

    @Override
    public void flush() {
      if (toString(UTF_8).contains("?")) {
        prompt.countDown();
      }
    }

    InputStream keyboard() {
      return new ByteArrayInputStream(TYPED.getBytes(UTF_8)) {
        @Override
        public synchronized int read(byte[] bytes, int offset, int length) {
          Uninterruptibles.awaitUninterruptibly(prompt);
          return super.read(bytes, offset, length);
        }
      };
    }
  }
}
