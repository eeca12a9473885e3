package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.host.Child;
import flite.cbackend.host.ShellWords;
import flite.core.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** An image for real hardware, running in a QEMU to whose UART the test is the terminal. */
final class BoardHardware implements AutoCloseable {
  static final String S3ADSP1800 = "qemu-system-microblazeel -M petalogix-s3adsp1800";
  static final String VIRT = "qemu-system-riscv32 -M virt -bios none";

  private static final String HEADLESS = " -display none -monitor none -nic none -serial stdio";
  private static final int SECONDS_TO_HANG = 60;

  private final Child qemu;

  BoardHardware(BoardSetup design, String program, Path folder, String machine, String... options)
      throws IOException {
    this(design, List.of(), program, folder, machine, options);
  }

  /** Takes flags for flite, and options for QEMU. */
  BoardHardware(
      BoardSetup design,
      List<String> flags,
      String program,
      Path folder,
      String machine,
      String... options)
      throws IOException {
    String image = folder.resolve("hardware.elf").toString();
    assertSuccess(
        "", design.call(program, Trees.concat(List.of("build", "-", "-o", image), flags)));
    List<String> command = new ArrayList<>(ShellWords.split(machine + HEADLESS));
    command.addAll(List.of(options));
    command.addAll(List.of("-kernel", image));
    qemu = Child.start(new ProcessBuilder(command));
    // Ending QEMU ends a read that would wait for ever.
    CompletableFuture.delayedExecutor(SECONDS_TO_HANG, TimeUnit.SECONDS)
        .execute(qemu.process().toHandle()::destroyForcibly);
  }

  void type(String text) throws IOException {
    qemu.process().getOutputStream().write(text.getBytes(UTF_8));
    qemu.process().getOutputStream().flush();
  }

  void expect(String text) throws IOException {
    byte[] shown = qemu.process().getInputStream().readNBytes(text.getBytes(UTF_8).length);
    assertEquals(text, new String(shown, UTF_8));
  }

  /** Passes over what comes before. */
  void expectAtLast(String text) throws IOException {
    StringBuilder shown = new StringBuilder();
    while (shown.indexOf(text) < 0) {
      int next = qemu.process().getInputStream().read();
      assertTrue(next >= 0, shown::toString);
      shown.append((char) next);
    }
  }

  @Override
  public void close() {
    qemu.close();
  }
}
