package sdar.contention;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import sdar.cell.Channel;
import sdar.cell.Controller;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.cell.NodeState.Activity;
import sdar.scenario.Access;
import sdar.scenario.Backoff;
import sdar.scenario.BadInputException;
import sdar.scenario.DcfRules;
import sdar.scenario.Nanos;
import sdar.scenario.NodeTable;
import sdar.scenario.Timing;

/**
 * The rules of the distributed coordination function, in the order in which a packet meets them.
 */
final class Dcf implements Controller {
  /** An intervention may set a counter this high, however small the windows. */
  private static final int LEAST_COUNTER_RANGE = 1023;

  private final Channel channel;
  private final int largestCounter;
  private final Timing timing;
  private final Backoff backoff;
  private final DcfRules rules;
  private final long exchangeNanos;
  private final Station[] stations;
  private final Countdown countdown;

  /** The stations whose frames have started but are not yet sensed, in order of starting. */
  private final int[] starters;

  private int starterCount;

  /** The colliders that wait for a response, in order of their timeouts. */
  private final ArrayDeque<Station> colliders = new ArrayDeque<>();

  private long sensedNanos = Nanos.NEVER;
  private long ackedNanos = Nanos.NEVER;
  private long timeoutNanos = Nanos.NEVER;
  private long busyUntilNanos;

  Dcf(Channel channel) {
    this.channel = channel;
    timing = channel.scenario().timing();
    backoff = channel.scenario().backoff();
    rules = channel.scenario().dcfRules();
    exchangeNanos = timing.exchangeNanos();
    stations = channel.nodes().stream().map(Station::new).toArray(Station[]::new);
    starters = new int[stations.length];
    largestCounter =
        Math.max(
            Math.max(backoff.cwMax(), LEAST_COUNTER_RANGE),
            channel.scenario().backoffs().map(NodeTable::max).orElse(0L).intValue());
    countdown = new Countdown(stations, timing.slotNanos(), timing.difsNanos(), largestCounter);
  }

  /** Every node draws at time 0, with or without a packet, and counts from DIFS. */
  @Override
  public void start() {
    for (Station station : stations) {
      countdown.begin(station, station.draw(), countdown.resumeNanos());
    }
  }

  /**
   * A packet at an empty queue inherits a counter that is running. Otherwise it draws one if the
   * medium is sensed busy, and follows the rule set if it is idle.
   */
  @Override
  public void wake(Node node, long now) {
    Station station = stations[node.id()];
    long origin = countdown.originNanos(station);
    if (countdown.isRunning(station, now)) {
      countdown.enter(station);
    } else if (now < busyUntilNanos) {
      countdown.begin(station, station.draw(), origin);
    } else {
      long afterDifs = Math.max(origin, now + timing.difsNanos());
      switch (rules.idleArrival()) {
        case AT_ONCE -> {
          station.drawsIfBusy = true;
          countdown.begin(station, 0, Math.max(origin, now));
        }
        case AFTER_DIFS -> countdown.begin(station, 0, afterDifs);
        case BACKOFF -> countdown.begin(station, station.draw(), afterDifs);
      }
    }
  }

  /** A node whose counter runs out sends, even into a transmission that it has yet to sense. */
  private void send(long now) {
    Station station = countdown.takeNext();
    station.drawsIfBusy = false;
    station.sending = true;
    station.sentNanos = now;
    if (starterCount == 0) {
      sensedNanos = now + rules.sensingNanos();
    }
    starters[starterCount++] = station.node.id();
    station.node.attempt();
  }

  /**
   * The others sense the medium and freeze. A lone sender keeps it to the end of its ACK, and all
   * resume after DIFS; several collide, and the others wait as the rule set says.
   */
  private void sense(long now) {
    Station last = stations[starters[starterCount - 1]];
    long resume;
    if (starterCount == 1) {
      busyUntilNanos = last.sentNanos + exchangeNanos;
      ackedNanos = busyUntilNanos;
      resume = busyUntilNanos + timing.difsNanos();
      channel.announceSuccess(last.node, resume);
    } else {
      busyUntilNanos = frameEndNanos(last);
      resume = busyUntilNanos + rules.othersWait().nanos(timing);
      for (int i = 0; i < starterCount; i++) {
        colliders.add(stations[starters[i]]);
      }
      updateTimeout();
      channel.announceCollision(resume);
    }
    starterCount = 0;
    sensedNanos = Nanos.NEVER;
    countdown.freeze(now, resume);
  }

  /** A success resets the window, and the sender draws even if its queue is now empty. */
  private void succeed() {
    Station station = stations[starters[0]];
    ackedNanos = Nanos.NEVER;
    station.sending = false;
    station.node.deliver();
    countdown.begin(station, station.draw(), countdown.resumeNanos());
  }

  /**
   * A collider's timeout ends. Its window doubles, or after its last attempt it discards the packet
   * and the window is reset. It draws, and counts when both its own wait and the medium allow.
   */
  private void fail(long now) {
    Station station = colliders.remove();
    Node node = station.node;
    updateTimeout();
    station.sending = false;
    node.fail();
    boolean counts = timing.access() == Access.BASIC || rules.countFailedRts();
    if (counts && node.failures() >= backoff.attempts()) {
      node.discard();
    }
    long ownWaitEnd =
        switch (rules.colliderWait()) {
          case TIMEOUT_DIFS -> now + timing.difsNanos();
          case EIFS_DIFS ->
              Math.max(now, frameEndNanos(station) + timing.eifsNanos() + timing.difsNanos());
        };
    countdown.begin(
        station,
        node.isEmpty() && !rules.drawAfterDiscard() ? 0 : station.draw(),
        Math.max(ownWaitEnd, busyUntilNanos + timing.difsNanos()));
  }

  @Override
  public void act(long now) {
    if (now == sensedNanos) {
      sense(now);
    } else if (now == ackedNanos) {
      succeed();
    } else if (now == timeoutNanos) {
      fail(now);
    } else {
      send(now);
    }
  }

  @Override
  public long nextEventNanos() {
    return Math.min(nextOutcomeNanos(), countdown.nextStartNanos());
  }

  @Override
  public boolean startsNext() {
    return countdown.nextStartNanos() < nextOutcomeNanos();
  }

  @Override
  public long nextBoundaryNanos(long now) {
    if (starterCount > 0) {
      return sensedNanos; // Only then is the slot's kind, and so its end, known.
    }
    long idleBoundary = Slots.firstBoundary(countdown.resumeNanos(), timing.slotNanos(), now);
    return Math.min(idleBoundary, countdown.nextStartNanos());
  }

  @Override
  public NodeState stateOf(Node node, long now) {
    Station station = stations[node.id()];
    long origin = countdown.originNanos(station);
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("counter", station.sending ? 0 : countdown.counter(station, now));
    properties.put("window", backoff.window(node.failures()));
    properties.put("failures", node.failures());
    properties.put("counts_from_s", Nanos.toSeconds(origin));
    Activity activity = now < origin ? Activity.FROZEN : Activity.COUNTING;
    if (station.sending) {
      activity = colliders.contains(station) ? Activity.COLLIDED : Activity.SENDING;
    }
    return new NodeState(node.isEmpty() ? Activity.EMPTY : activity, properties);
  }

  @Override
  public void setCounter(Node node, int slots, long now) {
    Station station = stations[node.id()];
    if (slots < 0 || slots > largestCounter) {
      throw new BadInputException("a counter is 0 to " + largestCounter + " slots");
    }
    if (station.sending) {
      throw new BadInputException(
          "node " + node.id() + " has no counter until it learns the outcome of its attempt");
    }
    station.drawsIfBusy = false;
    countdown.replace(station, slots, now);
  }

  private long nextOutcomeNanos() {
    return Math.min(sensedNanos, Math.min(ackedNanos, timeoutNanos));
  }

  private long frameEndNanos(Station station) {
    return station.sentNanos + timing.firstFrameNanos();
  }

  private void updateTimeout() {
    Station first = colliders.peek();
    timeoutNanos = first == null ? Nanos.NEVER : frameEndNanos(first) + rules.timeoutNanos();
  }
}
