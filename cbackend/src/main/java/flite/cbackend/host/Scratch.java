package flite.cbackend.host;

import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** A private temporary folder, deleted with its contents when it is closed or the JVM ends. */
public final class Scratch implements Cleanup.Resource {
  /** What the name of every such folder starts with. */
  public static final String PREFIX = ".flite-";

  private static final int ATTEMPTS = 3;

  private final Path folder;

  private Scratch(Path folder) {
    this.folder = folder;
  }

  /** Makes a folder among the system's temporary files. */
  public static Scratch create() throws IOException {
    return inside(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** Makes a folder whose files can be moved into {@code parent} atomically. */
  public static Scratch inside(Path parent) throws IOException {
    return Cleanup.track(() -> new Scratch(newFolder(parent.toAbsolutePath())));
  }

  /**
   * As {@link Files#createTempDirectory}, without the time that its secure generator takes to
   * start.
   */
  private static Path newFolder(Path parent) throws IOException {
    while (true) {
      String name = PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong());
      try {
        return Files.createDirectory(
            parent.resolve(name), asFileAttribute(fromString("rwx------")));
      } catch (FileAlreadyExistsException e) {
        // Someone else has that name. Try another.
      }
    }
  }

  public Path folder() {
    return folder;
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() {
    for (int i = 0; i < ATTEMPTS && Files.exists(folder); i++) {
      try {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      } catch (IOException e) {
        // After a signal, another thread may be adding or deleting files here. Try again.
      }
    }
    Cleanup.forget(this);
  }
}
