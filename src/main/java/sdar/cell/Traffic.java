package sdar.cell;

import java.io.Serializable;
import sdar.scenario.Nanos;

/** The arrivals at one node. */
public interface Traffic extends Serializable {
  /** No arrivals. */
  Traffic NONE = NoTraffic.INSTANCE;

  /**
   * The instant of the next arrival, not before the last one, or {@link Nanos#NEVER}. It is called
   * once for each arrival.
   */
  long nextArrivalNanos();
}
