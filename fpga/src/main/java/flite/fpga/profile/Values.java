package flite.fpga.profile;

import com.google.common.base.Ascii;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the values in a profile. Each method throws an {@link IllegalArgumentException} that says
 * what it expected.
 */
final class Values {
  static final long ADDRESS_SPACE = 1L << 32;

  /** Vivado groups hexadecimal digits with underscores, as in {@code 0x4060_0000}. */
  static final String NUMBER = "(0x[0-9a-f][0-9a-f_]{0,23}|[0-9][0-9_]{0,23})";

  private static final int SMALLEST_CACHE = 64;
  private static final int LARGEST_CACHE = 64 << 10;

  private Values() {}

  static boolean yesOrNo(String text) {
    return match(text, "(yes|true|1)|no|false|0", "yes or no").group(1) != null;
  }

  static String oneOf(String text, List<String> words) {
    return match(text, String.join("|", words), String.join(" or ", words)).group();
  }

  static ByteOrder byteOrder(String text) {
    return oneOf(text, List.of("little", "big")).equals("big")
        ? ByteOrder.BIG_ENDIAN
        : ByteOrder.LITTLE_ENDIAN;
  }

  static String coreVersion(String text) {
    String version = "v?(\\d{1,2}\\.\\d\\d\\.[a-z]|\\d{1,2}\\.\\d)";
    return "v" + match(text, version, "a version such as v11.0 or v8.50.c").group(1);
  }

  static long address(String text) {
    long address =
        number(match(text, "0|0x[0-9a-f][0-9a-f_]{0,23}", "an address such as 0x8000").group());
    if (address >= ADDRESS_SPACE) {
      throw new IllegalArgumentException(text + " does not fit in 32 bits");
    }
    return wholeWords(text, address);
  }

  static long size(String text) {
    MatchResult size = match(text, NUMBER + "\\h*(?:([kmg])(?:i?b)?)?", "a size such as 64K");
    int shift = size.group(2) == null ? 0 : 10 * ("kmg".indexOf(size.group(2)) + 1);
    long count = number(size.group(1));
    if (count == 0 || count > ADDRESS_SPACE >> shift) {
      throw expected("a size above 0 and at most 4G", text);
    }
    return wholeWords(text, count << shift);
  }

  /** Start-up only invalidates that many bytes, so the largest size is right for every cache. */
  static long cacheSize(String text) {
    String expectation = "yes, no, or a power of two from 64 to 64K";
    MatchResult cache = match(text, "(yes|true)|(no|none|false|0)|\\d.+", expectation);
    if (cache.group(1) != null || cache.group(2) != null) {
      return cache.group(1) != null ? LARGEST_CACHE : 0;
    }
    long bytes = size(text);
    if (bytes < SMALLEST_CACHE || bytes > LARGEST_CACHE || Long.bitCount(bytes) != 1) {
      throw expected(expectation, text);
    }
    return bytes;
  }

  static long offset(String text) {
    return Math.min(
        number(match(text, NUMBER, "a count of bytes such as 0x1000").group()), ADDRESS_SPACE);
  }

  /** Returns hertz. */
  static long frequency(String text) {
    String expectation = "a rate such as 100 MHz, from 1 kHz to 4 GHz";
    MatchResult rate =
        match(text, "(\\d[\\d_]{0,23}(?:\\.\\d{1,12})?)\\h*([kmg]?)(?:hz)?", expectation);
    int zeros = rate.group(2).isEmpty() ? 0 : 3 * ("kmg".indexOf(rate.group(2)) + 1);
    long hertz = Math.round(Double.parseDouble(rate.group(1).replace("_", "") + "e" + zeros));
    if (hertz < 1000 || hertz > 4_000_000_000L) {
      throw expected(expectation, text);
    }
    return hertz;
  }

  static long baudRate(String text) {
    return number(match(text, "[1-9][0-9_]{0,11}", "a whole number such as 115200").group());
  }

  /** Reads a number in decimal, or after 0x or 0b, with or without a minus sign. */
  static long integer(String text) {
    MatchResult integer =
        match(text, "(-?)(0b[01][01_]{0,47}|" + NUMBER + ")", "a number such as 12 or 0x1f");
    return (integer.group(1).isEmpty() ? 1 : -1) * number(integer.group(2));
  }

  /** Saturates, since every caller rejects what is that large. */
  private static long number(String text) {
    String digits = text.replace("_", "");
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
    BigInteger number = new BigInteger(radix == 10 ? digits : digits.substring(2), radix);
    return number.min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact();
  }

  private static long wholeWords(String text, long bytes) {
    if (bytes % Integer.BYTES != 0) {
      throw new IllegalArgumentException(text + " is not a multiple of 4");
    }
    return bytes;
  }

  static MatchResult match(String text, String pattern, String expectation) {
    Matcher matcher = Pattern.compile(pattern).matcher(Ascii.toLowerCase(text));
    if (!matcher.matches()) {
      throw expected(expectation, text);
    }
    return matcher.toMatchResult();
  }

  static IllegalArgumentException expected(String expectation, String text) {
    return new IllegalArgumentException(
        "expected %s, found '%s'".formatted(expectation, Settings.quotable(text)));
  }
}
