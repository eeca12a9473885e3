package flite.fpga.image;

import com.google.common.collect.ImmutableList;
import flite.fpga.profile.Board.Region;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the map in which GNU ld says where it has put each section of each object. */
final class LinkMap {
  /**
   * A section of the image starts its line. One of an object is indented, and ends in the object's
   * name. A long name has a line to itself.
   */
  private static final Pattern SECTION =
      Pattern.compile(
          "^( ?)([^\\s*]\\S*)\\s+0x(\\p{XDigit}+) +0x(\\p{XDigit}+) ?(.*)", Pattern.MULTILINE);

  /**
   * A section of an object, or of a member of an archive, in which case the file is the archive.
   */
  record Piece(String section, Region place, String file) {}

  private LinkMap() {}

  static ImmutableList<String> flagsToWrite(Path map) {
    return ImmutableList.of("-Xlinker", "-Map=" + map);
  }

  /** Returns the pieces of the image's sections that have these places. */
  static List<Piece> read(String map, Set<Region> wanted) {
    List<Piece> pieces = new ArrayList<>();
    boolean isWanted = false;
    for (Matcher line = SECTION.matcher(map); line.find(); ) {
      Region place =
          new Region(
              Long.parseUnsignedLong(line.group(3), 16), Long.parseUnsignedLong(line.group(4), 16));
      if (line.group(1).isEmpty()) {
        isWanted = wanted.contains(place);
      } else if (isWanted && place.size() > 0) {
        pieces.add(
            new Piece(line.group(2), place, line.group(5).replaceFirst("\\([^(/]*\\)$", "")));
      }
    }
    return pieces;
  }
}
