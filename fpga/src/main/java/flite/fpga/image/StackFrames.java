package flite.fpga.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flite.cbackend.host.CompiledSource;
import flite.cbackend.host.UserObjects;
import flite.core.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Bounds the C stack that a program needs, since nothing on a board would notice an overflow. The
 * emitted C has no recursion, so its largest frames together cover any chain of calls. The user's C
 * is taken to have none either.
 */
final class StackFrames {
  private static final int LONGEST_CHAIN = 12;

  /** Covers the frames of the start-up code and of libgcc. */
  private static final int OUTSIDE_THE_PROGRAM = 128;

  /** A handler may come on top of any chain, but never on top of another handler. */
  private static final int HANDLERS_CHAIN = 5;

  private static final int SAVED_REGISTERS = 96;

  private static final Pattern FRAME = Pattern.compile("\t(\\d+)\t");

  private StackFrames() {}

  /** Takes the report of {@code -fstack-usage}. A compiler that writes none gets the least. */
  static long bytesNeeded(Path report, UserObjects user, boolean hasHandler) throws IOException {
    StringBuilder frames = new StringBuilder();
    for (Path each :
        Trees.concat(List.of(report), Trees.map(user.sources(), CompiledSource::stackReport))) {
      frames.append(Files.exists(each) ? Files.readString(each, ISO_8859_1) : "");
    }
    return OUTSIDE_THE_PROGRAM
        + (hasHandler ? SAVED_REGISTERS : 0)
        + FRAME
            .matcher(frames)
            .results()
            .map(frame -> Long.valueOf(frame.group(1)))
            .sorted(Comparator.reverseOrder())
            .limit(LONGEST_CHAIN + (hasHandler ? HANDLERS_CHAIN : 0))
            .reduce(0L, Long::sum);
  }
}
