package flite.fpga.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;

/**
 * Bounds the C stack that a program needs, since nothing on a board would notice an overflow. The
 * emitted C has no recursion, so its largest frames together cover any chain of calls.
 */
final class StackFrames {
  private static final int LONGEST_CHAIN = 12;

  /** Covers the frames of the start-up code and of libgcc. */
  private static final int OUTSIDE_THE_PROGRAM = 128;

  private static final Pattern FRAME = Pattern.compile("\t(\\d+)\t");

  private StackFrames() {}

  /** Takes the report of {@code -fstack-usage}. A compiler that writes none gets the least. */
  static long bytesNeeded(Path report) throws IOException {
    String frames = Files.exists(report) ? Files.readString(report, ISO_8859_1) : "";
    return OUTSIDE_THE_PROGRAM
        + FRAME
            .matcher(frames)
            .results()
            .map(frame -> Long.valueOf(frame.group(1)))
            .sorted(Comparator.reverseOrder())
            .limit(LONGEST_CHAIN)
            .reduce(0L, Long::sum);
  }
}
