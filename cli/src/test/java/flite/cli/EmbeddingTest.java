package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.cbackend.host.CCompiler;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The C file inside someone else's program, built with {@code -DFLITE_NO_MAIN}. */
final class EmbeddingTest {
  private static final Path EXAMPLE = Path.of("..", "examples", "embedding");
  private static final Path CALLER = Path.of("src", "test", "embedding");
  private static final CCompiler STRICT =
      CCompiler.forHost()
          .withFlags(List.of("-std=c99", "-Wall", "-Wextra", "-Werror", "-DFLITE_NO_MAIN"));

  @TempDir private Path folder;

  @ParameterizedTest
  @MethodSource("flite.testing.Target#all")
  void theExampleRunsTwice(Target target) throws Exception {
    assertSuccess(
        "6 15 16 15 6 3 peak 30\n20 30 40 50 60 70 peak 80\n",
        run(EXAMPLE.resolve("firmware.c"), emit(EXAMPLE.resolve("smooth.hs"), target)));
  }

  @ParameterizedTest
  @MethodSource("flite.testing.Target#all")
  void everyCallStartsAfreshWhateverTheLastOneDid(Target target) throws Exception {
    assertSuccess(
        Files.readString(CALLER.resolve("expected.txt")),
        run(CALLER.resolve("caller.c"), emit(CALLER.resolve("callee.hs"), target)));
  }

  @ParameterizedTest
  @MethodSource("flite.testing.Target#all")
  void exportsOneSymbolAndImportsNone(Target target) throws Exception {
    Path nm = Tools.require("nm");
    Path object = folder.resolve("program.o");
    String c = emit(CALLER.resolve("callee.hs"), target).toString();
    STRICT.build(List.of("-ffreestanding", "-fno-stack-protector", "-c", c), object);
    String symbols =
        Outcome.of(new ProcessBuilder(nm.toString(), "-g", object.toString()), "").out();
    assertEquals(
        List.of("flite_run"),
        symbols
            .lines()
            .map(line -> line.replaceFirst(".* _?", ""))
            .filter(name -> !name.equals("GLOBAL_OFFSET_TABLE_"))
            .toList());
  }

  private Path emit(Path source, Target target) {
    Path c = folder.resolve("program.c");
    assertSuccess("", flite().call("c", target, source.toString(), "-o", c.toString()));
    return c;
  }

  private Outcome run(Path firmware, Path c) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("flite.h"), flite().call("header").out());
    Path executable = folder.resolve("firmware");
    STRICT.build(List.of("-I" + folder, firmware.toString(), c.toString()), executable);
    return Outcome.of(new ProcessBuilder(executable.toString()), "");
  }
}
