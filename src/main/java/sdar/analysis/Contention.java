package sdar.analysis;

import java.util.List;
import sdar.saturation.Saturation;
import sdar.scenario.ChannelSlots;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;

/** The SDAR approximation: what a slot brings when n nodes are non-empty at its start. */
final class Contention {
  private final List<Saturation> saturation;
  private final ChannelSlots slots;

  /** By contenders, then by kind of slot. */
  private final double[][] odds;

  Contention(Scenario scenario) {
    saturation = Saturation.upTo(scenario.nodes(), scenario.backoff(), scenario.slots());
    slots = scenario.slots();
    odds = new double[scenario.nodes() + 1][];
    odds[0] = new double[] {1, 0, 0};
    for (int n = 1; n < odds.length; n++) {
      double attempt = attemptProbability(n);
      double othersSilent = StrictMath.pow(1 - attempt, n - 1);
      double idle = (1 - attempt) * othersSilent;
      double success = n * attempt * othersSilent;
      odds[n] = new double[] {idle, n == 1 ? 0 : Math.max(0, 1 - idle - success), success};
    }
  }

  /** The figures of 1, 2, … saturated nodes. */
  List<Saturation> saturation() {
    return saturation;
  }

  double attemptProbability(int contenders) {
    return saturation.get(contenders - 1).attemptProbability();
  }

  double collisionProbability(int contenders) {
    return saturation.get(contenders - 1).collisionProbability();
  }

  double probability(Slot slot, int contenders) {
    return odds[contenders][slot.index];
  }

  /** The chance that the slot is the success of one given contender. */
  double successOfEach(int contenders) {
    return contenders == 0 ? 0 : probability(Slot.SUCCESS, contenders) / contenders;
  }

  double seconds(Slot slot) {
    return Nanos.toSeconds(
        switch (slot) {
          case IDLE -> slots.idleNanos();
          case COLLISION -> slots.collisionNanos();
          case SUCCESS -> slots.successNanos();
        });
  }

  double longestSeconds() {
    return Math.max(seconds(Slot.SUCCESS), seconds(Slot.COLLISION));
  }

  double meanSeconds(int contenders) {
    return probability(Slot.IDLE, contenders) * seconds(Slot.IDLE)
        + probability(Slot.COLLISION, contenders) * seconds(Slot.COLLISION)
        + probability(Slot.SUCCESS, contenders) * seconds(Slot.SUCCESS);
  }
}
