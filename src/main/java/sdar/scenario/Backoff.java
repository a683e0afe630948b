package sdar.scenario;

import java.io.Serializable;

/**
 * Binary exponential backoff.
 *
 * @param cwMin the window of a first attempt
 * @param cwMax the largest window
 * @param attempts the attempts at one packet, or {@link #UNLIMITED}
 * @param drawIncludesWindow whether a counter is drawn from 0..CW, or else from 0..CW−1
 */
public record Backoff(int cwMin, int cwMax, int attempts, boolean drawIncludesWindow)
    implements Serializable {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The window after some failures in a row, each of which makes it 2·CW + 1. */
  public int window(int failures) {
    return (int) Math.min(((cwMin + 1L) << Math.min(failures, 32)) - 1, cwMax);
  }

  /** How many values, from 0 up, the counter is drawn from after some failures. */
  public int choices(int failures) {
    return Math.max(1, window(failures) + (drawIncludesWindow ? 1 : 0));
  }
}
