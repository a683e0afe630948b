package sdar.simulation.run;

import java.util.concurrent.CancellationException;
import sdar.cell.Cell;
import sdar.scenario.Nanos;

/** Runs a cell in pieces short enough by the wall clock to show progress and heed an interrupt. */
public final class InterruptibleRun {
  private static final long FIRST_PIECE_NANOS = Nanos.PER_SECOND / 10;
  private static final long LONGEST_WAIT_NANOS = Nanos.PER_SECOND / 50;

  private InterruptibleRun() {}

  public static void runTo(Cell cell, long endNanos, Runnable afterEachPiece) {
    long pieceNanos = FIRST_PIECE_NANOS;
    while (cell.nowNanos() < endNanos) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the simulation was interrupted");
      }
      long began = System.nanoTime();
      cell.runTo(Math.min(endNanos, cell.nowNanos() + pieceNanos));
      boolean quick = System.nanoTime() - began < LONGEST_WAIT_NANOS;
      pieceNanos = quick ? Math.min(2 * pieceNanos, endNanos) : pieceNanos / 2 + 1;
      afterEachPiece.run();
    }
  }
}
