package flite.haskell.types;

import com.google.common.base.Ascii;
import java.util.Arrays;

/** What an instance's pragma allows when a more general and a more specific one both match. */
public enum Overlap {
  NONE,
  OVERLAPPING,
  OVERLAPPABLE,
  OVERLAPS;

  /** Reads the text between {@code instance} and the head. */
  public static Overlap askedForBy(String text) {
    String upper = Ascii.toUpperCase(text);
    return Arrays.stream(values())
        .filter(each -> upper.contains("{-#") && upper.contains(each.name()))
        .findFirst()
        .orElse(NONE);
  }

  /** Whether this, the more specific instance, may be chosen over another. */
  public boolean beats(Overlap general) {
    return this == OVERLAPPING
        || this == OVERLAPS
        || general == OVERLAPPABLE
        || general == OVERLAPS;
  }
}
