package flite.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.benchmarks.report.Measurement;
import flite.benchmarks.report.Results;
import flite.cbackend.host.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Measures a user's own programs of one file each, good and bad. */
final class FolderTest extends UsersFolder {
  private static final String SUM = "main = print (sum [1 .. 100])\n";

  @Test
  void enginesTakeTurnsAndEveryRunIsStored() throws Exception {
    write("a sum.hs", SUM);
    Files.writeString(folder.resolve("a sum.out"), "5050\r\n", UTF_16);
    Invocation invocation = measure("template,template-O0", "--runs=2").succeeds();
    assertEquals(
        """
        build [1/2] a sum on template
        build [2/2] a sum on template-O0
        run 1 of 2 [1/2] a sum on template
        run 1 of 2 [2/2] a sum on template-O0
        run 2 of 2 [1/2] a sum on template
        run 2 of 2 [2/2] a sum on template-O0
        """,
        invocation.err());
    assertEquals(2, measured("a sum", "template").costs().size());
    assertEquals(Invocation.of("--show", json()).out(), invocation.out());
  }

  @Test
  void aWrongOutputIsShownBesideTheRightOne() throws IOException {
    write("sum.hs", "main = putStr \"one\\ntwo\\n\"");
    write("sum.out", "one\nthree\n");
    measure("template", "--runs=1")
        .fails(1, "sum on template: the output differs at line 2", "\"three\"", "\"two\"");
    assertFalse(Files.exists(json()));
  }

  @Test
  void aFaultIsPassedOn() throws IOException {
    write("fault.hs", "main = error \"no luck\"");
    measure("template", "--runs=1").fails(1, "fault on template: ended with status 3", "no luck");
  }

  @Test
  void aSourceErrorIsPassedOn() throws IOException {
    write("typo.hs", "main = lenght []");
    measure("template", "--runs=1").fails(1, "typo.hs:1:8: error: 'lenght' is not defined");
  }

  @Test
  void theTemplateMachineIsSparedOnlyWhatIsSoundHaskell() throws Exception {
    write("sum.hs", SUM);
    write("typed.hs", "class Sized a where size :: a -> Int\nmain = print 1");
    String progress = measure("template", "--runs=1").succeeds().err();
    assertTrue(progress.contains("note: typed on template is left out"), progress);
    assertEquals(List.of("sum"), Invocation.stored(json()).programs());
    measure("template", "typed").fails(1, "there is nothing to measure");

    write("typed.hs", "class Sized a where size :: a -> Int\nmain = print (size 'a')");
    measure("template", "typed").fails(1, "typed on template: does not compile");
  }

  @Test
  void aBuildIsTimedAndLeavesNothingInTheCache() throws Exception {
    write("sum.hs", SUM);
    Path cache = folder.resolve("cache");
    Invocation.withEnvironment(
            Map.of("XDG_CACHE_HOME", cache.toString()),
            "--folder=" + folder,
            "--json=" + json(),
            "--engines=template")
        .succeeds();
    assertTrue(measured("sum", "template").buildTime().isPresent());
    assertFalse(Files.exists(cache.resolve("flite/builds")));
  }

  @Test
  void aTunedGhcIsTheSameExecutableWithTheSizeThatWasChosen() throws Exception {
    Needs.ghc();
    write(
        "area.hs",
        """
        import GHC.RTS.Flags
        import System.Environment
        main = do
          [file] <- getArgs
          blocks <- minAllocAreaSize <$> getGCFlags
          appendFile file $
            if blocks < 256 then show (4 * blocks) ++ "k " else show (div blocks 256) ++ "m "
        """);
    Path log = folder.resolve("log");
    write("area.args", ShellWords.join(List.of(log.toString())));
    measure("ghc-tuned,ghc", "--runs=1").succeeds();
    Measurement tuned = measured("area", "ghc-tuned");
    String trials = "256k 1m 4m 16m 64m 256m ".repeat(2);
    String runs = Files.readString(log);
    assertTrue(runs.startsWith(trials + tuned.allocationArea().orElseThrow() + " "), runs);
    assertEquals(tuned.buildTime(), measured("area", "ghc").buildTime());
  }

  @Test
  void anEndlessProgramIsStopped() throws IOException {
    write("endless.hs", "main = length [1 ..]");
    measure("template", "--timeout=1").fails(1, "endless on template: did not end within 1 s");
  }

  @Test
  void aMissingToolIsNamed() {
    Invocation.withEnvironment(Map.of("CC", "no-such-cc"), "--engines=direct")
        .fails(5, "cannot find the C compiler 'no-such-cc'");
    Invocation.withEnvironment(Map.of("CC", "'cc")).fails(5, "cannot make sense of CC");
    Invocation.withEnvironment(Map.of("PATH", folder.toString()))
        .fails(5, "cannot find 'ghc'", "--engines");
    String socket = "unix://" + folder.resolve("none.sock");
    Invocation.withEnvironment(Map.of("DOCKER_HOST", socket), "--docker")
        .fails(5, "cannot reach a container engine at " + socket);
  }

  @Test
  void ghcGetsTheTwinAndMustAgree() throws Exception {
    Needs.ghc();
    write("York.fl", "{ main = (+) 40 2 }");
    measure("ghc", "--runs=1").fails(1, "York on ghc", "put a twin in York.ghc.hs");
    write("York.ghc.hs", "main = print 41");
    measure("template,ghc", "--runs=1").fails(1, "from the first output on template", "\"41\"");
    write("York.ghc.hs", "main = print 42");
    measure("template,ghc", "--runs=1").succeeds();
    assertEquals(List.of("York"), Invocation.stored(json()).programs());
  }

  @Test
  void asFliteAFileIsNotReadAsHaskell() throws Exception {
    write("width.hs", "main :: IO ()\nmain = print (1152921504606846975 + 1 > 0)\n");
    write("width.out", "True\n");
    write("whole/Main.hs", SUM);
    measure("direct", "--runs=1", "--as-flite")
        .fails(1, "note: whole is left out: it is not F-lite", "error: width on direct");
    measure("direct", "--runs=1", "width").succeeds();
  }

  @Test
  void theMixedEngineLeavesOutAProgramWithNoMarks() throws IOException {
    write("sum.hs", SUM);
    measure("mixed").fails(1, "note: sum on mixed is left out: there is no sum.native");
  }

  @Test
  void aMarkThatNamesNothingIsAnError() throws IOException {
    write("sum.hs", SUM + "{-# NATIVE totl #-}\n");
    measure("direct").fails(1, "sum on direct: a NATIVE pragma is not obeyed", "'totl'");
    write("sum.hs", SUM + "{-# NATIVE #-}\n");
    measure("direct").fails(1, "sum on direct: a NATIVE pragma is not obeyed");
  }

  @Test
  @Tag("slow")
  void aContainerMeasuresAndChecks() throws Exception {
    String image = "--base-image=" + Needs.containerEngine();
    write("sum.hs", SUM);
    write("sum.out", "5050\n");
    Invocation invocation = measure("direct,template", "--docker", image).succeeds();
    assertTrue(invocation.err().contains("run 5 of 5 [2/2] sum on template"), invocation.err());
    Results results = Invocation.stored(json());
    assertTrue(results.setting().endsWith("in a container"), results.setting());
    assertEquals(5, measured("sum", "template").costs().size());

    write("sum.out", "5051\n");
    measure("direct", "--docker", image).fails(1, "differs at line 1 from /programs/sum.out");
  }
}
