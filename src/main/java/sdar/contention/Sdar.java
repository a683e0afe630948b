package sdar.contention;

import sdar.cell.Channel;
import sdar.saturation.attempt.FixedPoint;
import sdar.scenario.Backoff;

/**
 * The rule of Panda and Kumar, "State Dependent Attempt Rate Modeling of Single Cell IEEE 802.11
 * WLANs with Homogeneous Nodes and Poisson Packet Arrivals", without our extension to frame errors.
 *
 * <p>Its approximation "State Dependent Attempt Rate", in the section "Coupled Queue Formulation":
 * at a channel-slot boundary where n nodes are not empty, each of them attempts with probability
 * βₙ, that of n saturated nodes. So the slot is
 *
 * <pre>
 *   idle, of length σ,            with p_idle,n = (1 − βₙ)ⁿ,
 *   a success, of Ts + σ,         with p_succ,n = n βₙ (1 − βₙ)ⁿ⁻¹,
 *   or a collision, of Tc + σ,    with p_coll,n = 1 − p_idle,n − p_succ,n,
 * </pre>
 *
 * <p>and each queue moves by Q(t + 1) = Q(t) − D(t + 1) + A(t + 1). {@link SlottedController} draws
 * the attempts and moves the queues, and {@link SlotLengths} has the three lengths.
 *
 * <p>Two things around the rule depart from the paper. In a finite buffer a packet that is sent
 * keeps its place until the slot ends, where the paper's matrix frees it before that slot's
 * arrivals. And Tc follows {@code others_wait}: by default it ends in EIFS, and the paper's in
 * DIFS.
 */
final class Sdar extends SlottedController {
  private final Backoff backoff;

  Sdar(Channel channel) {
    super(channel);
    backoff = channel.scenario().backoff();
  }

  /**
   * βₙ, from the fixed point of n saturated nodes. It always keeps the limit on attempts, which the
   * analysis drops where failed RTS frames do not count.
   */
  @Override
  protected double attemptProbability(int contenders) {
    return FixedPoint.of(contenders, backoff).attemptProbability();
  }
}
