package flite.fpga.image;

import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.ToolException;
import flite.cbackend.host.UserObjects;
import flite.fpga.profile.Board;
import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Core;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Makes an ELF image from a program's C file. It links twice: first to learn how much RAM the code
 * and data leave, then with the heap and stack that fill it.
 *
 * @param compiler from {@link Toolchain#compiler}
 * @param user from {@link #compilerOfUserCode}
 */
public record ImageBuilder(CCompiler compiler, RoomRequest request, UserObjects user) {
  /** Sizes with no short form as an operand, so that the second link is never the longer. */
  private static final Room TRIAL_ROOM = new Room.Divided(0x1234_5678, 0x1234_5678);

  public ImageBuilder(CCompiler compiler, RoomRequest request) {
    this(compiler, request, UserObjects.NONE);
  }

  /** Returns the builder that the command line uses when it is given no options but the board. */
  public static ImageBuilder usual(Board board, boolean small) {
    return new ImageBuilder(
        Toolchain.compiler(board, Optional.empty(), small, System.getenv()),
        new RoomRequest(board.collector(), OptionalLong.empty(), OptionalLong.empty()));
  }

  /** Returns a compiler whose unused code the link can drop, and whose frames it can count. */
  public CCompiler compilerOfUserCode(Board board) {
    // MicroBlaze's assembler knows no short way to a variable that has a section to itself.
    return compiler
        .withFlags(board.core() instanceof Core.MicroBlaze ? List.of("-mno-xl-gp-opt") : List.of())
        .withFlags(Toolchain.of(board.core(), Map.of()).compileFlags())
        .withFlags(List.of("-ffunction-sections", "-fdata-sections", "-fstack-usage"));
  }

  ImageBuilder withFlags(List<String> more) {
    return new ImageBuilder(compiler.withFlags(more), request, user);
  }

  public ImageBuilder linking(UserObjects objects) {
    return new ImageBuilder(compiler, request, objects);
  }

  /**
   * Writes the image, and returns how it uses the memory.
   *
   * @param c emitted for 32-bit words
   * @throws DoesNotFitException before anything is written
   */
  public MemoryMap build(String c, Board board, Attachment attachment, Path output)
      throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Firmware firmware = new Firmware(board, scratch.folder());
      ProgramUses uses = ProgramUses.of(c);
      List<String> objects = new ArrayList<>();
      for (Path source :
          firmware.writeSources(c, new ProfileHeader(board, attachment, uses, !user.isEmpty()))) {
        objects.add(compile(source, board));
      }

      Path trial = scratch.resolve("trial.elf");
      // Code that overflows a ROM may reach the RAM, and is to be refused with its figures.
      withFlags(List.of("-Wl,--no-check-sections"))
          .link(objects, firmware.writeLinkerScript(TRIAL_ROOM), trial);
      long frames =
          StackFrames.bytesNeeded(
              scratch.resolve("board.su"), user, uses.among(board.devices()).needsHandler());
      ElfFile elf = new ElfFile(Files.readAllBytes(trial));
      MemoryMap map =
          MemoryMap.plan(
              board, ElfSections.of(elf, board), Math.max(board.cStackBytes(), frames), request);
      if (map.shortfall() > 0) {
        throw new DoesNotFitException(map, Files.readAllBytes(trial));
      }
      checkSegments(elf, board);
      link(objects, firmware.writeLinkerScript(map.room()), output);
      return map;
    }
  }

  /** A loader writes wherever the file says, be it over a boot loader or a device's registers. */
  private static void checkSegments(ElfFile elf, Board board) {
    for (Region segment : elf.segments()) {
      if (!board.hasMemoryAt(segment)) {
        throw new ToolException(
            """
            the linker has put %s bytes at 0x%08x, outside the memory of %s
            Check compiler-flags in the board's profile, and CFLAGS."""
                .formatted(segment.size(), segment.base(), board.name()));
      }
    }
  }

  private String compile(Path source, Board board) throws IOException {
    String object = source.toString().replaceFirst("\\.[cS]$", ".o");
    compiler
        .withFlags(Toolchain.of(board.core(), Map.of()).compileFlags())
        .build(
            List.of("-c", "-fwhole-program", "-fstack-usage", source.toString()), Path.of(object));
    return object;
  }

  private void link(List<String> objects, Path script, Path output) throws IOException {
    List<String> inputs = new ArrayList<>(List.of("-T", script.toString(), "-Wl,--gc-sections"));
    // Else segments are laid out by pages: the first reaches back to hold the ELF header, and one
    // may bridge the gap between vectors and RAM.
    inputs.add("-Wl,--nmagic,-z,max-page-size=1");
    inputs.addAll(objects);
    inputs.addAll(user.linkWords());
    inputs.add("-lgcc");
    compiler.link(inputs, output);
  }
}
