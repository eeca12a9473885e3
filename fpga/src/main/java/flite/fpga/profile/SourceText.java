package flite.fpga.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Decodes a profile. */
final class SourceText {
  private SourceText() {}

  static String decode(byte[] bytes) {
    return new String(bytes, UTF_8);
  }
}
