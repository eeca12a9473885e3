package flite.benchmarks.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class NativeMarksTest {
  @ParameterizedTest
  @CsvSource({"Main.hs, ''", "Main.lhs, '> '"})
  void thePragmaEndsTheMainFileOfTheCopyAlone(
      String name, String margin, @TempDir Path folder, @TempDir Path copies) throws IOException {
    Path program = Files.createDirectory(folder.resolve("draw"));
    Path main = Files.writeString(program.resolve(name), "main");
    Files.writeString(folder.resolve("draw.native"), "step\r\nGeometry.Ray.hit (<.>)\n");
    Benchmark copy = NativeMarks.markedCopy(Benchmark.read(program), copies);
    assertEquals(
        "main\n\n" + margin + "{-# NATIVE step, Geometry.Ray.hit, (<.>) #-}\n",
        Files.readString(copy.source()));
    assertEquals("main", Files.readString(main));
  }
}
