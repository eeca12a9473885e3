package flite.fpga.emulator;

import com.google.common.collect.ImmutableList;
import flite.fpga.image.Attachment;
import flite.fpga.profile.Board;
import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Boards;
import flite.fpga.profile.Core;
import flite.fpga.profile.Core.CortexM;
import flite.fpga.profile.Core.MicroBlaze;
import flite.fpga.profile.Core.MicroBlaze.Unit;
import flite.fpga.profile.Core.RiscV;
import flite.fpga.profile.Core.RiscV.Extension;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/**
 * The machine of QEMU's that comes closest to a board.
 *
 * <p>QEMU has fixed addresses, so it can only stand in for most designs: with the same core and as
 * much memory, but with that and the devices where QEMU has them. A built-in board says where that
 * is.
 *
 * @param command QEMU, and the options that give it this machine and no unit that the core lacks
 * @param board the board as it is emulated
 */
record QemuMachine(ImmutableList<String> command, Board board, Attachment attachment) {
  private static final long MEGABYTE = 1 << 20;

  private static final String SIFIVE = "sifive_e";

  private static final Region PETALOGIX_BLOCK_RAM = new Region(0, 128 << 10);
  private static final Region PETALOGIX_FLASH = new Region(0xa000_0000L, 16 * MEGABYTE);

  private static final Region VIRT_RAM = new Region(0x8000_0000L, 1024 * MEGABYTE);

  /** What stands in for a ROM, before the RAM, since the core starts there. */
  private static final Region VIRT_ROM = new Region(VIRT_RAM.base(), 16 * MEGABYTE);

  /** QEMU puts a device tree near the end of virt's RAM, and refuses an image that overlaps it. */
  private static final long VIRT_SPARE_MEGABYTES = 32;

  static QemuMachine closestTo(Board board) {
    return board
        .core()
        .accept(
            new Core.Visitor<>() {
              @Override
              public QemuMachine microBlaze(MicroBlaze core) {
                return petalogix(board, core);
              }

              @Override
              public QemuMachine riscV(RiscV core) {
                return sifive(board).orElseGet(() -> virt(board, core));
              }

              @Override
              public QemuMachine cortexM(CortexM core) {
                return mps2(board, core);
              }
            });
  }

  /** Tells whether its UART is always ready, and so loses what QEMU cannot pass on at once. */
  boolean dropsOutput() {
    return command.contains(SIFIVE);
  }

  /** Takes the board with its core and memory as the machine has them, and sees to its devices. */
  private static QemuMachine of(List<String> command, Board real, Board moved, Board machine) {
    boolean isReal = moved.equals(real) && StandIn.isNeedless(real.devices(), machine.devices());
    return isReal
        ? new QemuMachine(ImmutableList.copyOf(command), real, Attachment.EMULATOR)
        : new QemuMachine(
            ImmutableList.copyOf(command),
            moved.rewired(
                moved.core(),
                moved.ram(),
                moved.rom(),
                StandIn.devices(real.devices(), machine.devices())),
            Attachment.STAND_IN);
  }

  private static QemuMachine petalogix(Board board, MicroBlaze core) {
    int multiplier = core.has(Unit.MULTIPLY_HIGH) ? 2 : core.has(Unit.MULTIPLIER) ? 1 : 0;
    ImmutableList.Builder<String> command = ImmutableList.builder();
    command.add(
        core.order() == ByteOrder.BIG_ENDIAN
            ? "qemu-system-microblaze"
            : "qemu-system-microblazeel");
    command.add("-M", "petalogix-s3adsp1800");
    for (String property :
        List.of(
            "use-barrel=" + core.has(Unit.BARREL_SHIFTER),
            "use-hw-mul=" + multiplier,
            "use-div=" + core.has(Unit.DIVIDER),
            "use-pcmp-instr=" + core.has(Unit.PATTERN_COMPARE),
            "ill-opcode-exception=true",
            "opcode-0x0-illegal=true",
            "unaligned-exceptions=true",
            "dopb-bus-exception=true",
            "iopb-bus-exception=true")) {
      command.add("-global", "microblaze-cpu." + property);
    }
    Board machine = Boards.load("microblaze-qemu");
    Region ram = board.ram();
    boolean staysInBlockRam = ram.base() == 0 && PETALOGIX_BLOCK_RAM.contains(ram);
    if (!staysInBlockRam && !machine.ram().contains(ram)) {
      ram = moved(ram, machine.ram());
    }
    Core emulated = new MicroBlaze(core.version(), core.order(), core.units(), core.caches(), 0);
    Optional<Region> rom = board.rom().map(each -> moved(each, PETALOGIX_FLASH));
    return of(command.build(), board, board.rewired(emulated, ram, rom, board.devices()), machine);
  }

  /** This machine has one kind of core and little RAM, so it never stands in for another. */
  private static Optional<QemuMachine> sifive(Board board) {
    Board machine = Boards.load("sifive-e");
    if (!board.core().equals(machine.core()) || board.rom().isEmpty()) {
      return Optional.empty();
    }
    List<String> command = List.of("qemu-system-riscv32", "-M", SIFIVE);
    return Optional.of(of(command, board, within(machine, board), machine))
        .filter(it -> it.attachment == Attachment.EMULATOR);
  }

  private static QemuMachine virt(Board board, RiscV core) {
    Optional<Region> rom = board.rom().map(each -> moved(each, VIRT_ROM));
    long ramBase = rom.isPresent() ? VIRT_ROM.end() : VIRT_RAM.base();
    Region ram = moved(board.ram(), new Region(ramBase, VIRT_RAM.size()));
    String cpu =
        "rv32,f=false,d=false,m=%s,a=%s,c=%s"
                .formatted(core.has(Extension.M), core.has(Extension.A), core.has(Extension.C))
            + (core.has(Extension.ZMMUL) ? ",zmmul=true" : "")
            // QEMU's usual core has the hypervisor extension, which needs 32 registers.
            + (core.base() == RiscV.Base.E ? ",i=false,e=true,h=false" : "");
    String memory = ((ram.end() - VIRT_RAM.base()) / MEGABYTE + VIRT_SPARE_MEGABYTES) + "M";
    return of(
        List.of("qemu-system-riscv32", "-M", "virt", "-bios", "none", "-cpu", cpu, "-m", memory),
        board,
        board.rewired(core, ram, rom, board.devices()),
        Boards.load("riscv32-qemu"));
  }

  /** These three differ only in the core. An M3 runs all that GCC makes for the other cores. */
  private static QemuMachine mps2(Board board, CortexM core) {
    String name =
        switch (core.model()) {
          case M0, M0PLUS, M1, M3, M33 -> "mps2-an385";
          case M4 -> "mps2-an386";
          case M7 -> "mps2-an500";
        };
    Board machine = Boards.load("mps2-an385");
    return of(List.of("qemu-system-arm", "-M", name), board, within(machine, board), machine);
  }

  /** Moves a board's code to where a machine starts, and its RAM, if that is apart, to its RAM. */
  private static Board within(Board machine, Board board) {
    return board.rewired(
        board.core(),
        moved(board.ram(), board.rom().isPresent() ? machine.ram() : machine.codeMemory()),
        board.rom().map(rom -> moved(rom, machine.codeMemory())),
        board.devices());
  }

  private static Region moved(Region memory, Region available) {
    return new Region(available.base(), Math.min(memory.size(), available.size()));
  }
}
