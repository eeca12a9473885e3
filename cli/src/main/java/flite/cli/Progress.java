package flite.cli;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Tells someone at a terminal which stage a build is in, once it has taken a while. The line is
 * rewritten each second, and is gone before anything else is written.
 */
final class Progress {
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final Duration TICK = Duration.ofSeconds(1);
  private static final String CLEAR_LINE = "\r\u001b[K";

  /** The work of one stage. */
  interface Stage<T, E extends Exception> {
    T perform() throws E;
  }

  private final Console console;
  private final long start = System.nanoTime();

  Progress(Console console) {
    this.console = console;
  }

  <T, E extends Exception> T during(String name, Stage<T, E> stage) throws E {
    if (!console.errIsTerminal()) {
      return stage.perform();
    }
    Line line = new Line(name);
    Timer timer = new Timer(/* isDaemon= */ true);
    timer.schedule(line, Math.max(0, PATIENCE.minus(elapsed()).toMillis()), TICK.toMillis());
    try {
      return stage.perform();
    } finally {
      timer.cancel();
      line.erase();
    }
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** A terminal that cannot erase gets one plain line for each stage. */
  private final class Line extends TimerTask {
    private final String text;
    private boolean isShown;
    private boolean isOver;

    Line(String name) {
      this.text = "flite: " + name + "...";
    }

    @Override
    public synchronized void run() {
      if (isOver) {
        return;
      }
      if (console.isDumb()) {
        console.err().println(text);
        isOver = true;
      } else {
        console.err().print(CLEAR_LINE + text + " " + elapsed().toSeconds() + " s");
        isShown = true;
      }
    }

    synchronized void erase() {
      isOver = true;
      if (isShown) {
        console.err().print(CLEAR_LINE);
      }
    }
  }
}
