package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import flite.testing.Outcome;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kinds of image file, by the account of objcopy, and the user's command that gets one. */
@Tag("slow")
final class BoardFormatsTest {
  private static final String PROGRAM = "main = interact reverse";

  @TempDir private Path folder;

  /** The first image crosses a multiple of 64K, where Intel's format needs another line. */
  @ParameterizedTest
  @CsvSource({
    "sifive-e,       rom-base = 0x2040fc04, little",
    "mps2-an385,     rom-base = 0,          little",
    "microblaze-64k, byte-order = big,      big",
    "microblaze-64k, ram-base = 0x400,      little"
  })
  void eachHoldsWhatTheElfLoads(String board, String setting, String order) throws Exception {
    BoardSetup design = BoardSetup.edited(board, folder, setting);
    Path elf = build(design, "a.out");
    byte[] flat = objcopy(elf, "-I", "elf32-" + order, "-O", "binary");
    byte[] words = Arrays.copyOf(flat, (flat.length + 3) / 4 * 4);
    assertArrayEquals(words, Files.readAllBytes(build(design, "a.bin")));

    Path theirs =
        Files.write(folder.resolve("b.hex"), objcopy(elf, "-I", "elf32-" + order, "-O", "ihex"));
    assertArrayEquals(
        objcopy(theirs, "-I", "ihex", "-O", "binary"),
        objcopy(build(design, "A.HEX"), "-I", "ihex", "-O", "binary"));
    assertEquals(firstAddress(theirs), firstAddress(folder.resolve("A.HEX")));

    ByteBuffer read = ByteBuffer.allocate(words.length);
    read.order(order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    Files.readAllLines(build(design, "a.mem"))
        .forEach(line -> read.putInt(Integer.parseUnsignedInt(line, 16)));
    assertArrayEquals(words, read.array());
  }

  /** The checks are those that its boot loader makes. */
  @Test
  void aBinaryForNeorv32HasItsHeader() throws Exception {
    BoardSetup design = BoardSetup.edited("neorv32", folder, "rom-base = 0x4000");
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(build(design, "a.bin")));
    file.order(ByteOrder.LITTLE_ENDIAN);
    assertEquals(
        List.of(0x214f454e, 0x4000, file.limit() - 16),
        List.of(file.getInt(), file.getInt(), file.getInt()));
    int sum = 0;
    while (file.hasRemaining()) {
      sum += file.getInt();
    }
    assertEquals(-1, sum);
    assertEquals(file.limit() / 4 - 4, Files.readAllLines(build(design, "a.mem")).size());
  }

  @Test
  void distantVectorsNeedAddresses() {
    BoardSetup board = new BoardSetup("microblaze-qemu");
    Path image = folder.resolve("a.bin");
    Outcome outcome = board.on(PROGRAM, "build", "-o", image.toString());
    assertFailure(2, "parts at 0x00000000 and at 0x90000000", outcome);
    assertFalse(Files.exists(image));
    build(board, "a.hex");
  }

  @Test
  void theUsersCommandGetsItsFilesAndGivesTheExitCode() throws IOException {
    Path odd = Files.createDirectory(folder.resolve("it's $1 {bin} \\"));
    Path loader = odd.resolve("load it");
    Files.writeString(
        loader, "#!/bin/sh\ncp \"${1#-i=}\" \"$0.hex\"; printf %s \"$2\" > \"$0.word\"; exit 9\n");
    loader.toFile().setExecutable(true);
    BoardSetup design =
        BoardSetup.edited("picosoc", odd, "run = '{folder}/load it' -i={hex} '{a} $HOME; *'");
    assertEquals(9, design.on(PROGRAM, "run", "-Os").status());
    assertEquals(
        Files.readString(build(design, "a.hex")), Files.readString(odd.resolve("load it.hex")));
    assertEquals("{a} $HOME; *", Files.readString(odd.resolve("load it.word")));

    Files.delete(loader);
    assertFailure(5, "cannot find the program", design.on(PROGRAM, "run"));
  }

  /** A write of 0x5555 to this register of QEMU's ends it well, and the user's main gives that. */
  @Test
  void aSimulatorHearsOfTheEnd() throws IOException {
    Path screen = folder.resolve("screen");
    BoardSetup design =
        BoardSetup.edited(
            "riscv32-qemu",
            folder,
            "exit-register = 0x100000",
            "run = timeout 60 "
                + BoardHardware.VIRT
                + " -display none -monitor none -nic none"
                + " -serial file:{folder}/screen -kernel {elf}");
    Path haskell =
        Files.writeString(
            folder.resolve("Twice.hs"),
            """
            module Twice where
            foreign export ccall twice :: Int -> IO Int
            twice :: Int -> IO Int
            twice n = print n >> return (2 * n)
            """);
    Path c =
        Files.writeString(
            folder.resolve("main.c"),
            """
            #include "flite.h"
            intptr_t twice(intptr_t);
            int main(void) { return flite_start(&flite_board) + twice(0x2aaa) + 1; }
            """);
    assertSuccess("", design.call("", List.of("run", haskell.toString(), c.toString())));
    assertContains("10922\n", Files.readString(screen));
  }

  private Path build(BoardSetup design, String name) {
    Path image = folder.resolve(name);
    assertSuccess("", design.on(PROGRAM, "build", "-Os", "-o", image.toString()));
    return image;
  }

  /** Returns where a file of Intel's starts, and its entry, as objdump reads them. */
  private static List<String> firstAddress(Path hex) throws Exception {
    ProcessBuilder objdump =
        new ProcessBuilder(
            Tools.require("objdump").toString(), "-fh", "-b", "ihex", hex.toString());
    return Outcome.of(objdump, "")
        .out()
        .lines()
        .filter(line -> line.contains("start address") || line.contains(" .sec1 "))
        .map(line -> line.contains("start") ? line : line.strip().split(" +", -1)[3])
        .toList();
  }

  private byte[] objcopy(Path input, String... options) throws Exception {
    Path output = folder.resolve("copy");
    List<String> command = new ArrayList<>(List.of(Tools.require("objcopy").toString()));
    command.addAll(List.of(options));
    command.addAll(List.of(input.toString(), output.toString()));
    assertSuccess("", Outcome.of(new ProcessBuilder(command), ""));
    return Files.readAllBytes(output);
  }
}
