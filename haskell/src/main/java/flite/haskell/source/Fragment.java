package flite.haskell.source;

import java.util.Arrays;

/**
 * A macro's argument or expansion. Each character knows its offset in the file, if it came from
 * there, so that a mistake inside an argument is shown in its own place.
 */
final class Fragment {
  /** The offset of a character that came from a macro's definition. */
  static final int NOWHERE = -1;

  private final StringBuilder text = new StringBuilder();
  private int[] offsets = new int[8];

  void add(char c, int offset) {
    if (text.length() == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    offsets[text.length()] = offset;
    text.append(c);
  }

  void add(String more) {
    for (int i = 0; i < more.length(); i++) {
      add(more.charAt(i), NOWHERE);
    }
  }

  int length() {
    return text.length();
  }

  char charAt(int index) {
    return text.charAt(index);
  }

  int offsetAt(int index) {
    return offsets[index];
  }

  String text() {
    return text.toString();
  }
}
