package flite.fpga.image;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.SearchPath;
import flite.cbackend.host.ShellWords;
import flite.fpga.profile.Board;
import flite.fpga.profile.Core;
import flite.fpga.profile.Core.CortexM;
import flite.fpga.profile.Core.MicroBlaze;
import flite.fpga.profile.Core.MicroBlaze.Unit;
import flite.fpga.profile.Core.RiscV;
import flite.fpga.profile.Core.RiscV.Extension;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The cross-compiler for a kind of core.
 *
 * @param candidates names or paths, in the order in which they are looked for
 * @param advice how to get one
 * @param flags what describes the core to it
 * @param compileFlags what to add when compiling, but not when linking
 * @param family what the core's start-up code and header are named
 */
public record Toolchain(
    ImmutableList<String> candidates,
    String advice,
    ImmutableList<String> flags,
    ImmutableList<String> compileFlags,
    String family) {

  private static final String SCRIPTS_COMPILER = "microblazeel-xilinx-elf-gcc";

  private static final ImmutableList<String> BARE_METAL =
      ImmutableList.of("-std=gnu99", "-ffreestanding", "-nostdlib", "-DFLITE_NO_MAIN");

  /**
   * Returns the board's compiler: {@code chosen}, else the profile's, else the first that is
   * installed. {@code CFLAGS} apply, but not {@code CC}, which names a compiler for the desktop.
   *
   * @param small whether to prefer small code to fast code
   * @throws IllegalArgumentException if {@code chosen} or {@code CFLAGS} cannot be split into words
   */
  public static CCompiler compiler(
      Board board, Optional<String> chosen, boolean small, Map<String, String> environment) {
    Toolchain toolchain = of(board.core(), environment);
    ImmutableList<String> command = chosen.map(CCompiler::words).orElse(board.compiler());
    return new CCompiler(
            command.isEmpty() ? ImmutableList.of(toolchain.installed(environment)) : command,
            BARE_METAL,
            toolchain.advice)
        .withFlags(List.of(small ? "-Os" : "-O2"))
        .withFlags(toolchain.flags)
        .withFlags(board.compilerFlags())
        .withFlags(ShellWords.split(environment.getOrDefault("CFLAGS", "")));
  }

  /** Returns where the board's compiler is, if it is installed. */
  public static Optional<Path> find(Board board, Map<String, String> environment) {
    String program =
        board.compiler().isEmpty()
            ? of(board.core(), environment).installed(environment)
            : board.compiler().get(0);
    return SearchPath.find(program, environment);
  }

  public static Toolchain of(Core core, Map<String, String> environment) {
    return core.accept(
        new Core.Visitor<>() {
          @Override
          public Toolchain microBlaze(MicroBlaze core) {
            return new Toolchain(
                ImmutableList.of("mb-gcc", SCRIPTS_COMPILER, cached(environment).toString()),
                """
                Put AMD's mb-gcc, which comes with Vitis, on the PATH, or name a compiler with \
                --cc. On Debian, the script build-microblaze-gcc builds one: it is in scripts/ of a \
                clone, and in lib/flite/ of an installation.""",
                microBlazeFlags(core),
                ImmutableList.of(),
                "microblaze");
          }

          @Override
          public Toolchain riscV(RiscV core) {
            return new Toolchain(
                ImmutableList.of(
                    "riscv64-unknown-elf-gcc", "riscv32-unknown-elf-gcc", "riscv-none-elf-gcc"),
                """
                Install it (Debian, Ubuntu: apt install gcc-riscv64-unknown-elf), or name a \
                compiler with --cc.""",
                ImmutableList.of(
                    march(core, core.has(Extension.M)),
                    core.base() == RiscV.Base.E ? "-mabi=ilp32e" : "-mabi=ilp32"),
                // GCC 12 takes zmmul but makes no use of it. This has the effect, yet in a link it
                // would bring in a libgcc that divides.
                core.has(Extension.ZMMUL)
                    ? ImmutableList.of(march(core, true), "-mno-div")
                    : ImmutableList.of(),
                "riscv32");
          }

          @Override
          public Toolchain cortexM(CortexM core) {
            // The instructions for signal processing are optional in an M33.
            String cpu =
                Ascii.toLowerCase(core.model().name())
                    + (core.model() == CortexM.Model.M33 ? "+nodsp" : "");
            return new Toolchain(
                ImmutableList.of("arm-none-eabi-gcc"),
                """
                Install it (Debian, Ubuntu: apt install gcc-arm-none-eabi), or name a compiler \
                with --cc.""",
                ImmutableList.of("-mcpu=cortex-" + cpu, "-mthumb", "-mfloat-abi=soft"),
                ImmutableList.of(),
                "cortex-m");
          }
        });
  }

  /** Returns the first candidate that is installed, or the most usual one for a message. */
  private String installed(Map<String, String> environment) {
    return candidates.stream()
        .filter(candidate -> SearchPath.find(candidate, environment).isPresent())
        .findFirst()
        .orElse(candidates.get(0));
  }

  /** Returns where scripts/build-microblaze-gcc leaves its compiler. */
  private static Path cached(Map<String, String> environment) {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    String cache = environment.getOrDefault("XDG_CACHE_HOME", "");
    return (cache.isEmpty() ? Path.of(home, ".cache") : Path.of(cache))
        .resolve("flite/microblaze-gcc/bin/" + SCRIPTS_COMPILER);
  }

  /** Names single letters only: for a longer name, GCC 12 finds no libgcc of 32 bits. */
  private static String march(RiscV core, boolean multiplies) {
    return (core.base() == RiscV.Base.E ? "-march=rv32e" : "-march=rv32i")
        + (multiplies ? "m" : "")
        + (core.has(Extension.A) ? "a" : "")
        + (core.has(Extension.C) ? "c" : "");
  }

  private static ImmutableList<String> microBlazeFlags(MicroBlaze core) {
    ImmutableList.Builder<String> flags = ImmutableList.builder();
    // GCC compares versions as text, and so takes v10 and v11 for older than v3. They run v9's
    // code.
    flags.add("-mcpu=" + (core.version().matches("v1\\d.*") ? "v9.6" : core.version()));
    flags.add(core.order() == ByteOrder.BIG_ENDIAN ? "-mbig-endian" : "-mlittle-endian");
    core.units().forEach(unit -> flags.add(flag(unit)));
    // The byte-swapping instructions are optional too, and of no use to us.
    flags.add("-mno-xl-reorder");
    // A small variable then costs one instruction, not two.
    flags.add("-mxl-gp-opt");
    // Without AMD's patches, the linker miscounts addresses when it shortens code.
    flags.add("-Wl,--no-relax");
    return flags.build();
  }

  private static String flag(Unit unit) {
    return switch (unit) {
      case BARREL_SHIFTER -> "-mxl-barrel-shift";
      case MULTIPLIER -> "-mno-xl-soft-mul";
      case MULTIPLY_HIGH -> "-mxl-multiply-high";
      case DIVIDER -> "-mno-xl-soft-div";
      case PATTERN_COMPARE -> "-mxl-pattern-compare";
    };
  }
}
