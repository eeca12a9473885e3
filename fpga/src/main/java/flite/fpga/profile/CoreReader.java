package flite.fpga.profile;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import flite.fpga.profile.Core.Caches;
import flite.fpga.profile.Core.CortexM;
import flite.fpga.profile.Core.MicroBlaze;
import flite.fpga.profile.Core.MicroBlaze.Unit;
import java.nio.ByteOrder;
import java.util.EnumSet;
import java.util.Set;

/** Gives their meaning to the settings that belong to one kind of core. */
final class CoreReader {
  static final String INSTRUCTION_CACHE = "instruction-cache";
  static final String DATA_CACHE = "data-cache";

  private final Settings settings;

  CoreReader(Settings settings) {
    this.settings = settings;
  }

  /** Parses the value of {@code core}. */
  String kind(String text) {
    String kind =
        Values.match(
                text,
                "microblaze|riscv32|cortex-m(0|0\\+|0plus|1|3|4|7|33)",
                "microblaze, riscv32, or cortex-m0, -m0+, -m1, -m3, -m4, -m7 or -m33")
            .group();
    if (kind.startsWith("cortex")) {
      settings.needFormatTwo("a Cortex-M");
    }
    return kind;
  }

  Core core(String kind) {
    return switch (kind) {
      case "microblaze" -> microBlaze();
      case "riscv32" -> riscV();
      default -> cortexM(kind.substring("cortex-".length()).replace("+", "plus"));
    };
  }

  private Core microBlaze() {
    Set<Unit> units = EnumSet.noneOf(Unit.class);
    for (Unit unit : Unit.values()) {
      String key = Ascii.toLowerCase(unit.name()).replace('_', '-');
      if (settings.optional(key, Values::yesOrNo).orElse(false)) {
        units.add(unit);
      }
    }
    if (units.contains(Unit.MULTIPLY_HIGH) && !units.contains(Unit.MULTIPLIER)) {
      settings.reject("multiply-high", "multiply-high needs 'multiplier = yes'; set it to no");
    }
    return new MicroBlaze(
        settings.optional("core-version", Values::coreVersion).orElse("v11.0"),
        settings.optional("byte-order", Values::byteOrder).orElse(ByteOrder.LITTLE_ENDIAN),
        Sets.immutableEnumSet(units),
        caches(),
        settings.optional("vector-base", Values::address).orElse(0L));
  }

  private Core riscV() {
    for (String key : new String[] {INSTRUCTION_CACHE, DATA_CACHE}) {
      if (settings.has(key)) {
        settings.reject(
            key,
            "RISC-V has no standard switch for a cache; if yours has a register for it, write that with 'start'");
      }
    }
    return settings.optional("isa", IsaString::parse).orElse(IsaString.parse("rv32i"));
  }

  private Core cortexM(String name) {
    CortexM.Model model = CortexM.Model.valueOf(Ascii.toUpperCase(name));
    return new CortexM(model, model == CortexM.Model.M7 ? caches() : Caches.NONE);
  }

  private Caches caches() {
    return new Caches(
        settings.optional(INSTRUCTION_CACHE, Values::cacheSize).orElse(0L),
        settings.optional(DATA_CACHE, Values::cacheSize).orElse(0L));
  }
}
