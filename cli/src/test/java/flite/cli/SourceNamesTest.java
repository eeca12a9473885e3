package flite.cli;

import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceNamesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"run", "build", "c", "eval", "check", "dump", "-v", "-c"})
  void everyCommandPointsAtTheSource(String command) throws IOException {
    String source = write("foo.hs", "main = 1");
    assertFailure(1, "no such file or directory" + hint(source), flite().call(command, at("foo")));
  }

  @ParameterizedTest
  @CsvSource({
    "foo, foo.fl",
    "foo., foo.hs",
    "foo.h, foo.hs",
    "foo.hs, foo.fl",
    "foo.fl, foo.hs",
    "foo.v2, foo.v2.hs"
  })
  void theEndingMayBeMissingOrWrong(String typed, String meant) throws IOException {
    String source = write(meant, "main = 1");
    assertFailure(1, hint(source), flite().call("check", at(typed)));
  }

  @Test
  void whatWasBuiltFromASourceLeadsBackToIt() throws IOException {
    String source = write("foo.hs", "main = 1");
    String executable = write("foo", "\177ELF\0");
    assertFailure(1, hint(source), flite().call("run", executable));
    assertFailure(2, hint(source), flite().call("build", executable, "-o", executable));
    assertFailure(1, hint(source), flite().call("run", write("foo.c", "int main(void) {}")));
  }

  @Test
  void aFolderLeadsToTheSourceOfTheSameName() throws IOException {
    String source = write("foo.hs", "main = 1");
    Files.createDirectory(folder.resolve("foo"));
    assertFailure(1, hint(source), flite().call("run", at("foo") + "/"));
  }

  @Test
  void aProgramNeedsNoEnding() throws IOException {
    write("foo.hs", "main = 1");
    assertSuccess("2\n", flite().call("eval", write("foo", "main = 2")));
  }

  @Test
  void aSourceWithErrorsIsNotMistakenForAnother() throws IOException {
    write("foo.fl", "main = 1");
    String errors = flite().call("check", write("foo.hs", "main = (")).err();
    assertFalse(errors.contains("foo.fl"), errors);
  }

  private String at(String name) {
    return folder.resolve(name).toString();
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static String hint(String source) {
    return "; did you mean '" + source + "'?";
  }
}
