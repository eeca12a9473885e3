package flite.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ObjectArrays;
import com.google.common.io.MoreFiles;
import flite.benchmarks.report.Measurement;
import flite.benchmarks.report.ReportException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A folder that a test fills with programs, and then measures. */
abstract class UsersFolder {
  @TempDir Path folder;

  Invocation measure(String engines, String... options) {
    return Invocation.of(
        ObjectArrays.concat(
            new Object[] {"--folder", folder, "--json", json(), "--engines", engines},
            options,
            Object.class));
  }

  Measurement measured(String program, String engine) throws IOException, ReportException {
    return Invocation.stored(json()).of(program, engine).orElseThrow();
  }

  Path json() {
    return folder.resolve("run.json");
  }

  Path write(String name, String text) throws IOException {
    return write(name, text, UTF_8);
  }

  Path write(String name, String text, Charset encoding) throws IOException {
    Path file = folder.resolve(name);
    MoreFiles.createParentDirectories(file);
    return Files.writeString(file, text, encoding);
  }
}
