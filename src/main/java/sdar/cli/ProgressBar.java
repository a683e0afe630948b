package sdar.cli;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import sdar.scenario.Nanos;
import sdar.simulation.Progress;

/** A line with the share done and the time left. Any thread may move it, as often as it likes. */
final class ProgressBar implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = Nanos.PER_SECOND;
  private static final long REDRAW_NANOS = Nanos.PER_SECOND / 5;
  private static final int WIDTH = 30;

  private final String label;
  private final Consumer<String> screen;
  private final LongSupplier clockNanos;
  private long nextDrawNanos;

  // The speed is taken from this point: work may start part-way, or start anew.
  private long firstNanos;
  private double firstDone;
  private double lastDone = Double.POSITIVE_INFINITY;

  ProgressBar(String label, Consumer<String> screen, LongSupplier clockNanos) {
    this.label = label;
    this.screen = screen;
    this.clockNanos = clockNanos;
    this.nextDrawNanos = clockNanos.getAsLong() + QUIET_NANOS;
  }

  /** The work done and planned, in any one unit. */
  @Override
  public synchronized void at(double done, double planned) {
    long now = clockNanos.getAsLong();
    if (done < lastDone) {
      firstNanos = now;
      firstDone = done;
    }
    lastDone = done;
    if (now - nextDrawNanos >= 0 && planned > 0) {
      nextDrawNanos = now + REDRAW_NANOS;
      double secondsLeft =
          Nanos.toSeconds(now - firstNanos) * (planned - done) / (done - firstDone);
      screen.accept(line(Math.min(1, done / planned), secondsLeft));
    }
  }

  @Override
  public synchronized void close() {
    screen.accept("");
  }

  private String line(double share, double secondsLeft) {
    int filled = (int) (share * WIDTH);
    String bar = label + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] ";
    String left = Double.isFinite(secondsLeft) ? ", " + span(secondsLeft) + " left" : "";
    return bar + (int) (share * 100) + "%" + left;
  }

  private static String span(double exactSeconds) {
    long seconds = (long) Math.ceil(Math.max(0, exactSeconds));
    if (seconds < 60) {
      return seconds + " s";
    }
    long minutes = seconds / 60;
    return minutes < 60
        ? minutes + " min " + seconds % 60 + " s"
        : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
