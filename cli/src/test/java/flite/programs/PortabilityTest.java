package flite.programs;

import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.collect.ImmutableList;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Child;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.ShellWords;
import flite.cbackend.host.ToolException;
import flite.core.Trees;
import flite.testing.Target;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Builds the C that we emit with other compilers, for other processors, and under other checks.
 *
 * <p>Each toolchain gets a few programs that reach all of the runtime, and a different slice of the
 * rest. With {@code -Dflite.everyProgram} each gets them all.
 */
@Tag("slow")
final class PortabilityTest {
  private static final String STRICT = " -std=c99 -pedantic -Wall -Wextra -Werror";
  private static final ImmutableList<String> ALWAYS =
      ImmutableList.of(
          "core/collector.hs",
          "language/console.hs",
          "language/limits-at-29-bits.hs",
          "language/string-patterns.hs",
          "realistic/ledger.hs",
          "haskell/language/full-width-int.hs");

  /** Only an old space lets these collect at every chance. */
  private static final ImmutableList<String> TOO_MUCH_TO_SLIDE =
      ImmutableList.of(
          "examples/tree.hs",
          "haskell/firmware/taking-turns.hs",
          "haskell/language/deep-stack.hs",
          "haskell/library/containers-maps.hs");

  private static final int SLICES = 36;

  enum Toolchain {
    GCC_STRICT("gcc -O1 -DFLITE_SWITCH" + STRICT),
    CLANG_STRICT("clang -O1 -DFLITE_SWITCH" + STRICT),
    GCC_DEFAULT_DISPATCH("gcc -O2" + STRICT),
    CLANG_DEFAULT_DISPATCH("clang -O2" + STRICT),
    TCC("tcc -Wall -Werror"),
    // Debian's gcc-multilib would link the kernel's headers in, but it excludes cross compilers.
    // It runs emulated because many 64-bit kernels refuse 32-bit programs.
    X86_32("gcc -O1 -m32 -static -idirafter /usr/include/x86_64-linux-gnu" + STRICT, "qemu-i386"),
    BIG_ENDIAN_32("powerpc-linux-gnu-gcc -O1 -static" + STRICT, "qemu-ppc"),
    BIG_ENDIAN_64("s390x-linux-gnu-gcc -O1 -static" + STRICT, "qemu-s390x"),
    SANITIZERS("gcc -O0 -fsanitize=address,undefined -fno-sanitize-recover=all"),
    COLLECTOR_STRESS("cc -O0 -DFLITE_GC_STRESS");

    private static final Map<Toolchain, Optional<String>> PROBLEMS = new ConcurrentHashMap<>();

    private final String command;
    private final ImmutableList<String> emulator;

    Toolchain(String command, String... emulator) {
      this.command = command;
      this.emulator = ImmutableList.copyOf(emulator);
    }

    boolean suits(TestProgram test, Target target) {
      return switch (this) {
        case X86_32, BIG_ENDIAN_32 -> !test.option("--word-size").equals(Optional.of("64"));
        // These keep much alive for long, and would copy it all at every step.
        case COLLECTOR_STRESS ->
            !test.topic().equals("space")
                && !test.name().equals("core/collector.hs")
                && !test.name().contains("/out-of-")
                && !(target.compacts() && TOO_MUCH_TO_SLIDE.contains(test.name()));
        default -> true;
      };
    }

    CCompiler compiler() {
      return new CCompiler(ShellWords.split(command), ImmutableList.of(), "");
    }

    List<String> launch(Path executable) {
      return Trees.concat(emulator, List.of(executable.toString()));
    }

    /** A compiler can be there without its libraries, so only a trial shows that it works. */
    void require() {
      Optional<String> problem = PROBLEMS.computeIfAbsent(this, Toolchain::trial);
      Tools.require(problem.isEmpty(), this + " does not work here: " + problem.orElse(""));
    }

    private Optional<String> trial() {
      try (Scratch scratch = Scratch.create()) {
        Path executable = scratch.resolve("trial");
        compiler().build("#include <errno.h>\nint main(void) { return errno = 0; }\n", executable);
        Child.Outcome run = Child.capture(new ProcessBuilder(launch(executable)));
        return run.status() == 0 ? Optional.empty() : Optional.of(run.toString());
      } catch (IOException | ToolException e) {
        return Optional.of(e.toString());
      }
    }
  }

  static Stream<Arguments> runsRight() {
    List<TestProgram> all = Trees.concat(TestProgram.all(), TestProgram.ofHaskell());
    return Stream.of(Toolchain.values())
        .flatMap(
            toolchain -> Target.all().stream().flatMap(target -> runs(all, toolchain, target)));
  }

  private static Stream<Arguments> runs(List<TestProgram> all, Toolchain toolchain, Target target) {
    List<TestProgram> chosen =
        all.stream().filter(test -> isChosen(toolchain, target, test)).toList();
    return Target.pair(chosen, List.of(target))
        .map(pair -> Arguments.of(toolchain, pair.get()[0], target));
  }

  /** The second collector adds little new C, so it gets a third of a share that is not whole. */
  private static boolean isChosen(Toolchain toolchain, Target target, TestProgram test) {
    int round = target.compacts() && slices(toolchain) < SLICES ? 3 * SLICES : SLICES;
    int slice = Math.floorMod(test.name().hashCode() - toolchain.name().hashCode(), round);
    return toolchain.suits(test, target)
        && (System.getProperty("flite.everyProgram") != null
            || ALWAYS.contains(test.name())
            || slice < slices(toolchain));
  }

  /** The toolchains that build quickly can afford more. */
  private static int slices(Toolchain toolchain) {
    return switch (toolchain) {
      case TCC -> SLICES;
      case COLLECTOR_STRESS -> SLICES / 3;
      default -> 1;
    };
  }

  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void runsRight(Toolchain toolchain, TestProgram test, Target target, @TempDir Path folder)
      throws Exception {
    toolchain.require();
    Path executable = target.build(test, toolchain.compiler(), folder);
    test.checkRun(toolchain.launch(executable));
  }
}
