package flite.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;

import flite.cbackend.host.Scratch;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Where a command's product goes. A file is written under another name and then renamed, so it is
 * always either the old one or the whole new one.
 */
final class OutputFile {
  static final String STANDARD_OUTPUT = "-";

  private static final int MOST_LINKS = 40;

  private final String name;
  private final Console console;

  private OutputFile(String name, Console console) {
    this.name = name;
    this.console = console;
  }

  /** Refuses a hopeless destination now, before any time is spent on what would go there. */
  static OutputFile of(String name, Arguments arguments, Console console) {
    OutputFile output = new OutputFile(name, console);
    try {
      if (!name.equals(STANDARD_OUTPUT)) {
        for (String source : arguments.operands()) {
          output.checkIsNotSource(source);
        }
        output.checkIsNoneOf(arguments.userCode().files());
        output.checkIsNoneOf(arguments.userCode().libraryFiles());
        output.checkIsWritable(Arguments.path(name));
      }
    } catch (IOException e) {
      throw output.failure(e);
    }
    return output;
  }

  private void checkIsNotSource(String source) {
    if (isSameAs(source.equals(Source.STANDARD_INPUT) ? "/dev/stdin" : source)) {
      String hint = SourceNames.hasSourceEnding(source) ? "" : SourceNames.hint(source);
      throw Failure.usage("the output '" + name + "' is the source file")
          .followedBy(hint.isEmpty() ? "; choose another name" : hint);
    }
  }

  /** Refuses to overwrite a file that the C compiler reads. */
  void checkIsNoneOf(List<String> inputs) {
    for (String input : inputs) {
      if (isSameAs(input)) {
        throw Failure.usage(
            "the output '%s' is the input '%s'; choose another name".formatted(name, input));
      }
    }
  }

  private boolean isSameAs(String input) {
    try {
      return !name.equals(STANDARD_OUTPUT)
          && Files.isRegularFile(Arguments.path(name))
          && new File(input).exists()
          && Files.isSameFile(Path.of(name), Path.of(input));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void checkIsWritable(Path path) throws IOException {
    if (Files.isDirectory(path) || name.endsWith("/")) {
      throw new FileSystemException(name, null, "is a directory");
    }
    if (!isStream(path) && !Files.isWritable(followLinks(path).resolveSibling(".").toRealPath())) {
      throw new AccessDeniedException(name);
    }
  }

  String name() {
    return name;
  }

  void write(String text) {
    write(text.getBytes(UTF_8), /* executable= */ false);
  }

  void write(byte[] bytes, boolean executable) {
    try {
      if (name.equals(STANDARD_OUTPUT)) {
        console.out().write(bytes);
      } else if (isStream(Path.of(name))) {
        Files.write(Path.of(name), bytes, APPEND);
      } else {
        replace(followLinks(Path.of(name)), bytes, executable);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Puts a whole file in place in one step. */
  static void replace(Path path, byte[] bytes, boolean executable) throws IOException {
    try (Scratch scratch = Scratch.inside(path.resolveSibling("."))) {
      Path file = scratch.resolve("new");
      if (executable) {
        // Unlike a later change of mode, this respects the user's umask.
        Files.createFile(file, asFileAttribute(fromString("rwxrwxrwx")));
      }
      Files.move(Files.write(file, bytes), path, ATOMIC_MOVE);
    }
  }

  /** Devices, pipes and inherited descriptors are written to, never replaced. */
  private static boolean isStream(Path path) {
    return (Files.exists(path) && !Files.isRegularFile(path))
        || path.toString().matches("/dev/(stdout|stderr|fd/\\d+)");
  }

  /** Returns the file that a link names, even if there is none yet, so that the link survives. */
  private static Path followLinks(Path path) throws IOException {
    Path file = path;
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private Failure failure(IOException cause) {
    return Failure.cannot(
        name.equals(STANDARD_OUTPUT) ? "write to standard output" : "write '" + name + "'", cause);
  }
}
