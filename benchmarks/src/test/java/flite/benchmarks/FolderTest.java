package flite.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ObjectArrays;
import flite.benchmarks.report.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures a user's own folder of programs, good and bad. */
final class FolderTest {
  private static final String SUM = "size = 100 -- board: 10\nmain = print (sum [1 .. size])\n";

  @TempDir Path folder;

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
    assertEquals(2, Invocation.stored(json()).of("a sum", "template").orElseThrow().costs().size());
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
  @Tag("slow")
  void aBoardGetsTheSmallerInputAndCountsRepeatably() throws Exception {
    Needs.board("microblaze-qemu");
    write("sum.hs", SUM);
    write("sum.out", "5050\n");
    write("sum.board.out", "55\n");
    Invocation.of("--folder", folder, "--json", json(), "--board=microblaze-qemu", "--runs=2")
        .succeeds();
    Results results = Invocation.stored(json());
    List<Double> counts = results.of("sum", "direct").orElseThrow().costs();
    // A busy machine may read the count before the few instructions after the last message.
    assertEquals(counts.get(0), counts.get(1), 50);
    assertTrue(counts.get(0) < results.of("sum", "template").orElseThrow().cost());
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
    assertEquals(5, results.of("sum", "template").orElseThrow().costs().size());

    write("sum.out", "5051\n");
    measure("direct", "--docker", image).fails(1, "differs at line 1 from /programs/sum.out");
  }

  private Invocation measure(String engines, String... options) {
    return Invocation.of(
        ObjectArrays.concat(
            new Object[] {"--folder", folder, "--json", json(), "--engines", engines},
            options,
            Object.class));
  }

  private Path json() {
    return folder.resolve("run.json");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
