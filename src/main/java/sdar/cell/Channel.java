package sdar.cell;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sdar.cell.Event.Kind;
import sdar.cell.RandomStream.Purpose;
import sdar.frame.Airtimes;
import sdar.frame.FrameListener;
import sdar.measure.Totals;
import sdar.queue.QueueOwner;
import sdar.queue.TransmitQueue;
import sdar.scenario.Link;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.tcp.TcpFlow;
import sdar.time.SimulatedClock;

/**
 * A cell's nodes, controller and clock. It runs arrivals and the controller's events in time order,
 * whichever schedule moves it: a {@link Cell}'s or a {@link HostedCell}'s.
 *
 * <p>When the clock stands at an instant, all that ends or arrives at that instant has happened,
 * and the transmissions that start at it have not. So the state depends on the time alone, and not
 * on the steps that led there.
 */
public final class Channel implements Serializable {
  private final Scenario scenario;
  private final int replication;
  private final RandomStream stream;
  private final CellArrivals arrivals;
  private final EventLoop events;
  private final NodeTurns turns;
  private final Node[] nodes;
  private final @Nullable Beacons beacons;
  private final QueueController controller;
  private final List<TcpFlow> tcpFlows;

  private final SimulatedClock clock = new SimulatedClock();
  private final ChannelListeners listeners = new ChannelListeners();
  private final QueueOwner queueOwner = new ChannelQueueOwner(this);
  private final ChannelUsage usage = new ChannelUsage();
  private final UnannouncedAttempts unannounced = new UnannouncedAttempts();
  private final Map<Link, Airtimes> airtimes = new HashMap<>();
  private ScheduleDriver driver = ScheduleDriver.AHEAD;

  private boolean started;
  private boolean running;
  private boolean changed;

  Channel(Scenario scenario, int replication, ChannelParts parts) {
    this.scenario = scenario;
    this.replication = replication;
    this.stream = newStream(0, Purpose.CHANNEL);
    this.arrivals = new CellArrivals(this);
    this.nodes = new Node[scenario.nodes()];
    Arrays.setAll(nodes, id -> new Node(this, id, parts));
    this.tcpFlows = TcpStarts.plan(this);
    this.beacons = scenario.beacons().map(schedule -> new Beacons(this, schedule)).orElse(null);
    Controller chosen = parts.controller(this);
    this.controller =
        chosen instanceof QueueController builtIn ? builtIn : new PluginController(chosen, this);
    this.events = new EventLoop(this, arrivals, controller);
    this.turns = new NodeTurns(this, events);
  }

  /** The cell's settings, with those of any plug-in. */
  public Scenario scenario() {
    return scenario;
  }

  /** The simulated time. */
  public long nowNanos() {
    return clock.nowNanos();
  }

  /** The node with a number, from 0. */
  public Node node(int id) {
    return nodes[id];
  }

  /** All nodes, in the order of their numbers. */
  public List<Node> nodes() {
    return List.of(nodes);
  }

  /** The first channel-slot boundary at or after now, as things stand. */
  public long nextBoundaryNanos() {
    return controller.nextBoundaryNanos(nowNanos());
  }

  /** The stream for a controller's draws that belong to no single node. */
  public RandomStream stream() {
    return stream;
  }

  /** Has a listener hear every event from now on, after those that were added before it. */
  public void addListener(CellListener listener) {
    listeners.add(listener);
    tellQueuesWhetherHeard();
  }

  /** Has a listener hear no more; it need not have been added. */
  public void removeListener(CellListener listener) {
    listeners.remove(listener);
    tellQueuesWhetherHeard();
  }

  private void tellQueuesWhetherHeard() {
    for (Node node : nodes) {
      node.queues().forEach(queue -> queue.setHeard(listeners.hearEvents()));
    }
  }

  /** Has a listener hear every frame from now on. Not API. */
  public void addFrameListener(FrameListener listener) {
    listeners.addOfFrames(listener);
  }

  /** Has a listener hear no more frames. Not API. */
  public void removeFrameListener(FrameListener listener) {
    listeners.removeOfFrames(listener);
  }

  /** How long exchanges and collisions have taken the medium, from time 0 until now. Not API. */
  public long busyNanos() {
    return usage.busyNanos(nowNanos());
  }

  /**
   * Sets a node's backoff counter now; under EDCA, that of its highest category with a packet.
   *
   * @throws sdar.scenario.BadInputException if the node has no counter just now
   */
  public void setCounter(Node node, int slots) {
    changeCounter(() -> controller.setCounter(node, slots, nowNanos()));
  }

  /** As {@link #setCounter(Node, int)}, for one queue. Not API. */
  public void setCounter(TransmitQueue queue, int slots) {
    changeCounter(() -> controller.setCounter(nodes[queue.node()], queue, slots, nowNanos()));
  }

  private void changeCounter(Runnable change) {
    if (running) {
      throw new IllegalStateException("a listener cannot set a counter");
    }
    change(change);
  }

  /**
   * A digest of the trajectory so far. Two runs that differ anywhere all but surely differ in it.
   * Not API.
   */
  public long fingerprint() {
    long digest = nowNanos() ^ RandomStream.mix(attempts());
    for (Node node : nodes) {
      Totals totals = node.totals();
      long[] parts = {
        totals.arrived(),
        totals.blocked(),
        totals.delivered(),
        totals.discarded(),
        totals.failed(),
        Double.doubleToLongBits(totals.delayNanos()),
        Double.doubleToLongBits(totals.serviceNanos()),
        Double.doubleToLongBits(totals.queueNanos())
      };
      for (long part : parts) {
        digest = RandomStream.mix(digest ^ part);
      }
    }
    return digest;
  }

  /** As {@link #fingerprint}, which bookmarks hold, for what that leaves out. Not API. */
  public long secondFingerprint() {
    long digest = busyNanos();
    for (Node node : nodes) {
      Totals totals = node.totals();
      long[] parts = {
        totals.expired(),
        totals.attempts(),
        totals.collided(),
        totals.deliveredBytes(),
        Math.round(totals.airtimeNanos())
      };
      for (long part : parts) {
        digest = RandomStream.mix(digest ^ part);
      }
    }
    return digest;
  }

  /** For the controller: tells the listeners that a node drew a counter. */
  public void announceBackoff(Node node, int counter) {
    announceBackoff(node.foremostQueue(), counter, 0);
  }

  /** As {@link #announceBackoff(Node, int)}, for one queue and with its window. Not API. */
  public void announceBackoff(TransmitQueue queue, int counter, int window) {
    if (listeners.hearEvents()) {
      listeners.tell(QueueEvents.ofBackoff(nodes[queue.node()], queue, counter, window));
    }
  }

  /** For the controller: tells the listeners that a node has the medium alone. */
  public void announceSuccess(Node sender, long othersResumeNanos) {
    unannounced.announceSuccess(sender.attemptOf(sender.foremostQueue()), othersResumeNanos);
  }

  /** For the controller: tells the listeners that the latest attempts overlap. */
  public void announceCollision(long othersResumeNanos) {
    unannounced.announceCollision(othersResumeNanos);
    if (listeners.hearEvents()) {
      listeners.tell(new Event(nowNanos(), Event.CHANNEL, Kind.COLLISION, othersResumeNanos, 0));
    }
  }

  /** What the controller says of one queue now. Not API. */
  public NodeState stateOf(TransmitQueue queue) {
    return controller.stateOf(nodes[queue.node()], queue, nowNanos());
  }

  /** A queue's counter and window now; empty if the controller has none. Not API. */
  public Optional<BackoffState> backoffOf(TransmitQueue queue) {
    return controller.backoffOf(queue, nowNanos());
  }

  /** Its flows of TCP data, with their connections. Not API. */
  public List<TcpFlow> tcpFlows() {
    return tcpFlows;
  }

  /** Who decides who sends when. Not API. */
  public QueueController controller() {
    return controller;
  }

  /** Those of the access point, if it sends any. Not API. */
  public Optional<Beacons> beacons() {
    return Optional.ofNullable(beacons);
  }

  /** Those who hear it. */
  ChannelListeners listeners() {
    return listeners;
  }

  /** Where attempts count themselves and their airtime. */
  ChannelUsage usage() {
    return usage;
  }

  /** The airtimes on a link, which links of like modes share. */
  Airtimes airtimes(Link link) {
    return airtimes.computeIfAbsent(
        new Link(link.data(), link.control(), 0, link.aggregation()),
        alike -> new Airtimes(alike, scenario.mac()));
  }

  /** What keeps its time. Not API. */
  public SimulatedClock clock() {
    return clock;
  }

  /** Moves the clock to an instant that is not in the past. */
  void advanceTo(long limitNanos) {
    advanceTo(limitNanos, false);
  }

  /** As {@link #advanceTo(long)}, and if so asked, also starts what starts at that instant. */
  void advanceTo(long limitNanos, boolean withStarts) {
    running = true;
    try {
      if (!started) {
        start();
      }
      events.runUntil(limitNanos, withStarts);
      clock.set(limitNanos);
    } finally {
      running = false;
    }
  }

  private void start() {
    started = true;
    arrivals.start();
    controller.start();
    listeners.tellSettled();
  }

  /** Carries out one event, for a node's turn. */
  void runOneEvent() {
    running = true;
    try {
      events.runNextBy(Nanos.NEVER, true);
    } finally {
      running = false;
    }
  }

  /** Makes a change from outside the model, and lets it take effect at this instant. */
  void change(Runnable change) {
    changed = true;
    if (running) {
      change.run();
      return;
    }
    advanceTo(driver.presentNanos(nowNanos()));
    change.run();
    listeners.tellSettled();
    advanceTo(nowNanos());
    driver.changed();
  }

  void setDriver(ScheduleDriver driver) {
    this.driver = driver;
  }

  long nextEventNanos() {
    return events.nextNanos();
  }

  QueueOwner queueOwner() {
    return queueOwner;
  }

  NodeTurns turns() {
    return turns;
  }

  UnannouncedAttempts unannounced() {
    return unannounced;
  }

  RandomStream newStream(int node, Purpose purpose) {
    return RandomStream.of(scenario.get(Settings.SEED), replication, node, purpose);
  }

  CellArrivals arrivals() {
    return arrivals;
  }

  long attempts() {
    return usage.attempts();
  }

  /** Whether nobody outside the model has changed it, or listens to it. */
  boolean isUntouched() {
    return !changed && !hasListeners();
  }

  boolean hasListeners() {
    return listeners.hearAnything();
  }
}
