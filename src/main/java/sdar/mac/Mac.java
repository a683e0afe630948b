package sdar.mac;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import sdar.cell.Channel;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.cell.NodeState.Activity;
import sdar.cell.queue.BackoffState;
import sdar.cell.queue.QueueController;
import sdar.cell.queue.TransmitQueue;
import sdar.mac.access.ChannelAccess;
import sdar.mac.access.EdcaAccess;
import sdar.mac.exchange.FrameExchange;
import sdar.mac.exchange.TxopExchange;
import sdar.scenario.Nanos;

/**
 * The controller {@code dcf}: the whole MAC, for every kind of cell. It puts the events of {@link
 * FrameExchange} in order. A plain cell is the case with one queue a node and one airtime.
 */
public final class Mac implements QueueController {
  private final Channel channel;
  private final ChannelAccess access;
  private final FrameExchange exchange;
  private final boolean edca;
  private final boolean collideAtSensing;

  public Mac(Channel channel) {
    this.channel = channel;
    edca = channel.scenario().mac().edca();
    if (edca) {
      EdcaAccess edcaAccess = new EdcaAccess(channel);
      access = edcaAccess;
      exchange = new TxopExchange(channel, edcaAccess);
    } else {
      access = new ChannelAccess(channel);
      exchange = new FrameExchange(channel, access);
    }
    collideAtSensing = channel.scenario().mac().collideAtSensing();
  }

  @Override
  public void start() {
    exchange.start();
  }

  @Override
  public void wake(Node node, long nowNanos) {
    wake(node.foremostQueue(), nowNanos, nowNanos);
  }

  @Override
  public void wake(TransmitQueue queue, long nowNanos, long horizonNanos) {
    exchange.wake(queue, nowNanos, horizonNanos);
  }

  @Override
  public long nextEventNanos() {
    return Math.min(
        exchange.interruptionNanos(),
        Math.min(exchange.holderEndNanos(), exchange.nextStartNanos()));
  }

  @Override
  public boolean startsNext() {
    long next = nextEventNanos();
    return next != exchange.holderEndNanos() && next != exchange.timerNanos() && !sensesAt(next);
  }

  @Override
  public void act(long nowNanos) {
    if (nowNanos == exchange.holderEndNanos()) {
      exchange.endHolder(nowNanos);
    } else if (sensesAt(nowNanos)) {
      exchange.sense(nowNanos);
    } else if (nowNanos == exchange.timerNanos()) {
      exchange.endTimer(nowNanos);
    } else {
      exchange.startNext(nowNanos, nowNanos);
    }
  }

  /** Most exchanges take two rounds: their start with their sensing, and their response. */
  @Override
  public void actUntil(long horizonNanos) {
    while (true) {
      long interruption = exchange.interruptionNanos();
      long holderEnd = exchange.holderEndNanos();
      // Nobody starts while a queue holds the medium.
      if (holderEnd < interruption) {
        if (holderEnd > horizonNanos) {
          return;
        }
        channel.setClock(holderEnd);
        exchange.endHolder(holderEnd);
        continue;
      }
      long start = exchange.nextStartNanos();
      if (start < interruption) {
        if (start >= horizonNanos) {
          return;
        }
        channel.setClock(start);
        exchange.startNext(start, horizonNanos);
      } else if (interruption > horizonNanos || (interruption == horizonNanos && startsNext())) {
        return;
      } else {
        channel.setClock(interruption);
        act(interruption);
      }
    }
  }

  @Override
  public int nextActor() {
    long next = nextEventNanos();
    if (next == Nanos.NEVER || sensesAt(next)) {
      return Event.CHANNEL;
    }
    return startsNext() ? exchange.nextStarter() : exchange.nextEnder();
  }

  @Override
  public long nextBoundaryNanos(long nowNanos) {
    if (exchange.sensedNanos() != Nanos.NEVER) {
      // Only then is the slot's kind, and so its end, known. A start at that instant may hold it
      // up.
      return Math.max(exchange.sensedNanos(), nowNanos + 1);
    }
    return Math.min(access.idleBoundaryNanos(nowNanos), exchange.nextStartNanos());
  }

  /** Under EDCA a node shows the queue that holds the medium, or else its highest with a packet. */
  @Override
  public NodeState stateOf(Node node, long nowNanos) {
    TransmitQueue shown =
        node.queues().stream()
            .filter(queue -> exchange.function(queue).holdsMedium())
            .findFirst()
            .orElse(node.foremostQueue());
    return stateOf(shown, nowNanos);
  }

  @Override
  public NodeState stateOf(TransmitQueue queue, long nowNanos) {
    BackoffState backoff = access.stateOf(exchange.function(queue), nowNanos);
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("counter", backoff.counter());
    properties.put("window", backoff.window());
    properties.put("failures", backoff.failures());
    properties.put("counts_from_s", Nanos.toSeconds(backoff.countsFromNanos()));
    if (edca) {
      properties.put("category", queue.category().label());
    }
    Activity activity;
    if (backoff.holdsMedium()) {
      activity = exchange.hasCollided(queue) ? Activity.COLLIDED : Activity.SENDING;
    } else if (queue.isEmpty()) {
      activity = Activity.EMPTY;
    } else {
      activity = nowNanos < backoff.countsFromNanos() ? Activity.FROZEN : Activity.COUNTING;
    }
    return new NodeState(activity, properties);
  }

  @Override
  public Optional<BackoffState> backoffOf(TransmitQueue queue, long nowNanos) {
    return Optional.of(access.stateOf(exchange.function(queue), nowNanos));
  }

  @Override
  public void setCounter(Node node, int slots, long nowNanos) {
    setCounter(node.foremostQueue(), slots, nowNanos);
  }

  @Override
  public void setCounter(TransmitQueue queue, int slots, long nowNanos) {
    access.setCounter(exchange.function(queue), slots, nowNanos);
  }

  @Override
  public boolean timesEachPacket() {
    return true;
  }

  /** Sensing comes first at its instant, but under {@code collide_at_sensing} after the starts. */
  private boolean sensesAt(long nowNanos) {
    return nowNanos == exchange.sensedNanos()
        && !(collideAtSensing && nowNanos == exchange.nextStartNanos());
  }
}
