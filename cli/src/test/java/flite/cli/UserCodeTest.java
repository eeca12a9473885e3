package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.host.UserCode.Input;
import flite.cbackend.host.UserCode.Kind;
import flite.core.Trees;
import flite.testing.Outcome;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The user's C files, objects and libraries on the command line. */
@Execution(ExecutionMode.CONCURRENT)
final class UserCodeTest {
  private static final String CALLER =
      """
      foreign import ccall unsafe "answer" answer :: IO Int
      main :: IO ()
      main = answer >>= print
      """;
  private static final String FILTER =
      """
      module Filter where
      foreign export ccall twice :: Int -> Int
      twice :: Int -> Int
      twice x = 2 * x
      """;

  @TempDir Path folder;
  private String caller = "";

  @BeforeEach
  void writeCaller() throws IOException {
    caller = file("caller.hs", CALLER);
  }

  @Test
  void inputsKeepTheirOrderAroundTheSource() {
    Arguments arguments =
        parse("a.c -la -I i.c -Lx b.a m.hs -l b -language haskell c.o -Ij -- d.c -le");
    assertEquals(List.of("m.hs"), arguments.operands());
    assertEquals(
        List.of(
            new Input(Kind.SOURCE, "a.c"),
            new Input(Kind.LIBRARY, "a"),
            new Input(Kind.ARCHIVE, "b.a"),
            new Input(Kind.LIBRARY, "b"),
            new Input(Kind.OBJECT, "c.o")),
        arguments.cInputs());
    assertEquals(List.of("i.c", "j"), arguments.userCode().includeFolders());
    assertEquals(List.of("d.c", "-le"), arguments.passed());
  }

  @ParameterizedTest
  @CsvSource({
    "-- -x.c m.hs y.c, m.hs, -x.c, y.c",
    "x.c -- -m.hs -- y, -m.hs, x.c, y",
    "m x.c -- y.hs, m, x.c, y.hs",
    "m.c -- y, m.c, '', y"
  })
  void dashesPartTheFilesFromTheArguments(String line, String source, String c, String passed) {
    Arguments arguments = parse(line);
    assertEquals(List.of(source), arguments.operands());
    assertEquals(c, String.join(" ", arguments.userCode().files()));
    assertEquals(List.of(passed), arguments.passed());
  }

  private static Arguments parse(String line) {
    return OptionParser.parse(Command.RUN, List.of(line.split(" ")));
  }

  @Test
  void eachFileIsCompiledAloneWithMacrosAndHeaders() throws Exception {
    file("my headers/base.h", "#define BASE 30\n");
    String first = file("one/@part 1.c", "static int n = 2; int part(void) { return n; }");
    String second =
        file(
            "two/@part 1.c",
            """
            #include "base.h"
            #warning mind the gap
            int part(void);
            static int n = MORE;
            long answer(void) { return BASE + n + part(); }
            """);
    Outcome built = build(first, caller, second, "-I", path("my headers"), "-DMORE=10");
    assertContains("mind the gap", built.err());
    assertEquals("42\n", output(built));
  }

  @Test
  void theCacheMissesNoChangeOfAHeader() throws Exception {
    String c = file("a.c", "#include \"a.h\"\nlong answer(void) { return N; }");
    for (String n : List.of("1", "2", "1")) {
      file("a.h", "#define N " + n);
      assertEquals(n + "\n", output(build(caller, c)));
    }
    try (Stream<Path> images = Files.list(folder.resolve("flite/builds"))) {
      assertEquals(2, images.count());
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"rcs, a.o", "rcs, liba.a", "rcsT, liba.a", "rcs, -la"})
  void theCacheMissesNoChangeOfALibrary(String mode, String input) throws Exception {
    for (String n : List.of("1", "2")) {
      file("a.c", "long answer(void) { return " + n + "; }");
      tool("cc", "-c", "a.c");
      tool("ar", mode, "liba.a", "a.o");
      Outcome built =
          input.startsWith("-") ? build(input, "-L" + folder, caller) : build(path(input), caller);
      assertEquals(n + "\n", output(built));
    }
  }

  @Test
  void aMistakeInCIsTheUsers() throws Exception {
    Outcome outcome = build(caller, file("a.c", "int a = ;"), file("b.c", "\nint b = ;"));
    assertFailure(1, "a.c:1:", outcome);
    assertContains("b.c:2:", outcome.err());
    assertFalse(Files.exists(folder.resolve("program")));
  }

  @Test
  void soIsACrash() throws Exception {
    String c = file("a.c", "#include <signal.h>\nlong answer(void) { return raise(SIGSEGV); }");
    assertFailure(3, "crashed", InProcess.flite().with("CFLAGS", "-O0").call("run", caller, c));
  }

  @Test
  void aFileThatIsNotThereIsNamed() {
    assertFailure(1, "none.o': no such file", build(caller, path("none.o")));
    assertFailure(2, "needs a source file beside the C files", build("a.c", "b.c"));
  }

  @Test
  void noInputIsOverwritten() throws Exception {
    String c = file("a.c", "#include \"a b.h\"\n");
    for (String input : List.of(c, file("a b.h", "int a;"), file("liba.a", "!<arch>\n"))) {
      String before = Files.readString(Path.of(input));
      assertFailure(2, "is the input", build(caller, c, "-L" + folder, "-la", "-o", input));
      assertEquals(before, Files.readString(Path.of(input)));
    }
  }

  @Test
  void aMissingSymbolIsAnErrorAtItsImport() {
    assertMissing(build(caller));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"tcc, tcc", "clang, clang", "ld.gold, gcc -fuse-ld=gold"})
  void soItIsWithOtherLinkers(String tool, String cc) {
    Tools.require(tool);
    assertMissing(build(caller, "--cc", cc));
  }

  private static void assertMissing(Outcome outcome) {
    assertFailure(1, "caller.hs:1:", outcome);
    assertContains("'answer'", outcome.err());
    assertFalse(outcome.err().contains("flite: error"), outcome.err());
  }

  @Test
  void whatTheUsersCLacksIsShownInTheLinkersWords() throws Exception {
    String c = file("a.c", "long lost(void); long answer(void) { return lost(); }");
    Outcome outcome = build(caller, c);
    assertFailure(1, "lost", outcome);
    assertFalse(outcome.err().contains(".flite-"), outcome.err());
  }

  @Test
  void aModuleOfExportsNeedsAMainInC() throws Exception {
    String filter = file("Filter.hs", FILTER);
    assertFailure(1, "no main, in Haskell or in C", build(filter));
    assertFailure(
        2, "needs a main", InProcess.flite().call("run", filter, "--heap-profile", path("h.svg")));
    String main =
        file(
            "main.c",
            """
            #include <stdio.h>
            #include "flite.h"
            int main(void) {
              flite_start(&flite_board);
              printf("%d\\n", (int)twice(21));
              return flite_stop();
            }
            """);
    Outcome built = build(filter, main);
    assertEquals("", built.err());
    assertEquals("42\n", output(built));
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "check", "dump", "eval", "header"})
  void aCommandThatLinksNothingSaysSo(String command) {
    Outcome outcome = InProcess.flite().reading("main = 1").call(command, "a.c", "-", "-lz");
    assertEquals(0, outcome.status(), outcome.err());
    assertContains("this ignores a.c -lz", outcome.err());
  }

  @Test
  void evalsRefusalIsAllThatItSays() {
    Outcome outcome = InProcess.flite().call("eval", "a.c", caller);
    assertFailure(1, "caller.hs:1:", outcome);
    assertFalse(outcome.err().contains("a.c"), outcome.err());
  }

  @Test
  void theHeaderOfAFileDeclaresItsExports() throws Exception {
    assertSuccess("", InProcess.flite().call("header", file("F.hs", FILTER), "-o", path("f.h")));
    assertContains("twice(", Files.readString(folder.resolve("f.h")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "check", "dump", "eval", "header", "run", "build", "size"})
  void aBoardLimitsTheNamesOfPorts(String command) {
    String source = "import Flite.Board\nmain = writePort (port \"lamps\") 1";
    assertFailure(
        1,
        "<stdin>:2:",
        InProcess.flite().reading(source).call(command, "-", "--board", "microblaze-64k"));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"microblaze-64k", "riscv32-qemu", "mps2-an385"})
  void aBoardCountsTheFramesOfCAndDropsWhatIsUnused(String name) throws Exception {
    String c =
        file(
            "a.c",
            """
            long lost(void);
            long unused(void) { return lost(); }
            static volatile int zero, more = 2;
            long answer(void) { volatile char big[6000]; big[9] = 40; return big[9] + zero + more; }
            """);
    BoardSetup board = new BoardSetup(name);
    assertSuccess("42\n", board.call("", List.of("run", c, caller)));
    String sizes = board.call("", List.of("size", c, caller)).out();
    assertTrue(BoardSetup.figure("C stack", sizes) > 6000, sizes);
    assertMissing(board.call("", List.of("run", caller)));
  }

  private Outcome build(String... words) {
    return InProcess.flite()
        .with("CFLAGS", "-O0")
        .with("XDG_CACHE_HOME", folder.toString())
        .call(Trees.concat(List.of("build", "-O0", "-o", path("program")), List.of(words)));
  }

  private String output(Outcome built) throws Exception {
    assertEquals(0, built.status(), built.err());
    return Outcome.of(new ProcessBuilder(path("program")), "").out();
  }

  private void tool(String... command) throws Exception {
    Tools.require(command[0]);
    Outcome outcome = Outcome.of(new ProcessBuilder(command).directory(folder.toFile()), "");
    assertEquals(0, outcome.status(), outcome.err());
  }

  private String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling("."));
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }
}
