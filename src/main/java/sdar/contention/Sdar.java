package sdar.contention;

import sdar.cell.Channel;
import sdar.saturation.FixedPoint;
import sdar.scenario.Backoff;

/** State-dependent attempt rate: n contenders each attempt as n saturated nodes would. */
final class Sdar extends SlottedController {
  private final Backoff backoff;

  Sdar(Channel channel) {
    super(channel);
    backoff = channel.scenario().backoff();
  }

  @Override
  protected double attemptProbability(int contenders) {
    return FixedPoint.of(contenders, backoff).attemptProbability();
  }
}
