package sdar.analysis.solving;

import java.io.Serializable;

/**
 * Mean times in the life of a cell that starts empty, in seconds; NaN where there is none.
 *
 * @param toHalfFull until it first holds half of what its buffers can
 * @param lightLasts until it leaves its light state, if it has one beside a congested one
 * @param congestedLasts from then until it is back
 */
public record CollapseTimes(double toHalfFull, double lightLasts, double congestedLasts)
    implements Serializable {
  public static final CollapseTimes UNKNOWN = new CollapseTimes(Double.NaN, Double.NaN, Double.NaN);

  /** A light state is a branch of its own if it lasts this long. */
  private static final double LASTING_SECONDS = 30;

  public CollapseTimes withoutHalfFull() {
    return new CollapseTimes(Double.NaN, lightLasts, congestedLasts);
  }

  public boolean hasLastingLightState() {
    return lightLasts >= LASTING_SECONDS;
  }
}
