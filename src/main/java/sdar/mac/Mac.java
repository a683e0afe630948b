package sdar.mac;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import sdar.cell.Channel;
import sdar.cell.Controller;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.cell.NodeState.Activity;
import sdar.cell.queue.BackoffState;
import sdar.cell.queue.TransmitQueue;
import sdar.mac.access.ChannelAccess;
import sdar.mac.access.DcfAccess;
import sdar.mac.access.EdcaAccess;
import sdar.mac.exchange.FrameExchange;
import sdar.mac.exchange.TxopExchange;
import sdar.scenario.Nanos;

/**
 * The controller {@code dcf}: the whole MAC, for every kind of cell. It puts the events of {@link
 * FrameExchange} in order. A plain cell is the case with one queue a node and one airtime.
 */
public final class Mac implements Controller {
  private final Channel channel;
  private final ChannelAccess access;
  private final FrameExchange exchange;
  private final boolean edca;
  private final boolean collideAtSensing;

  private long nextEventNanos = Nanos.NEVER;

  public Mac(Channel channel) {
    this.channel = channel;
    edca = channel.scenario().mac().edca();
    if (edca) {
      EdcaAccess edcaAccess = new EdcaAccess(channel);
      access = edcaAccess;
      exchange = new TxopExchange(channel, edcaAccess);
    } else {
      access = new DcfAccess(channel);
      exchange = new FrameExchange(channel, access);
    }
    collideAtSensing = channel.scenario().mac().collideAtSensing();
  }

  @Override
  public void start() {
    exchange.start();
    lookAhead();
  }

  @Override
  public void wake(Node node, long nowNanos) {
    wake(node.foremostQueue(), nowNanos);
  }

  @Override
  public void wake(TransmitQueue queue, long nowNanos) {
    exchange.wake(queue, nowNanos);
    nextEventNanos =
        Math.min(nextEventNanos, Math.min(access.nextStartNanos(), exchange.timerNanos()));
  }

  @Override
  public long nextEventNanos() {
    return nextEventNanos;
  }

  @Override
  public boolean startsNext() {
    return nextEventNanos != nextEndNanos() && !sensesNext();
  }

  @Override
  public void act(long nowNanos) {
    if (nowNanos == exchange.holderEndNanos()) {
      exchange.endHolder(nowNanos);
    } else {
      actOnContention(nowNanos, nowNanos);
    }
    lookAhead();
  }

  /** Most exchanges take one round: their start, their sensing and their response. */
  @Override
  public long actBefore(long horizonNanos) {
    while (nextEventNanos < horizonNanos) {
      if (nextEventNanos != exchange.holderEndNanos()) {
        channel.setClock(nextEventNanos);
        actOnContention(nextEventNanos, horizonNanos);
      }
      long holderEnd = exchange.holderEndNanos();
      if (holderEnd < horizonNanos && holderEnd <= exchange.timerNanos()) {
        channel.setClock(holderEnd);
        exchange.endHolder(holderEnd);
      }
      lookAhead();
    }
    return nextEventNanos;
  }

  private void actOnContention(long nowNanos, long horizonNanos) {
    if (sensesNext()) {
      exchange.sense(nowNanos);
    } else if (nowNanos == exchange.timerNanos()) {
      exchange.endTimer(nowNanos);
    } else {
      exchange.startNext(nowNanos, horizonNanos);
    }
  }

  @Override
  public int nextActor() {
    if (nextEventNanos == Nanos.NEVER || sensesNext()) {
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
    lookAhead();
  }

  @Override
  public boolean timesEachPacket() {
    return true;
  }

  /** Sensing comes first at its instant, but under {@code collide_at_sensing} after the starts. */
  private boolean sensesNext() {
    return nextEventNanos == exchange.sensedNanos()
        && !(collideAtSensing && nextEventNanos == exchange.nextStartNanos());
  }

  private long nextEndNanos() {
    return Math.min(exchange.holderEndNanos(), exchange.timerNanos());
  }

  private void lookAhead() {
    nextEventNanos =
        Math.min(exchange.sensedNanos(), Math.min(nextEndNanos(), exchange.nextStartNanos()));
  }
}
