package flite.random.typed;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.LongStream;

/** The {@code -Drandom.count} seeds that count up from {@code -Drandom.seed}. */
final class Seeds {
  private Seeds() {}

  /** Returns them in batches of the size that GHC is asked about. */
  static List<List<Long>> batches(int usualCount) {
    long first = Long.getLong("random.seed", 1);
    int count = Integer.getInteger("random.count", usualCount);
    return Lists.partition(LongStream.range(first, first + count).boxed().toList(), GhcBatch.SIZE);
  }
}
