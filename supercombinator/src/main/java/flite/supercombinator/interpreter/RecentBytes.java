package flite.supercombinator.interpreter;

/** The last four bytes that were read from a file, so that a program can look ahead in a pipe. */
final class RecentBytes {
  /** The latest is the lowest. */
  private int bytes;

  private int unread;

  /** Takes the result of a read, which is negative if there was no byte, and returns it. */
  int remember(int result) {
    if (result >= 0) {
      bytes = (bytes << Byte.SIZE) | result;
    }
    return result;
  }

  void stepBack(int count) {
    unread += count;
  }

  boolean hasUnread() {
    return unread > 0;
  }

  int reread() {
    return (bytes >> (Byte.SIZE * --unread)) & 0xFF;
  }

  /** Returns how many bytes were to be read again, and forgets them. */
  int dropUnread() {
    int count = unread;
    unread = 0;
    return count;
  }
}
