package sdar.analysis.dcf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import sdar.analysis.dcf.NodeKind.Share;
import sdar.analysis.dcf.OtherNodes.Sender;
import sdar.analysis.numeric.Vectors;

/**
 * The rules of DCF as steps from one count of non-empty others: idle slots, their exchanges and
 * collisions, and the tagged node's own. An empty node whose packet needs no counting is treated
 * apart, as it starts at the very end of the step in which the packet came.
 */
final class ChannelEvents {
  private final ChannelStates states;
  private final int from;
  private final OtherNodes others;
  private final AccessRules rules;
  private final NodeKind tagged;
  private final double[] firstFrames;
  private final int pools;

  ChannelEvents(
      PooledCell cell, NodeKind tagged, ChannelStates states, int from, OtherNodes others) {
    this.states = states;
    this.from = from;
    this.others = others;
    this.tagged = tagged;
    rules = cell.rules();
    firstFrames = cell.firstFrames();
    pools = states.counts.pools();
  }

  OtherNodes others() {
    return others;
  }

  /** An idle slot, at whose end counters may run out. */
  ChannelStep idleSlot() {
    return idleSlot(others.atBoundary());
  }

  /** The same, given that the tagged node's counter runs out in it. */
  ChannelStep lastSlot() {
    return idleSlot(others.besideAnAttempt());
  }

  /** The same, given that the tagged node starts in its middle, where only new packets meet it. */
  ChannelStep slotOutOfStep() {
    return idleSlot(Attempts.none(pools));
  }

  private ChannelStep idleSlot(Attempts due) {
    double[] counting = new double[pools];
    double[] atOnce = new double[pools];
    for (int pool = 0; pool < pools; pool++) {
      counting[pool] =
          chanceOfAny((others.arrivalsPps[pool] - others.atOncePps[pool]) * rules.slot);
      atOnce[pool] = chanceOfAny(others.atOncePps[pool] * rules.slot * rules.inStepShare);
    }
    double[] landing = new double[states.size()];
    states.wake(
        from,
        counting,
        (to, woken, pool, chance) -> states.land(landing, chance, to, atOnce, due, -1));
    return new ChannelStep(rules.slot, landing, rules.sendsAtOnce(tagged));
  }

  /** The chance that no node starts in the middle of a slot. */
  double slotRunsItsCourse() {
    return StrictMath.exp(-Vectors.sum(outOfStepRates(true)) - Vectors.sum(outOfStepRates(false)));
  }

  /** A start in the middle of a slot, which then counts for nobody. */
  ChannelStep outOfStepStart() {
    double[] fresh = outOfStepRates(true);
    double[] counted = outOfStepRates(false);
    double rate = Vectors.sum(fresh) + Vectors.sum(counted);
    double[] joining = new double[pools];
    Arrays.setAll(
        joining, pool -> chanceOfAny(others.atOncePps[pool] * rules.slot * rules.inStepShare / 2));
    double[] landing = new double[states.size()];
    for (int pool = 0; rate > 0 && pool < pools; pool++) {
      double scale = chanceOfAny(rate) / rate;
      Attempts due = Attempts.byOne(pools, pool, 1);
      states.land(
          landing, scale * fresh[pool], states.counts.plus(from, pool, 1), joining, due, -1);
      states.land(landing, scale * counted[pool], from, joining, due, -1);
    }
    return new ChannelStep(rules.slot / 2, landing, tagged.drawsZero());
  }

  /** The mean starts within a slot and clear of its ends, of new packets or of counted ones. */
  private double[] outOfStepRates(boolean fresh) {
    double[] rates = new double[pools];
    for (int pool = 0; pool < pools; pool++) {
      rates[pool] =
          fresh
              ? states.counts.empty(from, pool)
                  * others.atOncePps[pool]
                  * rules.slot
                  * (1 - rules.inStepShare)
              : states.counts.busy(from, pool) * others.attemptsOutOfStep[pool];
    }
    return rates;
  }

  /** The exchange of one node of a pool, and the wait after it. */
  List<ChannelStep> exchange(int pool) {
    List<ChannelStep> steps = new ArrayList<>();
    for (Sender sender : others.senders.get(pool)) {
      NodeKind kind = sender.kind();
      double busy = sender.packet().exchange();
      double open = kind.load().buffer() > 1 ? busy + rules.difs : rules.waitAfterDeparture();
      double retries = sender.packet().frameError() * (1 - sender.discardsLost());
      double empties =
          (1 - retries) * sender.sendsLast() * StrictMath.exp(-kind.arrivalsPps() * open);
      double drawsZero =
          (1 - retries - empties) * kind.drawsZero() + retries / kind.backoff().choices(1);
      Attempts again = Attempts.byOne(pools, pool, empties < 1 ? drawsZero / (1 - empties) : 0);
      double[] atOnce = atOnce(busy, rules.difs, 1);
      double[] landing = new double[states.size()];
      states.wake(
          from,
          counting(busy, rules.difs, 1),
          (to, woken, last, chance) -> {
            double mass = sender.share() * chance;
            states.land(landing, mass * empties, to, atOnce, Attempts.none(pools), pool);
            states.land(landing, mass * (1 - empties), to, atOnce, again, -1);
          });
      steps.add(new ChannelStep(busy + rules.difs, landing, taggedAtOnce(busy, rules.difs, 1)));
    }
    return steps;
  }

  /** A collision among the others, and the wait after it. */
  List<ChannelStep> collision() {
    double colliders = others.colliders();
    List<ChannelStep> steps = new ArrayList<>();
    double[] chances = longestFrame(others::collisionAtMost);
    for (int frame = 0; frame < chances.length; frame++) {
      double busy = firstFrames[frame];
      double chance = chances[frame];
      for (Retry retry : chance > 0 ? retries(colliders) : List.<Retry>of()) {
        double wait = rules.collisionWait - retry.gain;
        double[] atOnce = atOnce(busy, wait, retry.freshShare);
        double[] landing = new double[states.size()];
        afterDiscards(
            counting(busy, wait, retry.freshShare),
            colliders,
            (to, woken, pool, share) ->
                states.land(landing, chance * retry.chance * share, to, atOnce, retry.due, -1));
        steps.add(
            new ChannelStep(busy + wait, landing, taggedAtOnce(busy, wait, retry.freshShare)));
      }
    }
    return steps;
  }

  /** The tagged node's exchange, until its packet leaves. It lands on counts. */
  List<ChannelStep> ownExchange(List<Share> packets) {
    List<ChannelStep> steps = new ArrayList<>();
    for (Share each : packets) {
      double busy = each.packet().exchange();
      double[] landing = new double[states.counts.size()];
      states.wake(
          from,
          counting(busy, rules.difs, 1),
          (to, woken, pool, chance) -> landing[to] += each.share() * chance);
      steps.add(new ChannelStep(busy + rules.departureShift, landing, 0));
    }
    return steps;
  }

  /** The tagged node's collision with those that start in a state. It lands on counts. */
  List<ChannelStep> ownCollision(int state, List<Share> packets) {
    boolean several = states.isCollision(state);
    double[] chances =
        longestFrame(
            seconds ->
                NodeKind.mean(packets, own -> own.firstFrame() <= seconds ? 1 : 0)
                    * (several
                        ? others.collisionAtMost(seconds)
                        : others.firstFrameAtMost(states.senderOf(state), seconds)));
    List<ChannelStep> steps = new ArrayList<>();
    for (int frame = 0; frame < chances.length; frame++) {
      double busy = firstFrames[frame];
      double chance = chances[frame];
      double[] landing = new double[states.counts.size()];
      if (chance > 0) {
        afterDiscards(
            counting(busy, rules.collisionWait, 1),
            several ? others.colliders() : 1,
            (to, woken, pool, share) -> landing[to] += chance * share);
        steps.add(
            new ChannelStep(busy + rules.collisionWait - rules.waitAfterDeparture(), landing, 0));
      }
    }
    return steps;
  }

  /** The rest of the wait after the tagged node's exchange, of a mean length. */
  ChannelStep waitAfterOwnExchange(double busy) {
    double[] landing = new double[states.size()];
    states.land(landing, 1, from, atOnce(busy, rules.difs, 1), Attempts.none(pools), -1);
    return new ChannelStep(rules.waitAfterDeparture(), landing, 0);
  }

  /** The rest of the wait after its collision, when it does not retry early itself. */
  ChannelStep waitAfterOwnCollision(double busy) {
    double[] landing = new double[states.size()];
    for (Retry retry : retries(others.partners())) {
      landAfterOwnCollision(landing, busy, retry);
    }
    return new ChannelStep(rules.waitAfterDeparture(), landing, 0);
  }

  /**
   * The same when it does, and no other collider is earlier. It meets those of the same counter.
   */
  ChannelStep waitBeforeEarlyRetry(double busy) {
    int counters = Math.max(1, rules.earlyCounters());
    double partners = others.partners();
    double each = others.retriesEarly() / counters;
    double[] landing = new double[states.size()];
    for (int counter = 0; counter < counters; counter++) {
      double tie = each / (1 - counter * each);
      double one = partners * tie * StrictMath.pow(1 - tie, partners - 1);
      double several = Math.max(0, 1 - StrictMath.pow(1 - tie, partners) - one);
      Attempts due = Attempts.shared(others.attemptShares(), one, several);
      landAfterOwnCollision(
          landing, busy, new Retry(comesFirstWith(counter), due, 1.0 / counters, 0));
    }
    return new ChannelStep(Math.max(0, rules.waitAfterDeparture() - rules.earlyGain()), landing, 0);
  }

  /** The same when another collider is earlier still. */
  ChannelStep waitWhenOvertaken(double busy) {
    double overtaken = 1;
    for (int counter = 0; counter < Math.max(1, rules.earlyCounters()); counter++) {
      overtaken -= comesFirstWith(counter);
    }
    double[] landing = new double[states.size()];
    List<Retry> retries = retries(others.partners());
    if (retries.size() > 1 && overtaken > 0) {
      Retry early = retries.get(1);
      landAfterOwnCollision(landing, busy, new Retry(overtaken, early.due, early.freshShare, 0));
    }
    return new ChannelStep(Math.max(0, rules.waitAfterDeparture() - rules.earlyGain()), landing, 0);
  }

  /** The chance that its early counter is this one, and that no other collider has a lower one. */
  private double comesFirstWith(int counter) {
    int counters = Math.max(1, rules.earlyCounters());
    return StrictMath.pow(1 - counter * others.retriesEarly() / counters, others.partners())
        / counters;
  }

  private void landAfterOwnCollision(double[] landing, double busy, Retry retry) {
    double[] preempted = atOnce(busy, rules.collisionWait, 1 - retry.freshShare);
    double[] atOnce = atOnce(busy, rules.collisionWait, retry.freshShare);
    states.wake(
        from,
        preempted,
        (to, woken, pool, chance) ->
            states.land(landing, retry.chance * chance, to, atOnce, retry.due, -1));
  }

  /**
   * Whether some colliders retry before the others resume.
   *
   * @param freshShare the chance that this leaves new packets time to start
   * @param gain by how much it cuts the wait short
   */
  private record Retry(double chance, Attempts due, double freshShare, double gain) {}

  private List<Retry> retries(double colliders) {
    int counters = rules.earlyCounters();
    double each = others.retriesEarly() / Math.max(1, counters);
    double none = 1;
    double one = 0;
    for (int counter = 0; counter < counters; counter++) {
      double hazard = each / (1 - counter * each);
      one += none * colliders * hazard * StrictMath.pow(1 - hazard, colliders - 1);
      none *= StrictMath.pow(1 - hazard, colliders);
    }
    Retry late = new Retry(none, Attempts.none(pools), 1, 0);
    if (none == 1) {
      return List.of(late);
    }
    double alone = Math.min(1, one / (1 - none));
    Attempts due = Attempts.shared(others.attemptShares(), alone, 1 - alone);
    return List.of(late, new Retry(1 - none, due, 1.0 / counters, rules.earlyGain()));
  }

  /**
   * Wakes empty nodes, and takes away as many colliders as discard their last packet, on average.
   */
  private void afterDiscards(double[] waking, double colliders, ChannelStates.Waking listener) {
    double mean = colliders * others.discardsLast();
    int fewer = (int) mean;
    double[] shares = others.attemptShares();
    states.wake(
        from,
        waking,
        (to, woken, last, chance) -> {
          if (mean == 0) {
            listener.accept(to, woken, last, chance);
            return;
          }
          for (int pool = 0; pool < pools; pool++) {
            double mass = chance * shares[pool];
            listener.accept(
                states.counts.plus(to, pool, -fewer), woken, last, mass * (fewer + 1 - mean));
            listener.accept(
                states.counts.plus(to, pool, -fewer - 1), woken, last, mass * (mean - fewer));
          }
        });
  }

  /** The chance that each of the cell's first frames is the longest, from the distribution. */
  private double[] longestFrame(DoubleUnaryOperator atMost) {
    double[] chances = new double[firstFrames.length];
    double below = 0;
    for (int frame = 0; frame < chances.length; frame++) {
      double upTo = frame == chances.length - 1 ? 1 : atMost.applyAsDouble(firstFrames[frame]);
      chances[frame] = Math.max(0, Math.min(1, upTo) - below);
      below += chances[frame];
    }
    return chances;
  }

  /**
   * Each empty node's chance of getting a packet that has to count, in a busy period and its wait.
   */
  private double[] counting(double busy, double wait, double freshShare) {
    double[] chances = new double[pools];
    for (int pool = 0; pool < pools; pool++) {
      double any = chanceOfAny(others.arrivalsPps[pool] * (busy + wait));
      chances[pool] = Math.max(0, any - freshShare * startsAtOnce(pool, busy, wait));
    }
    return chances;
  }

  /** The chance of one that starts as the wait ends, for a node that has got none of the others. */
  private double[] atOnce(double busy, double wait, double freshShare) {
    double[] chances = new double[pools];
    for (int pool = 0; pool < pools; pool++) {
      double starts = freshShare * startsAtOnce(pool, busy, wait);
      double none = StrictMath.exp(-others.arrivalsPps[pool] * (busy + wait));
      chances[pool] = starts > 0 ? starts / (starts + none) : 0;
    }
    return chances;
  }

  private double startsAtOnce(int pool, double busy, double wait) {
    double ratePps = others.arrivalsPps[pool];
    if (ratePps == 0) {
      return 0;
    }
    double whileBusy = chanceOfAny(ratePps * busy);
    double whileWaiting = (1 - whileBusy) * chanceOfAny(ratePps * wait);
    return (whileBusy * others.drawsZeroPps[pool] + whileWaiting * others.atOncePps[pool])
        / ratePps;
  }

  private double taggedAtOnce(double busy, double wait, double freshShare) {
    double whileBusy = chanceOfAny(tagged.arrivalsPps() * busy);
    double whileWaiting = (1 - whileBusy) * chanceOfAny(tagged.arrivalsPps() * wait);
    double atOnce = whileBusy * tagged.drawsZero() + whileWaiting * rules.sendsAtOnce(tagged);
    return atOnce > 0 ? freshShare * atOnce / (whileBusy + whileWaiting) : 0;
  }

  private static double chanceOfAny(double meanArrivals) {
    return -StrictMath.expm1(-Math.max(0, meanArrivals));
  }
}
