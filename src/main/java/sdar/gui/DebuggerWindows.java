package sdar.gui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;
import sdar.debug.DebugSession;
import sdar.gui.layout.WindowLayout;
import sdar.simulation.run.Futures;

/** The windows, for the thread that opens them. That must not be the Swing thread. */
public final class DebuggerWindows implements AutoCloseable {
  private static final String INTERRUPTED = "the wait for the windows was interrupted";

  private final DebuggerGui gui;

  private DebuggerWindows(DebuggerGui gui) {
    this.gui = gui;
  }

  /**
   * Shows a session, paused where it is. From now on it belongs to the Swing thread.
   *
   * @param file where it came from, if from a file
   */
  public static DebuggerWindows open(
      DebugSession session, Optional<Path> file, WindowLayout layout) {
    return onSwingThread(
        () -> {
          DisplaySetup.setLook();
          DebuggerGui gui = new DebuggerGui(session);
          file.ifPresent(gui.files()::opened);
          gui.window().apply(layout);
          WindowTiling.show(gui.window(), gui.console());
          return new DebuggerWindows(gui);
        });
  }

  /** Leaves the windows to the user, until they are closed. */
  public void awaitClose() {
    SwingUtilities.invokeLater(gui.failures()::install);
    Futures.await(gui.closed(), INTERRUPTED);
  }

  /** Saves a PNG of the windows, once the charts have their predictions. */
  public void snapshot(Path file) throws IOException {
    run(() -> gui.window().charts().settle(gui.debugger().session()));
    run(gui.packets()::awaitStory);
    Screenshot.write(onSwingThread(() -> Screenshot.of(gui)), file);
  }

  @Override
  public void close() {
    if (!gui.closed().isDone()) {
      run(gui.console()::doClose);
    }
  }

  /** For tests, which work the windows as a user would. */
  DebuggerGui parts() {
    return gui;
  }

  static void run(Runnable work) {
    onSwingThread(
        () -> {
          work.run();
          return work;
        });
  }

  static <T> T onSwingThread(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return Futures.await(task, INTERRUPTED);
  }
}
