package sdar.scenario;

import java.io.Serializable;

/**
 * What one node is offered and can hold.
 *
 * @param ratePps its long-run mean arrival rate, or {@link #SATURATED}
 * @param buffer the packets that it holds, with the one being sent, or {@link #UNBOUNDED}
 */
public record NodeLoad(double ratePps, int buffer) implements Serializable {
  public static final double SATURATED = Double.POSITIVE_INFINITY;
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  /** Whether it always holds one packet, replaced the instant it leaves. */
  public boolean isSaturated() {
    return ratePps == SATURATED;
  }

  /** Whether its buffer is infinite. */
  public boolean isUnbounded() {
    return buffer == UNBOUNDED;
  }
}
