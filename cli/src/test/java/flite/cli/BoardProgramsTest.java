package flite.cli;

import static flite.cli.BoardSetup.figure;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import flite.cbackend.host.ShellWords;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs give the same answers on every kind of core as on a desktop. */
@Tag("slow")
final class BoardProgramsTest {
  private static final List<String> BOARDS =
      List.of("microblaze-qemu", "riscv32-qemu", "mps2-an385");
  private static final List<String> BEYOND_CORE =
      List.of(
          "faults/add-a-list.hs",
          "faults/divide-by-zero.hs",
          "faults/error-call.hs",
          "faults/loop.hs",
          "faults/out-of-heap.hs",
          "faults/out-of-stack.hs",
          "language/unicode.hs",
          "examples/calculator.hs");

  private static final String ALLOCATED = "bytes allocated";
  private static final Map<String, Long> ALLOCATIONS = new ConcurrentHashMap<>();

  @TempDir private static Path desktopBuilds;
  @TempDir private Path folder;

  /** The compacting collector's programs are dealt out among the boards. */
  static Stream<Arguments> programs() {
    List<TestProgram> programs = new ArrayList<>(TestProgram.inTopics("core"));
    BEYOND_CORE.forEach(name -> programs.add(TestProgram.named(name)));
    return BOARDS.stream()
        .flatMap(
            board -> {
              List<TestProgram> dealt =
                  programs.stream()
                      .filter(
                          each -> programs.indexOf(each) % BOARDS.size() == BOARDS.indexOf(board))
                      .toList();
              return Stream.concat(
                      Target.pair(programs, Target.copying()),
                      Target.pair(dealt, Target.compacting()))
                  .map(pair -> arguments(pair.get()[0], board, pair.get()[1]));
            });
  }

  @ParameterizedTest
  @MethodSource("programs")
  void theBuiltInEmulatedBoards(TestProgram program, String board, Target target) {
    check(program, new BoardSetup(board), target.options());
  }

  @ParameterizedTest
  @MethodSource("flite.testing.Target#all")
  void eightQueensInBlockRam(Target target) {
    TestProgram queens = TestProgram.named("examples/queens.hs");
    check(queens, new BoardSetup("microblaze-64k"), target.options());
    check(queens, new BoardSetup("microblaze-64k"), target.with(Goal.SIZE).options());
  }

  @ParameterizedTest
  @CsvSource({
    "microblaze-qemu, -O2, language/records.hs",
    "microblaze-qemu, -Os, library/big-integers.hs",
    "microblaze-64k,  -Os, language/fault-no-equation.hs",
    "microblaze-qemu, -Os, library/mathematics.hs",
    "microblaze-qemu, -Os, library/exceptions.hs",
    "riscv32-qemu,    -O2, library/arrays-that-change.hs",
    "riscv32-qemu,    -O2, library/mathematics.hs",
    "riscv32-qemu,    -O2, library/long-integers.hs",
    "riscv32-qemu,    -Os, library/sized-integers.hs",
    "riscv32-qemu,    -O2, language/classes.hs",
    "sifive-e,        -O2, language/records.hs",
    "mps2-an385,      -O2, library/mathematics.hs",
    "mps2-an385,      -Os, library/long-integers.hs",
    "mps2-an385,      -O2, library/exceptions.hs",
    "riscv32-qemu,    -Os, language/deriving-text.hs"
  })
  void haskell(String board, String goal, String name) {
    check(TestProgram.named("haskell/" + name), new BoardSetup(board), goal);
  }

  /** Each of these reaches another part of the runtime. */
  @ParameterizedTest
  @CsvSource({
    "microblaze-qemu, SIZE,  library/exceptions.hs",
    "microblaze-qemu, SIZE,  firmware/task-stacks.hs",
    "riscv32-qemu,    SIZE,  library/long-integers.hs",
    "riscv32-qemu,    SPEED, firmware/steady-space.hs",
    "mps2-an385,      SIZE,  library/foreign-finalisers.hs",
    "sifive-e,        SPEED, language/records.hs"
  })
  void haskellOnTheOtherTargets(String board, Goal goal, String name) {
    for (Target target : Target.othersForHaskell()) {
      check(
          TestProgram.named("haskell/" + name), new BoardSetup(board), target.with(goal).options());
    }
  }

  /** The emulated core lacks the units that the profile denies, and traps if one is used. */
  @ParameterizedTest
  @CsvSource({
    "little, no,  no,  no,  no,  no,  -O2",
    "little, no,  no,  no,  no,  no,  -Os",
    "little, no,  yes, no,  no,  yes, -Os",
    "little, no,  yes, yes, yes, no,  -O2",
    "little, yes, no,  no,  yes, no,  -Os",
    "little, yes, yes, yes, yes, yes, -O2",
    "big,    no,  no,  no,  no,  no,  -Os",
    "big,    no,  yes, no,  yes, no,  -O2",
    "big,    yes, no,  no,  no,  yes, -O2",
    "big,    yes, yes, yes, no,  yes, -Os",
  })
  void eachKindOfMicroBlaze(
      String order,
      String shifter,
      String multiplier,
      String high,
      String divider,
      String compare,
      String goal)
      throws Exception {
    checkCore(
        BoardSetup.edited(
            "microblaze-qemu",
            folder,
            "byte-order = " + order,
            "barrel-shifter = " + shifter,
            "multiplier = " + multiplier,
            "multiply-high = " + high,
            "divider = " + divider,
            "pattern-compare = " + compare),
        goal);
  }

  @ParameterizedTest
  @CsvSource({
    "rv32i, -Os",
    "rv32ic, -O2",
    "rv32imc, -O2",
    "rv32i_zicsr_zifencei, -O2",
    "rv32e, -O2",
    "RV32EMC_Zicsr, -Os",
    "rv32i_zmmul, -O2",
    "rv32ec_zmmul, -Os",
    "RV32GC, -Os",
    "rv32imfc_zba_zicntr, -O2"
  })
  void eachKindOfRiscV(String isa, String goal) throws Exception {
    checkCore(BoardSetup.edited("riscv32-qemu", folder, "isa = " + isa), goal);
  }

  @ParameterizedTest
  @CsvSource({"m0, -O2", "m0+, -Os", "m1, -Os", "m3, -Os", "m4, -O2", "m7, -Os", "m33, -O2"})
  void eachKindOfCortex(String model, String goal) throws Exception {
    checkCore(BoardSetup.edited("mps2-an385", folder, "core = cortex-" + model), goal);
  }

  /** Statistics bring in libgcc's 64-bit routines, which differ from core to core. */
  private static void checkCore(BoardSetup board, String goal) throws Exception {
    String expected = onDesktop(goal).out();
    assertSuccess(expected, board.on(arithmetic(), "run", goal));

    Outcome counted = counted(board, goal);
    assertEquals(expected, counted.out());
    // A collection can save an update or two, and with statistics a desktop collects far more
    // often.
    long allocated = figure(ALLOCATED, counted.err());
    assertEquals(
        ALLOCATIONS.computeIfAbsent(goal, BoardProgramsTest::allocatedOnOneCore), allocated);
  }

  private static long allocatedOnOneCore(String goal) {
    return figure(ALLOCATED, counted(new BoardSetup("riscv32-qemu"), goal).err());
  }

  private static Outcome counted(BoardSetup board, String goal) {
    return board.on(arithmetic(), "run", goal, "--machine", "template", "--stats");
  }

  private static Outcome onDesktop(String goal) throws Exception {
    Path executable = desktopBuilds.resolve(goal);
    if (Files.notExists(executable)) {
      String options = "build - --word-size 32 --machine template " + goal + " -o";
      List<String> words = new ArrayList<>(ShellWords.split(options));
      words.add(executable.toString());
      assertSuccess("", flite().reading(arithmetic()).call(words.toArray(String[]::new)));
    }
    return Outcome.of(new ProcessBuilder(executable.toString()), "");
  }

  /**
   * Returns a program that prints a checksum of each operation over awkward values. The C compiler
   * has different code for each constant, so those are written out.
   */
  private static String arithmetic() {
    Stream<String> shifts =
        IntStream.rangeClosed(0, 30).mapToObj(n -> "(`shiftL` %s), (`shiftR` %1$s)".formatted(n));
    Stream<String> byConstants =
        Stream.of(1, -1, 2, 3, -7, 10, 256, 1000, 65537, 268435455)
            .map(
                "(* (%s)), (`div` (%1$s)), (`mod` (%1$s)), (`quot` (%1$s)), (`rem` (%1$s)), bit . (< (%1$s))"
                    ::formatted);
    return """
        values = [0, 1, -1, 2, 7, -8, 28, 29, 255, 4096, -32769, 65536, 123456789, -123456789,
          134217728, 268435455, -268435455, -268435455 - 1]
        bit b = if b then 1 else 0
        unary = [%s]
        binary = [(+), (-), (*), div, mod, quot, rem, (.&.), (.|.), xor, \\a b -> bit (a < b),
          \\a b -> bit (a >= b), \\a b -> shiftL a (b .&. 31), \\a b -> shiftR a (b .&. 31)]
        checksum = foldl' (\\sum x -> sum + sum + sum + x) 0
        main = print ([checksum (map f values) | f <- unary]
          ++ [checksum [f a b | a <- values, b <- tail values] | f <- binary])
        """
        .formatted(Stream.concat(shifts, byConstants).collect(joining(",\n  ")));
  }

  private static void check(TestProgram program, BoardSetup board, String... options) {
    program.check(board.call(program.input(), program.givenTo("run", options)));
  }
}
