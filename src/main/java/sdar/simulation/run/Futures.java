package sdar.simulation.run;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Waits for work on another thread as if it ran on this one. */
public final class Futures {
  private Futures() {}

  /**
   * The result of the work, or whatever it threw.
   *
   * @param ifInterrupted the message of the {@link CancellationException} that an interrupt causes
   */
  public static <T> T await(Future<T> future, String ifInterrupted) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(ifInterrupted);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
