package flite.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Turns a file, however it was saved, into plain text whose lines end in a line feed. */
final class Encodings {
  private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final byte[] LITTLE_ENDIAN_MARK = {(byte) 0xFF, (byte) 0xFE};
  private static final byte[] BIG_ENDIAN_MARK = {(byte) 0xFE, (byte) 0xFF};

  /** Control-Z, with which some DOS tools end a file. */
  private static final String END_OF_FILE_MARK = "\032";

  private Encodings() {}

  static String decode(byte[] bytes) {
    String text = characters(bytes).replace("\r\n", "\n").replace('\r', '\n');
    return text.endsWith(END_OF_FILE_MARK) ? text.substring(0, text.length() - 1) : text;
  }

  private static String characters(byte[] bytes) {
    if (startsWith(bytes, LITTLE_ENDIAN_MARK) || startsWith(bytes, BIG_ENDIAN_MARK)) {
      return new String(bytes, UTF_16);
    }
    int start = startsWith(bytes, UTF_8_MARK) ? UTF_8_MARK.length : 0;
    int length = bytes.length - start;
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, length)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, start, length, Charset.forName("windows-1252"));
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] mark) {
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }
}
