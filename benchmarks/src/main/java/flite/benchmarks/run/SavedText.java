package flite.benchmarks.run;

import flite.frontend.source.SourceFile;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a user's file as the compiler reads a source: in any encoding, with any line endings. */
public final class SavedText {
  private SavedText() {}

  public static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "a folder, not a file");
    }
    return SourceFile.decode(file.toString(), Files.readAllBytes(file)).text();
  }

  /** Writes UTF-8 in place of a copy of a user's file, which is read-only if its original is. */
  static void replace(Path copy, String text) throws IOException {
    Files.delete(copy);
    Files.writeString(copy, text);
  }
}
