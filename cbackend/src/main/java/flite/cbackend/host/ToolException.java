package flite.cbackend.host;

/** A C compiler or another program is missing or has failed. The message is written for users. */
public class ToolException extends RuntimeException {
  public ToolException(String message) {
    super(message);
  }

  public ToolException(String message, Throwable cause) {
    super(message, cause);
  }
}
