package flite.cbackend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Child;
import flite.cbackend.writer.CWriter;
import flite.core.Arithmetic;
import flite.core.Language;
import flite.core.Primitive;
import flite.core.Signature.Representation;
import flite.core.WordSize;
import flite.runtime.RuntimeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares {@code word.h} and {@code numbers.h} with {@link Arithmetic} at the edges of the
 * integers. Its macros take another path when an operand is a constant, so each right operand is
 * tried both ways.
 */
final class ArithmeticTest {
  private final CWriter program = new CWriter();
  private final List<String> expected = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"FLITE,BITS_32", "FLITE,BITS_64", "HASKELL,BITS_32", "HASKELL,BITS_64"})
  void everyPurePrimitiveAgreesWithItsMeaning(
      Language language, WordSize wordSize, @TempDir Path folder) throws Exception {
    Arithmetic size = Arithmetic.of(language, wordSize);
    List<Long> edges = edges(size);
    program.line("#define FLITE_WORD_SIZE %d", wordSize == WordSize.BITS_32 ? 32 : 64);
    program.define("TYPED", language.isTyped());
    program.verbatim(
        RuntimeFile.join(RuntimeFile.COMPILER, RuntimeFile.WORD, RuntimeFile.TYPED_NUMBERS));
    program.line("#include <stdio.h>");
    program.table("static volatile Word edges[]", edges.stream().map(it -> scaled(it)).toList());
    program.open("int main(void)");
    for (Primitive primitive : Primitive.values()) {
      if (primitive.isFoldable()
          && primitive.arity() == 2
          && primitive.signature().takesOnlyIntegers()
          && primitive.signature().result() != Representation.REAL) {
        edges.stream()
            .filter(primitive.signature().guard()::admits)
            .forEach(b -> tryAll(primitive, size, b));
      }
    }
    program.close();

    Path executable = folder.resolve("arithmetic");
    CCompiler.forHost().build(program.toString(), executable);
    List<String> actual =
        Child.capture(new ProcessBuilder(executable.toString())).output().lines().toList();
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      assertEquals(expected.get(i), actual.get(i));
    }
  }

  private static List<Long> edges(Arithmetic size) {
    int bits = size.bits();
    long largest = (1L << (bits - 1)) - 1;
    return LongStream.of(
            0,
            1,
            -1,
            2,
            7,
            -7,
            8,
            -8,
            10,
            bits - 1,
            bits,
            64,
            (1 << 29) - 1,
            1 << 29,
            largest,
            ~largest)
        .map(size::wrap)
        .distinct()
        .boxed()
        .toList();
  }

  private void tryAll(Primitive primitive, Arithmetic size, long b) {
    List<Long> edges = edges(size);
    program.open("for (int i = 0; i < %d; i++)", edges.size());
    program.line("Word a = edges[i], b = edges[%d];", edges.indexOf(b));
    program.line(
        "printf(\"%s %%lld %d: %%lld %%lld\\n\", (long long)INT_VALUE(a), %s, %s);",
        primitive, b, result(primitive, "b"), result(primitive, scaled(b)));
    program.close();
    for (long a : edges) {
      long result = size.compute(primitive, a, b);
      expected.add(primitive + " " + a + " " + b + ": " + result + " " + result);
    }
  }

  /** Stray bits below the integer show as a wrong answer too. */
  private static String result(Primitive primitive, String right) {
    String value = "(" + primitive.inC(List.of("a", right)) + ")";
    return primitive.signature().isTest()
        ? "(long long)" + value
        : "(long long)INT_VALUE" + value + " + (" + value + " % INT(1) != 0)";
  }

  private static String scaled(long value) {
    return "INT(" + CWriter.number(value) + ")";
  }
}
