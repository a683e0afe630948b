package sdar.mac;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sdar.cell.BackoffState;
import sdar.cell.Channel;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.cell.NodeState.Activity;
import sdar.cell.QueueController;
import sdar.queue.TransmitQueue;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.time.Instants;
import sdar.time.SimulatedClock;

/**
 * The controller {@code dcf}: the whole MAC, for every kind of cell. It knows which of its events
 * comes next, and hands each to the part that carries it out. A plain cell is the case with one
 * queue a node and one airtime.
 *
 * <p>A packet takes COUNTER_RUNS_OUT, SENSING, and then EXCHANGE_ENDS, or TIMEOUT if it collided.
 * {@link Txop} carries out all four, under DCF too.
 */
public final class Mac implements QueueController {
  /** All that can happen in the MAC. Those of one instant happen in this order. */
  private enum MacEvent {
    /** A response ends, which delivers its packets; or a CF-End does. */
    EXCHANGE_ENDS,
    /** The others sense the frames that have started, which decides whether those collide. */
    SENSING,
    /** Packets may have grown too old. It comes before a timeout, so they are gone by its draw. */
    LIFETIME_ENDS,
    TIMEOUT,
    TXOP_GOES_ON,
    COUNTER_RUNS_OUT,
    /** It comes last, so it yields to the access point's queues. */
    BEACON_STARTS
  }

  private final SimulatedClock clock;
  private final ChannelAccess access;
  private final Contender[] contenders;
  private final Medium medium;
  private final PacketExpiry expiry;
  private final Txop txop;
  private final long sensingNanos;
  private final boolean edca;
  private final boolean collideAtSensing;

  /** When anything next happens but for a counter's running out. */
  private long interruptionNanos = Nanos.NEVER;

  private long nextNanos = Nanos.NEVER;

  public Mac(Channel channel) {
    Scenario scenario = channel.scenario();
    clock = channel.clock();
    access = new ChannelAccess(channel);
    contenders = access.contenders;
    medium = new Medium(channel, access);
    expiry = new PacketExpiry(scenario, contenders);
    txop = new Txop(scenario, access, medium, expiry);
    sensingNanos = scenario.dcfRules().sensingNanos();
    edca = scenario.mac().edca();
    collideAtSensing = scenario.mac().collideAtSensing();
  }

  @Override
  public void start() {
    access.start();
    Stream.of(contenders).filter(Contender::hasWork).forEach(each -> expiry.watch(each, 0));
    findNextEvent();
  }

  @Override
  public void wake(Node node, long nowNanos) {
    wake(node.foremostQueue(), nowNanos);
  }

  @Override
  public void wake(TransmitQueue queue, long nowNanos) {
    Contender contender = contenders[queue.number()];
    expiry.watch(contender, nowNanos);
    interruptionNanos = Math.min(interruptionNanos, expiry.nextNanos());
    // An empty queue that is not idle is in a TXOP, or has a block ack request to send.
    if (contender.state() != QueueState.IDLE) {
      findNextEvent();
    } else if (access.maySendAtOnce(contender, nowNanos) && skipToSensing(nowNanos)) {
      contender.become(QueueState.DECIDING);
      exchangeUndisturbed(contender, nowNanos);
      findNextEvent();
    } else {
      access.wake(contender, nowNanos);
      nextNanos = Instants.earlier(interruptionNanos, access.nextStartNanos());
    }
  }

  @Override
  public void act(long nowNanos) {
    assert nowNanos == nextNanos : "nothing is due";
    switch (next()) {
      case COUNTER_RUNS_OUT -> startExchange(nowNanos);
      case SENSING -> txop.sense(nowNanos);
      case EXCHANGE_ENDS -> txop.endExchange(nowNanos);
      case TIMEOUT -> txop.timeOut(contenders[medium.timeouts.takeNext()], nowNanos);
      case TXOP_GOES_ON -> txop.goOn(nowNanos);
      case LIFETIME_ENDS -> expiry.act(nowNanos);
      case BEACON_STARTS -> medium.startBeacon(nowNanos);
    }
    findNextEvent();
    assert nextNanos >= nowNanos : "the next event lies in the past";
  }

  private void startExchange(long nowNanos) {
    Contender winner = txop.win(nowNanos);
    if (winner == null) {
      return;
    }
    if (skipToSensing(nowNanos)) {
      exchangeUndisturbed(winner, nowNanos);
    } else {
      txop.open(winner, nowNanos);
    }
  }

  /**
   * Moves the clock to where a frame that starts now is sensed, if nothing else happens by then.
   */
  private boolean skipToSensing(long nowNanos) {
    long sensedNanos = nowNanos + sensingNanos;
    return sensedNanos < interruptionNanos
        && sensedNanos < access.nextStartNanos()
        && clock.skipTo(sensedNanos);
  }

  /** Most starts are followed by their own sensing and response, which then need no search. */
  private void exchangeUndisturbed(Contender sender, long startNanos) {
    txop.openAndSense(sender, startNanos, startNanos + sensingNanos);
    long endNanos = txop.exchangeEndNanos();
    if (endNanos < interruptionNanos && clock.skipTo(endNanos)) {
      txop.endExchange(endNanos);
    }
  }

  /** Timers are rare, so a branch suits them. Which of the others comes first is a toss-up. */
  private void findNextEvent() {
    long timerNanos =
        Math.min(expiry.nextNanos(), Math.min(txop.goesOnNanos(), medium.beaconStartNanos()));
    long failureNanos = Instants.earlier(medium.sensedNanos(), medium.timeouts.nextNanos());
    interruptionNanos =
        Instants.earlier(Instants.earlier(timerNanos, failureNanos), txop.exchangeEndNanos());
    nextNanos = Instants.earlier(interruptionNanos, access.nextStartNanos());
  }

  /** Of the events that are due next, the first in their order. */
  private MacEvent next() {
    if (nextNanos < interruptionNanos) {
      return MacEvent.COUNTER_RUNS_OUT;
    }
    if (nextNanos == txop.exchangeEndNanos()) {
      return MacEvent.EXCHANGE_ENDS;
    }
    // Under collide_at_sensing, the frames that start at that very instant still collide.
    if (nextNanos == medium.sensedNanos() && !(collideAtSensing && nextNanos == nextStartNanos())) {
      return MacEvent.SENSING;
    }
    if (nextNanos == expiry.nextNanos()) {
      return MacEvent.LIFETIME_ENDS;
    }
    if (nextNanos == medium.timeouts.nextNanos()) {
      return MacEvent.TIMEOUT;
    }
    if (nextNanos == txop.goesOnNanos()) {
      return MacEvent.TXOP_GOES_ON;
    }
    return nextNanos == access.nextStartNanos()
        ? MacEvent.COUNTER_RUNS_OUT
        : MacEvent.BEACON_STARTS;
  }

  private long nextStartNanos() {
    return Math.min(
        access.nextStartNanos(), Math.min(txop.goesOnNanos(), medium.beaconStartNanos()));
  }

  @Override
  public long nextEventNanos() {
    return nextNanos;
  }

  @Override
  public boolean startsNext() {
    MacEvent next = next();
    return next == MacEvent.TXOP_GOES_ON
        || next == MacEvent.COUNTER_RUNS_OUT
        || next == MacEvent.BEACON_STARTS;
  }

  @Override
  public int nextActor() {
    return nextNanos == Nanos.NEVER
        ? Event.CHANNEL
        : switch (next()) {
          case SENSING -> Event.CHANNEL;
          case EXCHANGE_ENDS, TXOP_GOES_ON -> txop.holder().view.node;
          case LIFETIME_ENDS -> expiry.nextActor();
          case TIMEOUT -> contenders[medium.timeouts.nextQueue()].view.node;
          case COUNTER_RUNS_OUT -> access.next().view.node;
          case BEACON_STARTS -> medium.beacons().sender();
        };
  }

  @Override
  public long nextBoundaryNanos(long nowNanos) {
    if (medium.sensedNanos() != Nanos.NEVER) {
      // Only at sensing is the slot's kind known, and so its end. A start then may hold that up.
      return Math.max(medium.sensedNanos(), nowNanos + 1);
    }
    return Math.min(access.idleBoundaryNanos(nowNanos), nextStartNanos());
  }

  /** Under EDCA a node shows the queue that holds the medium, or else its highest with a packet. */
  @Override
  public NodeState stateOf(Node node, long nowNanos) {
    TransmitQueue shown =
        node.queues().stream()
            .filter(queue -> !contenders[queue.number()].state().hasCounter())
            .findFirst()
            .orElse(node.foremostQueue());
    return stateOf(node, shown, nowNanos);
  }

  @Override
  public NodeState stateOf(Node node, TransmitQueue queue, long nowNanos) {
    Contender contender = contenders[queue.number()];
    BackoffState backoff = access.stateOf(contender, nowNanos);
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
      boolean collided = contender.state().awaitsOutcome() && contender.attempt.hasCollided();
      activity = collided ? Activity.COLLIDED : Activity.SENDING;
    } else if (queue.isEmpty()) {
      activity = Activity.EMPTY;
    } else {
      activity = nowNanos < backoff.countsFromNanos() ? Activity.FROZEN : Activity.COUNTING;
    }
    return new NodeState(activity, properties);
  }

  @Override
  public Optional<BackoffState> backoffOf(TransmitQueue queue, long nowNanos) {
    return Optional.of(access.stateOf(contenders[queue.number()], nowNanos));
  }

  @Override
  public void setCounter(Node node, int slots, long nowNanos) {
    setCounter(node, node.foremostQueue(), slots, nowNanos);
  }

  @Override
  public void setCounter(Node node, TransmitQueue queue, int slots, long nowNanos) {
    access.setCounter(contenders[queue.number()], slots, nowNanos);
    findNextEvent();
  }

  @Override
  public boolean timesEachPacket() {
    return true;
  }
}
