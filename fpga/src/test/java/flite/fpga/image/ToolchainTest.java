package flite.fpga.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.host.CCompiler;
import flite.fpga.profile.Board;
import flite.fpga.profile.Boards;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ToolchainTest {
  private static final Board BOARD = Boards.load("microblaze-64k");

  @Test
  void prefersAmdsCompilerToTheScripts(@TempDir Path home) throws IOException {
    Map<String, String> environment =
        Map.of("HOME", home.toString(), "PATH", home.resolve("bin").toString());
    assertEquals(Optional.empty(), Toolchain.find(BOARD, environment));
    for (String better :
        List.of(
            ".cache/flite/microblaze-gcc/bin/microblazeel-xilinx-elf-gcc",
            "bin/microblazeel-xilinx-elf-gcc",
            "bin/mb-gcc")) {
      Path compiler = home.resolve(better);
      Files.createDirectories(compiler.getParent());
      assertTrue(Files.createFile(compiler).toFile().setExecutable(true));
      assertEquals(Optional.of(compiler), Toolchain.find(BOARD, environment));
    }
  }

  @Test
  void takesTheOptionAndCflagsButNotTheDesktopsCompiler() {
    Map<String, String> environment = Map.of("CC", "clang", "CFLAGS", "-O1", "HOME", "/nowhere");
    CCompiler usual = Toolchain.compiler(BOARD, Optional.empty(), true, environment);
    assertEquals(List.of("mb-gcc"), usual.command());
    assertTrue(usual.flags().indexOf("-O1") > usual.flags().indexOf("-Os"));
    assertEquals(
        List.of("ccache", "my-gcc"),
        Toolchain.compiler(BOARD, Optional.of("ccache my-gcc"), true, environment).command());
  }
}
