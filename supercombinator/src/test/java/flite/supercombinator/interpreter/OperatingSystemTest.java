package flite.supercombinator.interpreter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.primitives.ImmutableLongArray;
import flite.supercombinator.interpreter.OpenFile.Mode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class OperatingSystemTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream both = new ByteArrayOutputStream();
  private final OperatingSystem system =
      new OperatingSystem(
          new StreamWorld(
              ImmutableLongArray.of(),
              StreamWorld.Keeping.EACH_BYTE,
              new ByteArrayInputStream(new byte[] {7}),
              both,
              both),
          both,
          List.of("name"),
          Map.of("A", "b", "FLITE_PROGRAM_NAME", "hidden"));

  @Test
  void tellsWhyFilesDoNotOpen() throws IOException {
    Files.writeString(folder.resolve("file"), "text");
    assertEquals(FileFailure.MISSING.code, open("none", Mode.READING));
    assertEquals(FileFailure.DIRECTORY.code, open(".", Mode.READING));
    assertEquals(FileFailure.EXISTS.code, open("file", Mode.NEW));
    assertEquals(FileFailure.INVALID.code, open("a\0b", Mode.WRITING));
  }

  @Test
  void leavesLockedFileAsItIs() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "text");
    assertEquals(3, open("file", Mode.READING));
    assertEquals(4, open("file", Mode.READING));
    assertEquals(FileFailure.LOCKED.code, open("./file", Mode.WRITING));
    assertEquals("text", Files.readString(file));
  }

  @Test
  void writesOutWhatIsLeftOpen() throws IOException {
    system.putByte(open("file", Mode.WRITING), 'x');
    system.closeAll();
    assertEquals("x", Files.readString(folder.resolve("file")));
  }

  @Test
  void keepsTheConsoleInOrder() {
    system.putByte(1, 'a');
    system.putByte(2, 'b');
    assertEquals("ab", both.toString(UTF_8));
    assertEquals(7, system.getByte(0));
    system.seek(0, 1, 3);
    assertEquals(List.of(7L, -1L), List.of(system.getByte(0), system.getByte(0)));
  }

  @Test
  void hidesTheVariableThatNamesTheProgram() {
    assertEquals(-1, system.findVariable(1));
    assertEquals(0, system.findVariable(0));
    assertEquals('A', system.takeByte());
  }

  private long open(String name, Mode mode) {
    for (byte each : (folder + "/" + name).getBytes(UTF_8)) {
      system.giveByte(each);
    }
    return system.open(List.of(Mode.values()).indexOf(mode));
  }
}
