package flite.cli;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends a command with an exit code, and a message for the user unless that is empty. */
final class Failure extends RuntimeException {
  private final ExitCode code;

  Failure(ExitCode code, String message) {
    super(message);
    this.code = code;
  }

  /** For when all has been said. */
  static Failure silent(ExitCode code) {
    return new Failure(code, "");
  }

  static Failure usage(String message) {
    return new Failure(ExitCode.USAGE, message);
  }

  /**
   * Says what could not be done, as in {@code "read 'a.hs'"}, and the system's reason. A reader
   * that has left is no error, for flite as for the programs that it builds.
   */
  static Failure cannot(String action, IOException cause) {
    String reason = reason(cause);
    return reason.equals("broken pipe")
        ? silent(ExitCode.SUCCESS)
        : new Failure(ExitCode.INPUT, "cannot " + action + ": " + reason);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : Ascii.toLowerCase(reason);
  }

  Failure followedBy(String hint) {
    return new Failure(code, getMessage() + hint);
  }

  ExitCode code() {
    return code;
  }
}
