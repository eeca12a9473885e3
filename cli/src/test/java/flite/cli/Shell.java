package flite.cli;

import flite.testing.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A user's shell, with a working folder, a home and temporary files all of its own. */
record Shell(Path folder, Path bin) {
  /** Runs a script, in the plainest locale. {@code $CLONE} is this project's root. */
  Outcome run(String script) throws IOException, InterruptedException {
    return Outcome.of(prepare(script), "");
  }

  ProcessBuilder prepare(String script) throws IOException {
    Path file = Files.writeString(folder.resolve("script"), script);
    ProcessBuilder shell = new ProcessBuilder("sh", file.toString());
    shell.directory(Files.createDirectories(work()).toFile());
    shell.environment().clear();
    shell.environment().put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("HOME", folder.toString());
    shell.environment().put("TMPDIR", Files.createDirectories(temporary()).toString());
    shell.environment().put("CLONE", Path.of("..").toRealPath().toString());
    return shell;
  }

  Path work() {
    return folder.resolve("my work");
  }

  Path temporary() {
    return folder.resolve("my tmp");
  }
}
