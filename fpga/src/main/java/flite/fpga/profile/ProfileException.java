package flite.fpga.profile;

/** A board is unknown, or its profile is unreadable or wrong. The message is written for users. */
public final class ProfileException extends RuntimeException {
  ProfileException(String message) {
    super(message);
  }
}
