package flite.fpga.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import flite.fpga.profile.Board;
import flite.fpga.profile.Board.Region;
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

  private static final ImmutableList<String> HEADERS =
      ImmutableList.of(
          "channel.h",
          "clock.h",
          "controller.h",
          "input.h",
          "interrupts.h",
          "memory.h",
          "ports.h",
          "sleep.h",
          "terminal.h",
          "timer/periodic.h",
          "uart.h");

  private final Board board;
  private final Path folder;

  Firmware(Board board, Path folder) {
    this.board = board;
    this.folder = folder;
  }

  /** Writes the start-up code and the one C file to compile, and all that those include. */
  ImmutableList<Path> writeSources(String c, ProfileHeader header) throws IOException {
    Files.writeString(folder.resolve("program.c"), c);
    Files.writeString(folder.resolve("flite.h"), RuntimeFile.FREESTANDING_HEADER.text());
    Files.writeString(folder.resolve("profile.h"), header.text());
    for (String name : Iterables.concat(HEADERS, header.drivers())) {
      copy(name);
    }
    return ImmutableList.of(
        copy("core/" + Toolchain.of(board.core(), Map.of()).family() + ".S"), copy("board.c"));
  }

  /** Writes the linker script that gives the program this room for its heap and stack. */
  Path writeLinkerScript(Room room) throws IOException {
    Region vectors =
        board.core() instanceof Core.MicroBlaze core
            ? core.vectors()
            : new Region(board.codeMemory().base(), 0);
    List<String> script =
        List.of(
            symbol("flite_vector_base", vectors.base()),
            symbol("flite_code_base", firstFree(board.codeMemory(), vectors)),
            symbol("flite_has_rom", board.rom().isPresent() ? 1 : 0),
            symbol("flite_data_base", firstFree(board.ram(), vectors)),
            symbol("flite_ram_end", board.ram().end()),
            // QEMU is many times slower at writing to a page that holds code.
            symbol("flite_data_alignment", board.ram().size() >= AMPLE_RAM ? PAGE_BYTES : 4),
            symbol("flite_memory_bytes", room.bytes()),
            symbol("flite_stack_bytes", room.stackBytes()),
            resource("image.ld"));
    return Files.write(folder.resolve("image.ld"), script);
  }

  private static long firstFree(Region memory, Region vectors) {
    return memory.base() == vectors.base() ? vectors.end() : memory.base();
  }

  private static String symbol(String name, long value) {
    return "%s = 0x%x;".formatted(name, (int) value);
  }

  private Path copy(String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.resolveSibling("."));
    return Files.writeString(file, resource(name));
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(Firmware.class, name), UTF_8);
  }
}
