package flite.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.ToolException;
import flite.cli.InProcess;
import flite.testing.Outcome;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The runtime's own arithmetic, and GMP in its place. */
final class NumbersTest {
  @TempDir private Path folder;

  @Test
  void firmwaresMathematicsIsWithinTwoUlp() throws Exception {
    Map<String, Double> errors = figuresOf("mathematics.c");
    assertEquals(19, errors.size());
    assertTrue(errors.values().stream().allMatch(ulps -> ulps <= 2), errors::toString);
    assertEquals(0, errors.get("exact"), "a power that is a whole number");
  }

  @Test
  void tenTimesTheLimbsCostFarLessThanAHundredTimesAsMuch() throws Exception {
    Map<String, Double> growth = figuresOf("halving.c");
    assertEquals(40, growth.get("multiply"), 10);
    assertEquals(40, growth.get("divide"), 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"big-integers.hs", "long-integers.hs"})
  void gmpIsLinkedWhenItIsAskedFor(String name) throws Exception {
    Tools.require(hasGmp(), "GMP's header and library are not installed");
    TestProgram test = TestProgram.named("haskell/library/" + name);
    Path executable = folder.resolve("program");
    Outcome built =
        InProcess.flite()
            .with("CFLAGS", "-O0 -DFLITE_GMP -std=c99 -pedantic -Wall -Wextra -Werror")
            .call(test.givenTo("build", "-o", executable.toString()));
    assertEquals(0, built.status(), built.err());
    test.checkRun(List.of(executable.toString()));
    String image = new String(Files.readAllBytes(executable), UTF_8);
    assertTrue(image.contains("gmpn_tdiv_qr"));
    assertTrue(image.contains("gmpz_gcd"));
    assertFalse(image.contains("divide_by_halves"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"32", "64"})
  void conversionsBetweenFixedWidthsNeedNoInteger(String wordSize) throws Exception {
    Outcome c = InProcess.flite().call("c", hashing().toString(), "--word-size", wordSize);
    assertEquals(0, c.status(), c.err());
    assertFalse(c.out().contains("natural_"));
  }

  @Test
  void aLoopOverWord64AllocatesNothingOnADesktop() throws Exception {
    assumeTrue(CCompiler.forHost().isKnownToTarget64Bits());
    Path executable = folder.resolve("program");
    InProcess.flite().call("build", hashing().toString(), "--stats", "-o", executable.toString());
    Outcome outcome = new Executable(executable).run();
    assertEquals(0, outcome.status());
    assertTrue(outcome.err().matches("(?s)bytes allocated: \\d{1,3}\n.*"), outcome.err());
  }

  private Path hashing() throws IOException {
    return Files.writeString(
        folder.resolve("hashing.hs"),
        """
        import Data.Bits
        import Data.Int
        import Data.Word

        hash :: Int -> Word64 -> Word8 -> Word64
        hash 0 h _ = h
        hash n h b = hash (n - 1) (xor h (fromIntegral b) * 0x100000001b3) $! fromIntegral h

        main :: IO ()
        main = print (fromIntegral h :: Int32, fromIntegral h > (1e18 :: Double))
          where h = hash 100000 0xcbf29ce484222325 1
        """);
  }

  private boolean hasGmp() throws IOException {
    try {
      Executable.build("#include <gmp.h>\nint main(void) { return 0; }\n", folder, "-DFLITE_GMP");
      return true;
    } catch (ToolException e) {
      return false;
    }
  }

  /** Runs a check that is written in C. Each line that it prints has a name, and then a figure. */
  private Map<String, Double> figuresOf(String check) throws Exception {
    for (RuntimeFile file : RuntimeFile.values()) {
      Files.writeString(folder.resolve(file.name()), file.text());
    }
    for (String name : List.of("seeded.h", check)) {
      Files.writeString(
          folder.resolve(name),
          Resources.toString(Resources.getResource(NumbersTest.class, name), UTF_8));
    }
    Path executable = folder.resolve("check");
    CCompiler.forHost()
        .withFlags(List.of("-Wall", "-Wextra", "-Werror"))
        .build(List.of(folder.resolve(check).toString(), CCompiler.MATH_LIBRARY), executable);
    Outcome outcome = new Executable(executable).run();
    assertEquals(0, outcome.status(), outcome.out());
    Map<String, Double> figures = new HashMap<>();
    for (String line : outcome.out().lines().toList()) {
      List<String> words = Splitter.on(' ').splitToList(line);
      figures.put(words.get(0), Double.valueOf(words.get(1)));
    }
    return figures;
  }
}
