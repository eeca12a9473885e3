package flite.fpga.profile;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.Immutable;
import java.util.List;
import java.util.regex.MatchResult;

/** A make of device that a profile names, as in {@code timer = axi 0x41c0_0000}. */
public interface DeviceKind {
  /**
   * What a profile's reader must know of it.
   *
   * @param bytes how far its registers reach, or 0 if it is part of the core and has no address
   * @param core the cores that can have one
   */
  @Immutable
  record Facts(long bytes, Class<? extends Core> core) {}

  /** One such device. */
  record Place<K extends DeviceKind>(K kind, long address) {
    Board.Region registers() {
      return new Board.Region(address, kind.facts().bytes());
    }

    /** Reads a kind, and its address if it has one. */
    static <K extends DeviceKind> Place<K> parse(String text, List<K> kinds, Core core) {
      List<K> possible = kinds.stream().filter(k -> k.facts().core().isInstance(core)).toList();
      String expectation = String.join(" or ", possible.stream().map(Place::form).toList());
      MatchResult words = Values.match(text, "(\\w+)(?:\\h+(?:at\\h+)?(\\S+))?", expectation);
      boolean hasAddress = words.group(2) != null;
      K kind =
          possible.stream()
              .filter(k -> k.word().equals(words.group(1)) && hasAddress == (k.facts().bytes() > 0))
              .findFirst()
              .orElseThrow(() -> Values.expected(expectation + " for this core", text));
      return new Place<>(kind, hasAddress ? Values.address(Phrase.of(words.group(2)).text()) : 0);
    }

    private static String form(DeviceKind kind) {
      return "'" + kind.word() + (kind.facts().bytes() > 0 ? " ADDRESS'" : "'");
    }
  }

  String name();

  Facts facts();

  /** Returns its name in a profile, and in the name of its driver's file. */
  default String word() {
    return Ascii.toLowerCase(name());
  }
}
