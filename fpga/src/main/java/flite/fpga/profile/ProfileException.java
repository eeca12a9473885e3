package flite.fpga.profile;

/**
 * A board is unknown, or its profile is wrong or cannot serve. The message is written for users.
 */
public final class ProfileException extends RuntimeException {
  public ProfileException(String message) {
    super(message);
  }
}
