package sdar.benchmark;

import java.util.random.RandomGenerator;
import sdar.saturation.attempt.FixedPoint;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;

/**
 * The least work that an SDAR cell of equal Poisson nodes can be simulated with: flat arrays, one
 * random stream, no agents, and only the mean delay. It is a limit to measure against.
 */
final class BareLoop {
  private static final int RING = 64;

  private final int nodes;
  private final int buffer;
  private final double meanGap;
  private final double idleSlot;
  private final double successSlot;
  private final double collisionSlot;
  private final double[] idleScale;
  private final double[] successShare;

  /** Read by nobody, but the compiler must not drop the work behind it. */
  double meanDelay;

  BareLoop(Scenario scenario) {
    nodes = scenario.nodes();
    buffer = Math.min(RING, scenario.loads().get(0).buffer());
    meanGap = 1 / (nodes * scenario.loads().get(0).ratePps());
    idleSlot = Nanos.toSeconds(scenario.slots().idleNanos());
    successSlot = Nanos.toSeconds(scenario.slots().successNanos());
    collisionSlot = Nanos.toSeconds(scenario.slots().collisionNanos());
    idleScale = new double[nodes + 1];
    successShare = new double[nodes + 1];
    for (int n = 1; n <= nodes; n++) {
      double attempt = FixedPoint.of(n, scenario.backoff()).attemptProbability();
      double idle = Math.pow(1 - attempt, n);
      idleScale[n] = -1 / Math.log(idle);
      successShare[n] = n * attempt * Math.pow(1 - attempt, n - 1) / (1 - idle);
    }
  }

  /** Returns the packets delivered. */
  long run(double seconds) {
    RandomGenerator random = RandomGenerator.of("Xoroshiro128PlusPlus");
    double[] born = new double[nodes * RING];
    int[] head = new int[nodes];
    int[] length = new int[nodes];
    int[] busy = new int[nodes];
    int contenders = 0;
    long delivered = 0;
    double now = 0;
    double delay = 0;
    double arrival = meanGap * random.nextExponential();
    while (now < seconds) {
      double attempt =
          contenders == 0
              ? Double.MAX_VALUE
              : now + idleSlot * Math.floor(random.nextExponential() * idleScale[contenders]);
      int sender = -1;
      if (arrival < attempt) {
        now += idleSlot * (Math.floor((arrival - now) / idleSlot) + 1);
      } else if (random.nextDouble() < successShare[contenders]) {
        sender = random.nextInt(contenders);
        now = attempt + successSlot;
      } else {
        now = attempt + collisionSlot;
      }
      for (; arrival < now; arrival += meanGap * random.nextExponential()) {
        int node = (int) (random.nextDouble() * nodes);
        if (length[node] == 0) {
          busy[contenders++] = node;
        }
        if (length[node] < buffer) {
          born[node * RING + ((head[node] + length[node]++) & (RING - 1))] = arrival;
        }
      }
      if (sender >= 0) {
        int node = busy[sender];
        delay += now - born[node * RING + (head[node]++ & (RING - 1))];
        delivered++;
        if (--length[node] == 0) {
          busy[sender] = busy[--contenders];
        }
      }
    }
    meanDelay = delay / (double) delivered;
    return delivered;
  }
}
