package flite.cli;

import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.testing.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tries {@code ./flite} and {@code scripts/install} in a clone whose Maven just copies our jar. */
class LauncherIT {
  private static final String BUILDING = "flite: building the compiler...\n";

  private Shell shell;

  @BeforeEach
  void makeClone(@TempDir Path folder) throws Exception {
    shell = new Shell(folder, folder.resolve("bin"));
    assertSuccess(
        "",
        shell.run(
            """
            mkdir -p clone/cli/src/main ~/bin
            for file in flite pom.xml cli/pom.xml cli/src/main/dist scripts README.md docs examples
            do cp -R "$CLONE/$file" "clone/$file"; done
            echo '#!/bin/sh
            [ ! -f ~/broken ] || { echo "Main.java: oops"; exit 1; }
            cp "$CLONE/cli/target/flite.jar" cli/target/launcher' >~/bin/mvn
            chmod +x ~/bin/mvn
            """));
  }

  @Test
  void buildsOnceForConcurrentCallsAndAgainWhenStale() throws Exception {
    String version = Help.version();
    assertEquals(
        new Outcome(0, version + version, BUILDING),
        shell.run("ln -s clone/flite link; ./link --version & clone/flite --version; wait"));
    assertSuccess(version, shell.run("./link --version"));
    assertEquals(
        new Outcome(0, version, BUILDING),
        shell.run("touch clone/cli/src/main/New.java; sleep 1; ./link --version"));
  }

  @Test
  void aFailedBuildShowsWhy() throws Exception {
    assertFailure(70, "Main.java: oops", shell.run("touch ~/broken; clone/flite --version"));
  }

  @Test
  void anOldJavaIsRefused() throws Exception {
    assertFailure(
        5,
        "flite needs Java 17",
        shell.run(
            """
            echo '#!/bin/sh
            echo openjdk version \\"11.0.2\\" >&2' >~/bin/java
            chmod +x ~/bin/java
            JAVA_HOME=~ clone/flite --version
            """));
  }

  @Test
  void anInstallationOutlivesTheCloneAndADamagedClassArchive() throws Exception {
    assertSuccess(
        "Hello, world!\n",
        shell.run(
            """
            clone/scripts/install 'my prefix' >/dev/null 2>&1 && rm -rf clone
            for archive in 'my prefix'/lib/flite/*.jsa; do rm -f "$archive"; echo junk >"$archive"; done
            'my prefix/bin/flite' run 'my prefix/share/doc/flite/examples/hello.hs'
            """));
  }
}
