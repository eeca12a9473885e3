package flite.cbackend.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CCompilerTest {
  @TempDir Path folder;

  @Test
  void buildsAProgramWithItsFlags() throws IOException {
    Path program = folder.resolve("a program");
    CCompiler.forHost().withFlags(List.of("-DN=42")).build("int main(void){return N;}", program);
    assertEquals(42, Child.run(new ProcessBuilder(program.toString())));
  }

  @Test
  void theChosenCommandBeatsCcAndCflagsComeLast() {
    Map<String, String> environment = Map.of("CC", "ccache gcc", "CFLAGS", "-O1 '-DA=b c'");
    CCompiler fromCc = CCompiler.forHost(Optional.empty(), List.of("-O2"), environment);
    assertEquals(List.of("ccache", "gcc"), fromCc.command());
    assertEquals(List.of("-O2", "-O1", "-DA=b c"), fromCc.flags());
    assertEquals(
        List.of("clang", "-m32"),
        CCompiler.forHost(Optional.of("clang -m32"), List.of(), environment).command());
  }

  @Test
  void aCompilerThatMayBuildForAnotherMachineLeavesTheWordSizeOpen() {
    for (String command : List.of("gcc -m32", "cc -DFLITE_WORD_SIZE=32", "arm-none-eabi-gcc")) {
      assertFalse(
          CCompiler.forHost(Optional.of(command), List.of(), Map.of()).isKnownToTarget64Bits());
    }
  }

  @Test
  void aPathWithSpacesNeedsNoQuotes() throws IOException {
    Path compiler = Files.writeString(folder.resolve("my cc"), "");
    assertTrue(compiler.toFile().setExecutable(true));
    assertEquals(List.of(compiler.toString()), CCompiler.words(compiler.toString()));
  }

  @Test
  void aMissingCompilerSaysHowToGetOne() {
    assertFailure("no-such-cc", "", "apt install gcc");
  }

  @Test
  void aFailureShowsWhatTheCompilerSaid() {
    assertFailure("cc", "#error out of cheese\n", "out of cheese");
  }

  @Test
  void aCompilerThatWritesNothingHasFailed() {
    assertFailure("true", "", "wrote no output file");
  }

  private void assertFailure(String command, String c, String expected) {
    CCompiler compiler = CCompiler.forHost(Optional.of(command), List.of(), Map.of());
    String message =
        assertThrows(ToolException.class, () -> compiler.build(c, folder.resolve("out")))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }
}
