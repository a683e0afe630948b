package sdar.scenario;

import java.io.Serializable;

/**
 * The lengths of the three kinds of channel slot under SDAR and in the analysis.
 *
 * @param idleNanos σ
 * @param successNanos Ts + σ
 * @param collisionNanos Tc + σ
 */
public record ChannelSlots(long idleNanos, long successNanos, long collisionNanos)
    implements Serializable {

  /** As the frames make them, whatever is given outright. Not API. */
  public static ChannelSlots of(Timing timing, DcfRules.OthersWait afterCollision) {
    long idle = timing.slotNanos();
    return new ChannelSlots(
        idle,
        timing.exchangeNanos() + timing.difsNanos() + idle,
        timing.firstFrameNanos() + afterCollision.nanos(timing) + idle);
  }
}
