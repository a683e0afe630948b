package sdar.mac;

import java.util.Optional;
import java.util.stream.Stream;
import sdar.cell.BackoffState;
import sdar.cell.Channel;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.cell.QueueController;
import sdar.queue.TransmitQueue;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.time.Instants;
import sdar.time.SimulatedClock;

/**
 * The controller {@code dcf}: the whole MAC, for every kind of cell. It knows which of its events
 * comes next, and hands each to the part that carries it out. {@link ChannelAccess}, {@link Txop}
 * and {@link Medium} have the rules of DCF, and each has a subclass with what EDCA adds.
 *
 * <p>A packet takes COUNTER_RUNS_OUT, SENSING, and then EXCHANGE_ENDS, or TIMEOUT if it collided.
 * {@link Txop} carries out all four.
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
  private final Timers timers = new Timers();
  private final ChannelAccess access;
  private final Contender[] contenders;
  private final Medium medium;
  private final PacketExpiry expiry;
  private final Txop txop;
  private final QueueInspector inspector;
  private final long sensingNanos;
  private final boolean hasBeacons;
  private final boolean collideAtSensing;

  /** When anything next happens but for a counter's running out. */
  private long interruptionNanos = Nanos.NEVER;

  private long nextNanos = Nanos.NEVER;

  public Mac(Channel channel) {
    Scenario scenario = channel.scenario();
    clock = channel.clock();
    boolean edca = scenario.mac().edca();
    access = edca ? new EdcaAccess(channel) : new ChannelAccess(channel);
    contenders = access.contenders;
    expiry = new PacketExpiry(scenario, contenders, timers);
    if (edca) {
      EdcaMedium reserving = new EdcaMedium(channel, access, timers);
      medium = reserving;
      txop = new EdcaTxop(scenario, access, reserving, expiry, timers);
    } else {
      medium = new Medium(channel, access, timers);
      txop = new Txop(scenario, access, medium, expiry);
    }
    inspector = new QueueInspector(access, edca);
    sensingNanos = scenario.dcfRules().sensingNanos();
    hasBeacons = channel.beacons().isPresent();
    collideAtSensing = scenario.mac().collideAtSensing();
    for (Contender contender : contenders) {
      contender.queue.flows().forEach(flow -> flow.setSaturationDepth(txop.mostPackets(flow)));
    }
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
    if (expiry.watch(contender, nowNanos)) {
      findNextEvent();
    }
    if (contender.state() != QueueState.IDLE) {
      return; // It is in a TXOP, or has a block ack request to send.
    }
    if (access.needsNoCounter(contender, nowNanos) && isQuietUntilSensed(nowNanos, nextNanos)) {
      // A counter would run out now, as the next event.
      txop.open(contender, nowNanos);
      runUndisturbed(contender, nowNanos);
      findNextEvent();
    } else {
      access.wake(contender, nowNanos);
      nextNanos = Instants.earlier(nextNanos, contender.clock.nextStartNanos());
    }
  }

  /** Carries out the event that is due, and those that follow while the clock is quiet. */
  @Override
  public void act(long nowNanos) {
    assert nowNanos == nextNanos : "nothing is due";
    do {
      carryOutNext(nextNanos);
      findNextEvent();
      assert nextNanos >= clock.nowNanos() : "the next event lies in the past";
    } while (clock.skipTo(nextNanos));
  }

  /** A switch would cost two table look-ups, where the JIT compiler folds these tests away. */
  private void carryOutNext(long nowNanos) {
    MacEvent event = next();
    if (event == MacEvent.COUNTER_RUNS_OUT) {
      startNext(nowNanos);
    } else if (event == MacEvent.EXCHANGE_ENDS) {
      txop.endExchange(medium.sender(), nowNanos);
    } else if (event == MacEvent.SENSING) {
      txop.sense(nowNanos);
    } else if (event == MacEvent.TIMEOUT) {
      txop.timeOut(contenders[medium.timeouts.takeNext()], nowNanos);
    } else if (event == MacEvent.TXOP_GOES_ON) {
      edcaTxop().goOn(nowNanos);
    } else if (event == MacEvent.LIFETIME_ENDS) {
      expiry.act(nowNanos);
    } else {
      medium.startBeacon(nowNanos);
    }
  }

  /** Most starts are followed by their own sensing and response, which then need no search. */
  private void startNext(long nowNanos) {
    Contender winner = txop.win(nowNanos);
    if (winner == null) {
      return;
    }
    txop.open(winner, nowNanos);
    if (isQuietUntilSensed(
        nowNanos, Instants.earlier(interruptionNanos, access.nextStartNanos()))) {
      runUndisturbed(winner, nowNanos);
    } else {
      txop.awaitSensing(winner, nowNanos);
    }
  }

  /**
   * Whether a frame that starts now is sensed before another event, and nobody looks until then.
   */
  private boolean isQuietUntilSensed(long nowNanos, long otherEventNanos) {
    long sensedNanos = nowNanos + sensingNanos;
    return sensedNanos < otherEventNanos && sensedNanos < clock.quietUntilNanos();
  }

  /** Carries a frame that starts now to its sensing, and to its response if it stays quiet. */
  private void runUndisturbed(Contender sender, long nowNanos) {
    long sensedNanos = nowNanos + sensingNanos;
    clock.set(sensedNanos);
    txop.senseAlone(sender, sensedNanos);
    long endNanos = medium.nextNanos();
    if (endNanos < interruptionNanos && clock.skipTo(endNanos)) {
      txop.endExchange(sender, endNanos);
    }
  }

  private void findNextEvent() {
    if (hasBeacons) {
      timers.setBeaconStart(medium.beaconStartNanos());
    }
    interruptionNanos = Instants.earlier(timers.nextNanos(), medium.nextNanos());
    nextNanos = Instants.earlier(interruptionNanos, access.nextStartNanos());
  }

  /** Of the events that are due next, the first in their order. */
  private MacEvent next() {
    if (nextNanos < interruptionNanos) {
      return MacEvent.COUNTER_RUNS_OUT;
    }
    if (nextNanos == medium.nextNanos()) {
      if (!medium.hasUnsensedFrames()) {
        return MacEvent.EXCHANGE_ENDS;
      }
      // Under collide_at_sensing, the frames that start at that very instant still collide.
      if (!(collideAtSensing && nextNanos == nextStartNanos())) {
        return MacEvent.SENSING;
      }
    }
    if (nextNanos == timers.lifetimeEndNanos()) {
      return MacEvent.LIFETIME_ENDS;
    }
    if (nextNanos == timers.timeoutNanos()) {
      return MacEvent.TIMEOUT;
    }
    if (nextNanos == timers.txopGoesOnNanos()) {
      return MacEvent.TXOP_GOES_ON;
    }
    return nextNanos == access.nextStartNanos()
        ? MacEvent.COUNTER_RUNS_OUT
        : MacEvent.BEACON_STARTS;
  }

  /** Only under EDCA does a TXOP go on. */
  private EdcaTxop edcaTxop() {
    return (EdcaTxop) txop;
  }

  private long nextStartNanos() {
    return Math.min(
        access.nextStartNanos(), Math.min(timers.txopGoesOnNanos(), timers.beaconStartNanos()));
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
          case EXCHANGE_ENDS -> medium.sender().view.node;
          case TXOP_GOES_ON -> edcaTxop().holder().view.node;
          case LIFETIME_ENDS -> expiry.nextActor();
          case TIMEOUT -> contenders[medium.timeouts.nextQueue()].view.node;
          case COUNTER_RUNS_OUT -> access.next().view.node;
          case BEACON_STARTS -> medium.beacons().sender();
        };
  }

  @Override
  public long nextBoundaryNanos(long nowNanos) {
    if (medium.hasUnsensedFrames()) {
      // Only at sensing is the slot's kind known, and so its end. A start then may hold that up.
      return Math.max(medium.nextNanos(), nowNanos + 1);
    }
    return Math.min(access.idleBoundaryNanos(nowNanos), nextStartNanos());
  }

  @Override
  public NodeState stateOf(Node node, long nowNanos) {
    return inspector.stateOf(inspector.shownQueue(node), nowNanos);
  }

  @Override
  public NodeState stateOf(Node node, TransmitQueue queue, long nowNanos) {
    return inspector.stateOf(queue, nowNanos);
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
