package sdar.cli.terminal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import sdar.scenario.Nanos;
import sdar.simulation.Progress;

/**
 * A line with the share done and the time left, or with the time spent where the share is not
 * known. Any thread may move it, as often as it likes.
 */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = Nanos.PER_SECOND;
  private static final long REDRAW_NANOS = Nanos.PER_SECOND / 5;
  private static final int WIDTH = 30;

  private final Consumer<String> screen;
  private final LongSupplier clockNanos;
  private final long openedNanos;
  private String label;
  private long nextDrawNanos;
  private boolean closed;

  // The speed is taken from this point: work may start part-way, or start anew.
  private long firstNanos;
  private double firstDone;
  private double lastDone = Double.POSITIVE_INFINITY;

  ProgressBar(String label, Consumer<String> screen, LongSupplier clockNanos) {
    this.label = label;
    this.screen = screen;
    this.clockNanos = clockNanos;
    this.openedNanos = clockNanos.getAsLong();
    this.nextDrawNanos = openedNanos + QUIET_NANOS;
  }

  /** Shows the time spent, each second until {@link #at} is first called or the bar is closed. */
  ProgressBar ticking() {
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run)
        .execute(
            () -> {
              if (tick()) {
                ticking();
              }
            });
    return this;
  }

  /** Draws the time spent, unless a share is known by now or the work is over. */
  synchronized boolean tick() {
    boolean due = !closed && lastDone == Double.POSITIVE_INFINITY;
    if (due) {
      double seconds = Math.rint(Nanos.toSeconds(clockNanos.getAsLong() - openedNanos));
      screen.accept(label + ", " + span(seconds) + " so far");
    }
    return due;
  }

  /** Names the step that is under way. */
  public synchronized void setLabel(String label) {
    this.label = label;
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
    closed = true;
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
