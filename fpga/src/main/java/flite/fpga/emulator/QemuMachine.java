package flite.fpga.emulator;

import com.google.common.collect.ImmutableList;
import flite.fpga.image.Attachment;
import flite.fpga.profile.Board;
import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Board.Uart;
import flite.fpga.profile.Core;
import flite.fpga.profile.Core.MicroBlaze;
import flite.fpga.profile.Core.MicroBlaze.Unit;
import flite.fpga.profile.Core.RiscV;
import flite.fpga.profile.Core.RiscV.Extension;
import java.nio.ByteOrder;
import java.util.List;

/**
 * The machine of QEMU's that comes closest to a board.
 *
 * <p>QEMU has fixed addresses, so it can only stand in for most designs: with the same core and as
 * much RAM, but with the RAM and console where QEMU has them.
 *
 * @param command QEMU, and the options that give it this machine and no unit that the core lacks
 * @param board the board as it is emulated
 */
record QemuMachine(ImmutableList<String> command, Board board) {
  private static final long MEGABYTE = 1 << 20;

  private static final Region PETALOGIX_BLOCK_RAM = new Region(0, 128 << 10);
  private static final Region PETALOGIX_RAM = new Region(0x9000_0000L, 128 * MEGABYTE);
  private static final Uart PETALOGIX_UART = Uart.uartLite(0x8400_0000L);

  private static final Region VIRT_RAM = new Region(0x8000_0000L, 1024 * MEGABYTE);
  private static final Uart VIRT_UART = Uart.ns16550(0x1000_0000L);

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
                return virt(board, core);
              }
            });
  }

  Attachment attachmentFor(Board real) {
    return board.equals(real) ? Attachment.EMULATOR : Attachment.STAND_IN;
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
    Region ram = board.ram();
    boolean staysInBlockRam = ram.base() == 0 && PETALOGIX_BLOCK_RAM.contains(ram);
    if (!staysInBlockRam && !PETALOGIX_RAM.contains(ram)) {
      ram = moved(ram, PETALOGIX_RAM);
    }
    Core emulated = new MicroBlaze(core.version(), core.order(), core.units(), core.caches(), 0);
    return new QemuMachine(command.build(), board.rewired(emulated, ram, PETALOGIX_UART));
  }

  private static QemuMachine virt(Board board, RiscV core) {
    Region ram = moved(board.ram(), VIRT_RAM);
    String cpu =
        "rv32,f=false,d=false,m=%s,a=%s,c=%s"
                .formatted(core.has(Extension.M), core.has(Extension.A), core.has(Extension.C))
            + (core.has(Extension.ZMMUL) ? ",zmmul=true" : "")
            // QEMU's usual core has the hypervisor extension, which needs 32 registers.
            + (core.base() == RiscV.Base.E ? ",i=false,e=true,h=false" : "");
    String memory = (ram.size() / MEGABYTE + VIRT_SPARE_MEGABYTES) + "M";
    return new QemuMachine(
        ImmutableList.of(
            "qemu-system-riscv32", "-M", "virt", "-bios", "none", "-cpu", cpu, "-m", memory),
        board.rewired(core, ram, VIRT_UART));
  }

  private static Region moved(Region ram, Region available) {
    return new Region(available.base(), Math.min(ram.size(), available.size()));
  }
}
