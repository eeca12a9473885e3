package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import com.google.common.math.LongMath;
import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Core.CortexM;
import flite.fpga.profile.Core.MicroBlaze;
import java.util.ArrayList;
import java.util.List;

/** The addresses that a profile's settings give, and the check that they fit together. */
final class Addresses {
  private static final int CORTEX_M_EXCEPTIONS = 16;
  private static final int CORTEX_M_LEAST_ALIGNMENT = 128;

  private record Claim(String key, Region registers) {}

  private final Settings settings;
  private final List<Claim> claims = new ArrayList<>();

  Addresses(Settings settings) {
    this.settings = settings;
  }

  /** Notes that a setting puts a device's registers here. */
  void claim(String key, Region registers) {
    if (registers.size() > 0) {
      claims.add(new Claim(key, registers));
    }
  }

  /** Reads a list of writes, which is empty if the setting is absent, and claims its registers. */
  ImmutableList<Write> writes(String key, RegisterSyntax syntax) {
    ImmutableList<Write> writes = settings.newer(key, syntax::writes).orElse(ImmutableList.of());
    writes.forEach(write -> claim(key, write.register().region()));
    return writes;
  }

  void check(Board board) {
    checkMemory(board, "ram", "RAM", board.ram());
    board.rom().ifPresent(rom -> checkMemory(board, "rom", "ROM", rom));
    if (board.rom().filter(board.ram()::overlaps).isPresent()) {
      settings.reject("rom-base", "the ROM overlaps the RAM; for code in RAM, leave the ROM out");
    }
    if (board.cStackBytes() >= board.ram().size() && settings.has("c-stack")) {
      settings.reject("c-stack", "c-stack would take all of the RAM");
    }
    if (board.core() instanceof MicroBlaze core && core.vectors().end() > Values.ADDRESS_SPACE) {
      settings.reject("vector-base", "from here, the 80 bytes of vectors end beyond 32 bits");
    }
    if (board.core() instanceof CortexM) {
      checkVectorTable(board);
    }
    for (Claim claim : claims) {
      if (claim.registers().end() > Values.ADDRESS_SPACE) {
        settings.reject(claim.key(), claim.key() + ": its registers end beyond 32 bits");
      }
    }
  }

  private void checkMemory(Board board, String prefix, String name, Region memory) {
    if (memory.end() > Values.ADDRESS_SPACE) {
      settings.reject(
          prefix + "-size",
          "from %s-base, this much %s ends beyond 32 bits".formatted(prefix, name));
    }
    if (board.core() instanceof MicroBlaze core
        && core.vectors().overlaps(memory)
        && core.vectorBase() != memory.base()) {
      settings.reject(
          "vector-base",
          "the vectors must be at %s-base, or wholly outside the %s".formatted(prefix, name));
    }
    for (Claim claim : claims) {
      if (memory.overlaps(claim.registers())) {
        settings.reject(
            claim.key(),
            "%s: 0x%08x is inside the %s, which the program takes"
                .formatted(claim.key(), Math.max(claim.registers().base(), memory.base()), name));
      }
    }
  }

  /** The core ignores the low bits of the table's address. */
  private void checkVectorTable(Board board) {
    int vectors = CORTEX_M_EXCEPTIONS + board.devices().lines().max().orElse(0) + 1;
    long alignment =
        Math.max(
            CORTEX_M_LEAST_ALIGNMENT, LongMath.ceilingPowerOfTwo((long) vectors * Integer.BYTES));
    if (board.codeMemory().base() % alignment != 0) {
      String key = board.rom().isPresent() ? "rom-base" : "ram-base";
      settings.reject(
          key,
          "%s: the vectors go here, so it must be a multiple of 0x%x".formatted(key, alignment));
    }
  }
}
