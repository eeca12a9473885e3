package flite.fpga.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks QEMU's monitor how many instructions it has run. Unlike a timer in the machine, that count
 * never wraps, and needs no code in the image. It stands still once the image has put the processor
 * to sleep.
 */
record InstructionCounter(Path socket) {
  private static final Pattern COUNT = Pattern.compile("\"icount\": *(\\d+)|\"error\"");

  private static final Duration TIME_TO_SLEEP = Duration.ofMillis(20);

  ImmutableList<String> qemuOptions() {
    String path = socket.toString().replace(",", ",,");
    return ImmutableList.of("-icount", "shift=0", "-qmp", "unix:" + path + ",server=on,wait=off");
  }

  long read() throws IOException {
    try (SocketChannel monitor = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
      BufferedReader replies = new BufferedReader(Channels.newReader(monitor, UTF_8));
      execute(monitor, "qmp_capabilities");
      // The image's last message comes a few instructions before its sleep.
      long count = -1;
      long earlier;
      do {
        earlier = count;
        // The count is stale until the processor's thread has paused and handed it in.
        execute(monitor, "stop");
        execute(monitor, "query-replay");
        count = awaitCount(replies);
        execute(monitor, "cont");
        Uninterruptibles.sleepUninterruptibly(TIME_TO_SLEEP);
      } while (count != earlier);
      return count;
    }
  }

  private static void execute(SocketChannel monitor, String command) throws IOException {
    monitor.write(UTF_8.encode("{\"execute\": \"" + command + "\"}\n"));
  }

  private static long awaitCount(BufferedReader replies) throws IOException {
    for (String reply = replies.readLine(); reply != null; reply = replies.readLine()) {
      Matcher count = COUNT.matcher(reply);
      if (count.find()) {
        if (count.group(1) == null) {
          throw new IOException("its monitor said " + reply);
        }
        return Long.parseLong(count.group(1));
      }
    }
    throw new EOFException();
  }
}
