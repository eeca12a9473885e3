package flite.fpga.emulator;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a pipe empty however slowly it is read, for a writer that drops what a full one refuses.
 */
final class ReadAhead extends AbstractIterator<InputStream> {
  private static final int CHUNK_BYTES = 1 << 16;

  /** An empty one is the last. */
  private final BlockingQueue<byte[]> chunks = new LinkedBlockingQueue<>();

  private ReadAhead() {}

  /** Waits for the first bytes. A pipe that fails is taken to end there. */
  static InputStream of(InputStream pipe, Executor reader) {
    ReadAhead ahead = new ReadAhead();
    reader.execute(() -> ahead.drain(pipe));
    return new SequenceInputStream(Iterators.asEnumeration(ahead));
  }

  private void drain(InputStream pipe) {
    byte[] buffer = new byte[CHUNK_BYTES];
    try {
      for (int count = pipe.read(buffer); count > 0; count = pipe.read(buffer)) {
        chunks.add(Arrays.copyOf(buffer, count));
      }
    } catch (IOException e) {
      // Whoever reads on finds the end too soon, and reports that.
    }
    chunks.add(new byte[0]);
  }

  @Override
  protected @Nullable InputStream computeNext() {
    byte[] chunk = Uninterruptibles.takeUninterruptibly(chunks);
    return chunk.length == 0 ? endOfData() : new ByteArrayInputStream(chunk);
  }
}
