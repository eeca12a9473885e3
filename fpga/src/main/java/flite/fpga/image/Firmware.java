package flite.fpga.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.Resources;
import flite.cbackend.writer.CWriter;
import flite.fpga.profile.Board;
import flite.fpga.profile.Core;
import flite.runtime.RuntimeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes what surrounds a program in an image: start-up code, drivers and linker script. */
final class Firmware {
  private static final int PAGE_BYTES = 4096;
  private static final int AMPLE_RAM = 1 << 20;

  private final Board board;
  private final Path folder;

  Firmware(Board board, Path folder) {
    this.board = board;
    this.folder = folder;
  }

  /** Writes the one C file to compile, and all that it includes, the program too. */
  Path writeMain(String c) throws IOException {
    Files.writeString(folder.resolve("program.c"), c);
    Files.writeString(folder.resolve("flite.h"), RuntimeFile.FREESTANDING_HEADER.text());
    copy("uart.h");
    copy("channel.h");
    copy("terminal.h");
    return copy("board.c");
  }

  Path writeStartUp() throws IOException {
    return copy(Toolchain.of(board.core(), Map.of()).startUp());
  }

  /** Writes the settings that both of those include. */
  void writeProfileHeader(Attachment attachment) throws IOException {
    CWriter out = new CWriter();
    boolean showsPorts = attachment == Attachment.STAND_IN && !board.ports().isEmpty();
    flag("BOARD_EMULATED", attachment != Attachment.HARDWARE, out);
    flag("BOARD_SHOWS_PORTS", showsPorts, out);
    flag("BOARD_READS_CR", board.terminal().readsCr(), out);
    flag("BOARD_ECHOES", board.terminal().echoes(), out);
    flag("BOARD_WRITES_CR_LF", board.terminal().writesCrLf(), out);
    board.console().ifPresent(uart -> describe(uart, out));
    if (board.core() instanceof Core.MicroBlaze core) {
      out.line("#define BOARD_RAM_BASE 0x%x", board.ram().base());
      out.line("#define BOARD_INSTRUCTION_CACHE %d", core.caches().instructionBytes());
      out.line("#define BOARD_DATA_CACHE %d", core.caches().dataBytes());
    }
    if (!board.ports().isEmpty()) {
      out.line(
          "#define BOARD_PORTS(PORT) %s",
          board.ports().stream()
              .map(port -> "PORT(%s, 0x%xu)".formatted(port.number(), port.address()))
              .collect(joining(" ")));
    }
    Files.writeString(folder.resolve("profile.h"), out.toString());
  }

  private static void flag(String name, boolean isSet, CWriter out) {
    out.line("#define %s %d", name, isSet ? 1 : 0);
  }

  private static void describe(Board.Uart uart, CWriter out) {
    out.line("#define BOARD_%s 0x%xu", uart.kind(), uart.address());
    out.line("#define BOARD_UART_REGISTER uint%d_t", uart.spacing() * Byte.SIZE);
    uart.divisor().ifPresent(divisor -> out.line("#define BOARD_UART_DIVISOR %d", divisor));
  }

  /** Writes the linker script that gives the program the heap and stack of this map. */
  Path writeLinkerScript(long heapBytes, long stackBytes) throws IOException {
    long vectorBase = board.ram().base();
    long codeBase = board.ram().base();
    if (board.core() instanceof Core.MicroBlaze core) {
      vectorBase = core.vectorBase();
      codeBase = vectorBase == codeBase ? core.vectors().end() : codeBase;
    }
    List<String> script =
        List.of(
            symbol("flite_vector_base", vectorBase),
            symbol("flite_code_base", codeBase),
            symbol("flite_ram_end", board.ram().end()),
            // QEMU is many times slower at writing to a page that holds code.
            symbol("flite_data_alignment", board.ram().size() >= AMPLE_RAM ? PAGE_BYTES : 4),
            symbol("flite_memory_bytes", heapBytes + stackBytes),
            symbol("flite_stack_bytes", stackBytes),
            resource("image.ld"));
    return Files.write(folder.resolve("image.ld"), script);
  }

  private static String symbol(String name, long value) {
    return "%s = 0x%x;".formatted(name, (int) value);
  }

  private Path copy(String name) throws IOException {
    return Files.writeString(folder.resolve(name), resource(name));
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(Firmware.class, name), UTF_8);
  }
}
