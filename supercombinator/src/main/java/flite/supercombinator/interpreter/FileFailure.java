package flite.supercombinator.interpreter;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Why a primitive on files failed, with the result that says so to the library. */
enum FileFailure {
  MISSING(-2),
  FORBIDDEN(-3, "Operation not permitted", "Read-only file system"),
  LOCKED(-4),
  DIRECTORY(-5, "Is a directory"),
  NO_DIRECTORY(-6, "Not a directory"),
  EXISTS(-7),
  FULL(-8, "No space left on device"),
  TOO_MANY(-9, "Too many open files"),
  INVALID(-10, "Invalid argument", "File name too long"),
  UNSEEKABLE(-11, "Illegal seek"),
  OTHERWISE(-12);

  final int code;

  /** Java gives most causes only as the system's message, which may be in another language. */
  private final ImmutableList<String> messages;

  FileFailure(int code, String... messages) {
    this.code = code;
    this.messages = ImmutableList.copyOf(messages);
  }

  static FileFailure of(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return MISSING;
    } else if (failure instanceof AccessDeniedException) {
      return FORBIDDEN;
    } else if (failure instanceof FileAlreadyExistsException) {
      return EXISTS;
    }
    String message = String.valueOf(failure.getMessage());
    for (FileFailure cause : values()) {
      if (cause.messages.stream().anyMatch(message::endsWith)) {
        return cause;
      }
    }
    return OTHERWISE;
  }
}
