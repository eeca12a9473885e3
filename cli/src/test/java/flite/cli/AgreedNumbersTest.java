package flite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import flite.cbackend.host.CCompiler;
import flite.cbackend.writer.CWriter;
import flite.core.Faults;
import flite.core.WordSize;
import flite.runtime.RuntimeFile;
import flite.supercombinator.interpreter.Limits;
import flite.testing.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The numbers and words that the runtime states for itself, since it is read and built apart from
 * any program, against Java's. The compiler writes all others into the C file.
 */
final class AgreedNumbersTest {
  @ParameterizedTest
  @EnumSource(names = {"BITS_32", "BITS_64"})
  void theRuntimeAgreesWithJava(WordSize size, @TempDir Path folder) throws Exception {
    ImmutableMap<String, Long> numbers =
        ImmutableMap.of(
            "INT_BITS", (long) size.integerBits(),
            "STATUS_OK", (long) ExitCode.SUCCESS.number(),
            "STATUS_USAGE", (long) ExitCode.USAGE.number(),
            "STATUS_FAULT", (long) Faults.EXIT_CODE,
            "STATUS_OUT_OF_MEMORY", (long) Faults.OUT_OF_MEMORY_EXIT_CODE,
            "FLITE_HEAP", Limits.DEFAULT.heapBytes(),
            "FLITE_STACK", Limits.DEFAULT.stackBytes());
    ImmutableMap<String, String> words =
        ImmutableMap.of(
            "INFINITE_LOOP", Faults.INFINITE_LOOP,
            "AN_INTEGER", Faults.AN_INTEGER,
            "A_CONSTRUCTOR", Faults.A_CONSTRUCTOR,
            "A_FUNCTION", Faults.A_FUNCTION);
    CWriter c = new CWriter();
    c.define("FLITE_WORD_SIZE", size == WordSize.BITS_32 ? 32 : 64);
    c.verbatim(
        RuntimeFile.join(
            RuntimeFile.COMPILER,
            RuntimeFile.WORD,
            RuntimeFile.PLATFORM,
            RuntimeFile.CONSOLE,
            RuntimeFile.FAULTS,
            RuntimeFile.RUN,
            RuntimeFile.HOSTED_STREAMS,
            RuntimeFile.HOSTED_MAIN));
    c.open("static int run_machine(void)");
    numbers.keySet().forEach(name -> c.line("printf(\"%s %%lld\\n\", (long long)%1$s);", name));
    words.keySet().forEach(name -> c.line("printf(\"%s %%s\\n\", %1$s);", name));
    c.line("return 0;");
    c.close();
    Path executable = folder.resolve("numbers");
    CCompiler.forHost().build(c.toString(), executable);

    Joiner.MapJoiner lines = Joiner.on("\n").withKeyValueSeparator(" ");
    assertEquals(
        lines.join(numbers) + "\n" + lines.join(words) + "\n",
        Outcome.of(new ProcessBuilder(executable.toString()), "").out());
  }
}
