package sdar.analysis;

import java.util.concurrent.CancellationException;

/** Lets a long solve be stopped from another thread. */
final class Interruption {
  private Interruption() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the analysis was interrupted");
    }
  }
}
