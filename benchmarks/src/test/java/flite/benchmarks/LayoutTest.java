package flite.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.benchmarks.report.Results;
import flite.benchmarks.run.Benchmark;
import flite.benchmarks.run.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that are folders, and the files of arguments, input and flags beside a program. */
final class LayoutTest extends UsersFolder {
  private static final String TRIVIAL = "main = print 1";

  @Test
  void aFolderHasModulesDataArgumentsInputAndFlags() throws Exception {
    Needs.ghc();
    writeWholeProgram();
    String progress = measure("direct,template,ghc", "--runs=2").succeeds().err();
    assertTrue(progress.contains("note: a.b c on template is left out"), progress);
    assertWholeProgramRanOn("direct", "ghc");
  }

  @Test
  @Tag("slow")
  void aContainerGetsAllOfThat() throws Exception {
    String image = "--base-image=" + Needs.containerEngine();
    writeWholeProgram();
    measure("direct", "--runs=2", "--docker", image).succeeds();
    assertWholeProgramRanOn("direct");
  }

  /** It adds to its data file, which is a link, so a second run would show what the first did. */
  private void writeWholeProgram() throws IOException {
    write(
        "a.b c/Main.lhs",
        """
        A literate program.

        > import Deep.Names
        > import System.Environment
        > main = do
        >   print (name, NUMBER)
        >   getArgs >>= print
        >   getContents >>= print
        >   readFile "data" >>= putStrLn
        >   appendFile "data" "spoilt"
        """);
    write(
        "a.b c/Deep/Names.hs",
        """
        module Deep.Names where
        #include "first.h"
        #ifdef __GLASGOW_HASKELL__
        name\t= FIRST : "é"
        #endif
        """,
        ISO_8859_1);
    write("a.b c/Deep/first.h", "#define FIRST 'n'\n");
    Files.createSymbolicLink(folder.resolve("a.b c/data"), write("shared/data", "fresh"));
    write("a.b c.flags", "-XCPP -DNUMBER=7\r\n-D__GLASGOW_HASKELL__");
    write("a.b c.args", "+RTS 'two words'\r\n$HOME *\r\n", UTF_16);
    write("a.b c.in", "line\r\nend");
    write(
        "a.b c.out",
        """
        ("n\\233",7)
        ["+RTS","two words","$HOME","*"]
        "line\\r\\nend"
        fresh
        """);
  }

  private void assertWholeProgramRanOn(String... engines) throws Exception {
    Results results = Invocation.stored(json());
    assertEquals(Set.of("a.b c"), results.folders());
    assertEquals(List.of(engines), results.measurements().stream().map(m -> m.engine()).toList());
    assertEquals("fresh", Files.readString(folder.resolve("shared/data")));
  }

  @Test
  void aFolderIsHaskellWhateverItsMainSays() throws IOException {
    write("untyped/Main.hs", "main = 42");
    measure("direct").fails(1, "untyped on direct: does not compile", "Main.hs:1:");
  }

  @Test
  void cFlagsReachTheCompilerForTheirProgramAlone() throws IOException {
    write("a.hs", TRIVIAL);
    write("b.hs", TRIVIAL);
    write("b.cflags", "'--no such flag'");
    measure("template").fails(5, "error: b on template", "'--no such flag'");
  }

  @Test
  void aRelativeCompilerIsFoundFromAFolder() throws IOException {
    write("one/Main.hs", TRIVIAL);
    Path compiler = write("my-cc", "#!/bin/sh\nexec cc \"$@\"\n");
    assertTrue(compiler.toFile().setExecutable(true));
    String relative = "src/../" + Path.of("").toAbsolutePath().relativize(compiler);
    Invocation.withEnvironment(Map.of("CC", relative), "--folder=" + folder, "--engines=direct")
        .succeeds();
  }

  @Test
  void onlyAFolderWithAMainIsAProgram() throws IOException {
    for (String file : List.of("a/Main.hs", "b.fl", "c/Other.hs", "d/Main.lhs", ".e/Main.hs")) {
      write(file, TRIVIAL);
    }
    assertEquals(
        List.of("a", "b", "d"),
        Suite.read(folder, List.of()).stream().map(Benchmark::name).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          one.args    | it's      | one.args: a ' is left open
          one.cflags  | -\0D      | one.cflags: holds a NUL
          one.flags   | -XMagic   | unsupported extension 'Magic'
          one.in/file | text      | one.in: not an ordinary file
          one.hs      | main = 1  | has two programs called 'one'
          """)
  void aBadFileIsNamed(String name, String text, String message) throws IOException {
    write("one/Main.hs", TRIVIAL);
    write(name, text);
    measure("direct").fails(1, message);
  }

  @Test
  void aLoopOfLinksIsNamed() throws IOException {
    Needs.ghc();
    write("one/Main.hs", TRIVIAL);
    Files.createSymbolicLink(folder.resolve("one/again"), Path.of("."));
    measure("ghc").fails(1, "again: a link to a folder that holds it");
  }
}
