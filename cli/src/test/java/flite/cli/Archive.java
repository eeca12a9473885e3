package flite.cli;

import static flite.cli.InProcess.assertSuccess;

import flite.cbackend.host.Scratch;
import java.io.IOException;
import java.nio.file.Path;

/** The release archive, unpacked once under a path with spaces, and deleted when the JVM ends. */
final class Archive {
  private static Path home;

  private Archive() {}

  /** Returns the archive's one top folder. */
  static synchronized Path home() throws IOException, InterruptedException {
    if (home == null) {
      String name = Help.version().strip().replace(' ', '-');
      Path folder = Scratch.create().folder();
      Shell shell = new Shell(folder, folder);
      assertSuccess(
          name + "\n", shell.run("tar xzf \"$CLONE\"/cli/target/" + name + ".tar.gz; ls"));
      home = shell.work().resolve(name);
    }
    return home;
  }
}
