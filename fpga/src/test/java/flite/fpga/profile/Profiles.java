package flite.fpga.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Profiles for tests, all read under the name my.board. */
final class Profiles {
  static final String LEAST =
      """
      format = 1
      core = microblaze
      ram-base = 0
      ram-size = 32K
      console = none
      """;

  private Profiles() {}

  /** Returns a profile that a release has read. Users keep such files, so never edit one. */
  static String released(String name) throws IOException {
    return Resources.toString(Resources.getResource(Profiles.class, name), UTF_8);
  }

  /** Returns the least profile, led by these lines in place of others for the same settings. */
  static String with(String... lines) {
    String rest = LEAST;
    for (String line : lines) {
      rest = rest.replaceFirst("(?m)^" + line.replaceFirst(" =.*", "") + " =.*", "");
    }
    return String.join("\n", lines) + "\n" + rest;
  }

  static Board read(String profile) {
    return read(profile.getBytes(UTF_8));
  }

  static Board read(byte[] profile) {
    return ProfileReader.read("my.board", profile, warning -> {});
  }

  static List<String> warnings(String profile) {
    List<String> warnings = new ArrayList<>();
    ProfileReader.read("my.board", profile.getBytes(UTF_8), warnings::add);
    return warnings;
  }

  static String refusal(String profile) {
    return assertThrows(ProfileException.class, () -> read(profile)).getMessage();
  }

  /** Checks that the first of the lines is refused for this cause, and that nothing else is. */
  static void assertMistake(String cause, String... lines) {
    String message = refusal(with(lines));
    assertTrue(message.startsWith("my.board:1: error: "), message);
    assertTrue(message.lines().findFirst().orElseThrow().contains(cause), message);
    assertEquals(List.of("  1 | " + lines[0]), message.lines().skip(1).toList());
  }
}
