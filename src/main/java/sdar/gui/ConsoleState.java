package sdar.gui;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import sdar.debug.bookmark.Bookmark;
import sdar.files.AtomicFile;
import sdar.gui.control.DebuggerState;
import sdar.scenario.Nanos;
import sim.engine.Schedule;
import sim.engine.SimState;

/**
 * The state that the Console sees. Stepping back replaces the cell, while the Console needs one
 * state object throughout; so this stands in for it, and is saved as a {@link Checkpoint}.
 */
abstract sealed class ConsoleState extends SimState {
  private ConsoleState(Schedule schedule) {
    super(0, schedule);
  }

  abstract String bookmarkText();

  /** Writes a checkpoint. If that fails, a file that was there stays as it was. */
  final void save(Path file) throws IOException {
    AtomicFile.writeBytes(file, this::writeToCheckpoint);
  }

  /** Unlike MASON's, this neither empties the file first nor hides a failure. */
  @Override
  public final SimState writeToCheckpoint(File file) {
    try {
      save(file.toPath());
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  final Object writeReplace() {
    return new Checkpoint(bookmarkText());
  }

  /** Wherever a debugger's session is. */
  static final class LiveState extends ConsoleState {
    private final transient DebuggerState debugger;

    LiveState(DebuggerState debugger, Clock clock) {
      super(clock);
      this.debugger = debugger;
    }

    @Override
    String bookmarkText() {
      return Bookmark.of(debugger.session()).text();
    }
  }

  /** As read from a checkpoint. */
  static final class SavedState extends ConsoleState {
    private final String text;

    SavedState(String text) {
      super(new Schedule());
      this.text = text;
    }

    @Override
    String bookmarkText() {
      return text;
    }
  }

  /** A schedule that only tells the Console the time, in seconds, and counts its steps. */
  static final class Clock extends Schedule {
    private final AtomicLong nanos = new AtomicLong();
    private final AtomicLong stepsMade = new AtomicLong();

    void set(long nowNanos) {
      nanos.set(nowNanos);
    }

    void countStep() {
      stepsMade.incrementAndGet();
    }

    @Override
    public double getTime() {
      return Nanos.toSeconds(nanos.get());
    }

    @Override
    public long getSteps() {
      return stepsMade.get();
    }

    @Override
    public void reset() {
      super.reset();
      stepsMade.set(0);
    }

    @Override
    public synchronized boolean step(SimState state) {
      return true;
    }
  }
}
