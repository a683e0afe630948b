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
    implements Serializable {}
