package flite.supercombinator.interpreter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Files, arguments and variables, for Haskell programs. The runtime's {@code files.c} and {@code
 * environment.c} are its twin, and the library's {@code Base.System} says what each number means.
 */
final class OperatingSystem {
  private static final int STANDARD_FILES = 3;
  private static final int FILE_LIMIT = 1024;
  private static final int STEP_BACK = 3;
  private static final ImmutableList<OpenFile.Mode> MODES =
      ImmutableList.copyOf(OpenFile.Mode.values());
  private static final ImmutableList<OpenFile.Origin> ORIGINS =
      ImmutableList.copyOf(OpenFile.Origin.values());

  private final World console;
  private final OutputStream err;
  private final ImmutableList<String> arguments;
  private final ImmutableList<String> variables;
  private final Map<Long, OpenFile> files = new HashMap<>();
  private final long[] consoleSettings = new long[STANDARD_FILES];
  private final RecentBytes consoleInput = new RecentBytes();
  private final ByteArrayOutputStream given = new ByteArrayOutputStream();
  private ByteBuffer found = ByteBuffer.allocate(0);

  /** The {@code arguments} start with the program's name. */
  OperatingSystem(
      World console, OutputStream err, List<String> arguments, Map<String, String> environment) {
    this.console = console;
    this.err = err;
    this.arguments = ImmutableList.copyOf(arguments);
    ImmutableList.Builder<String> variables = ImmutableList.builder();
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (!variable.getKey().equals("FLITE_PROGRAM_NAME")) {
        variables.add(variable.getKey() + "=" + variable.getValue());
      }
    }
    this.variables = variables.build();
  }

  long settings(long stream) {
    return consoleSettings[(int) stream];
  }

  long setSettings(long stream, long value) {
    consoleSettings[(int) stream] = value;
    return 0;
  }

  long giveByte(long value) {
    given.write((int) value);
    return 0;
  }

  long takeByte() {
    return found.hasRemaining() ? Byte.toUnsignedInt(found.get()) : -1;
  }

  long open(long modeNumber) {
    String name = given.toString(UTF_8);
    given.reset();
    long number = STANDARD_FILES;
    while (files.containsKey(number)) {
      number++;
    }
    if (number == FILE_LIMIT) {
      return FileFailure.TOO_MANY.code;
    }
    OpenFile.Mode mode = MODES.get((int) modeNumber);
    try {
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        return name.isEmpty() ? FileFailure.MISSING.code : FileFailure.DIRECTORY.code;
      } else if (isLocked(path, mode)) {
        return FileFailure.LOCKED.code;
      }
      files.put(number, new OpenFile(path, mode));
      return number;
    } catch (InvalidPathException e) {
      return FileFailure.INVALID.code;
    } catch (IOException e) {
      return FileFailure.of(e).code;
    }
  }

  private boolean isLocked(Path path, OpenFile.Mode mode) throws IOException {
    if (!mode.isNew() && Files.isRegularFile(path)) {
      Object identity = OpenFile.identity(path);
      return files.values().stream().anyMatch(file -> file.excludes(identity, mode));
    }
    return false;
  }

  long close(long number) {
    OpenFile file = files.remove(number);
    return file == null ? flush(number) : attempt(file::close);
  }

  long flush(long number) {
    OpenFile file = files.get(number);
    if (file != null) {
      return attempt(file::flush);
    }
    console.flush();
    try {
      err.flush();
    } catch (IOException nowhereToReport) {
      // A compiled program goes on, too.
    }
    return 0;
  }

  long getByte(long number) {
    if (number == 0) {
      return consoleInput.hasUnread()
          ? consoleInput.reread()
          : consoleInput.remember((int) console.readPort(0));
    }
    OpenFile file = files.get(number);
    return file == null ? FileFailure.INVALID.code : attempt(file::get);
  }

  boolean hasUnreadInput() {
    return consoleInput.hasUnread();
  }

  /** Writes to standard error, after all output so far. */
  void trace(String text) {
    for (byte each : text.getBytes(UTF_8)) {
      report(each);
    }
  }

  long putByte(long number, long value) {
    if (number == 1) {
      console.writePort(0, value);
    } else if (number == 2) {
      report((int) value);
    } else {
      OpenFile file = files.get(number);
      return file == null ? FileFailure.INVALID.code : attempt(() -> file.put((byte) value));
    }
    return 0;
  }

  private void report(int value) {
    console.flush();
    try {
      err.write(value);
    } catch (IOException nowhereToReport) {
      // A compiled program goes on, too.
    }
  }

  long seek(long number, long offset, long origin) {
    OpenFile file = files.get(number);
    if (origin == STEP_BACK) {
      (file == null ? consoleInput : file.recent).stepBack((int) offset);
      return 0;
    }
    return file == null
        ? FileFailure.UNSEEKABLE.code
        : attempt(() -> file.seek(offset, ORIGINS.get((int) origin)));
  }

  long resize(long number, long size) {
    OpenFile file = files.get(number);
    return file == null ? FileFailure.INVALID.code : attempt(() -> file.resize(size));
  }

  /** Java cannot tell. */
  long isTerminal(long number) {
    return 0;
  }

  long findArgument(long index) {
    return find(arguments, index);
  }

  long findVariable(long index) {
    return find(variables, index);
  }

  private long find(List<String> texts, long index) {
    if (index < 0 || index >= texts.size()) {
      return -1;
    }
    found = ByteBuffer.wrap(texts.get((int) index).getBytes(UTF_8));
    return 0;
  }

  /**
   * Writes out and closes the files that the program left open.
   *
   * @throws Stop if that fails for any of them, after all are closed
   */
  void closeAll() {
    boolean hasFailed = false;
    for (long number : List.copyOf(files.keySet())) {
      hasFailed |= close(number) < 0;
    }
    if (hasFailed) {
      throw Stop.fault("cannot write to a file that the program left open");
    }
  }

  private interface Operation {
    long run() throws IOException;
  }

  private static long attempt(Operation operation) {
    try {
      return operation.run();
    } catch (IOException e) {
      return FileFailure.of(e).code;
    }
  }
}
