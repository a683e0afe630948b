package sdar.mac;

import java.util.ArrayList;
import java.util.List;
import sdar.scenario.Access;
import sdar.scenario.AccessCategory;
import sdar.scenario.DcfRules;
import sdar.scenario.DcfRules.ColliderWait;
import sdar.scenario.DcfRules.IdleArrival;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * The DCF with no shortcut, as an oracle: the clock ticks every microsecond, and every node lowers
 * its own counter slot by slot. It works out its own airtimes and windows, and all times must be
 * whole microseconds.
 */
final class SlotBySlotDcf {
  private static final long TICK = 1000;

  private static final class Node {
    int id;
    int queue;
    int arrivals;
    int window;
    int failures;
    long counter;
    long countsFrom;
    long sentAt = -1;
    long outcomeAt = -1;
    boolean collided;
    boolean skippedBackoff;
  }

  private final Scenario scenario;
  private final RecordedDraws draws;
  private final long slot;
  private final long difs;
  private final long eifs;
  private final long firstFrame;
  private final long exchange;
  private final DcfRules rules;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> unsensed = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private long busyUntil;
  private long now;

  private SlotBySlotDcf(Scenario scenario, RecordedDraws draws) {
    this.scenario = scenario;
    this.draws = draws;
    TextbookTiming timing = TextbookTiming.of(scenario.text(Settings.PHY));
    double rate = scenario.get(Settings.DATA_RATE);
    int data = timing.airtime(scenario.get(Settings.PAYLOAD) + 28, rate);
    int ack = timing.control(14, rate);
    int rts = timing.control(20, rate);
    boolean basic = scenario.get(Settings.ACCESS) == Access.BASIC;
    slot = TICK * timing.slot();
    difs = TICK * timing.difs();
    eifs = TICK * timing.eifs();
    firstFrame = TICK * (basic ? data : rts);
    exchange = TICK * ((basic ? 0 : rts + ack + 2 * timing.sifs()) + data + timing.sifs() + ack);
    rules = scenario.dcfRules();
    for (int id = 0; id < scenario.nodes(); id++) {
      Node node = new Node();
      node.id = id;
      node.window = scenario.get(Settings.CW_MIN);
      node.countsFrom = difs;
      draw(node);
      nodes.add(node);
    }
  }

  /** The events before an instant, as "nanoseconds node KIND". */
  static List<String> events(Scenario scenario, RecordedDraws draws, long endNanos) {
    SlotBySlotDcf cell = new SlotBySlotDcf(scenario, draws);
    for (; cell.now < endNanos; cell.now += TICK) {
      cell.nodes.forEach(cell::count);
      cell.sense();
      cell.nodes.forEach(cell::finish);
      cell.nodes.forEach(cell::arrive);
      cell.nodes.forEach(cell::send);
    }
    return cell.events;
  }

  private void count(Node node) {
    if (node.counter > 0 && now > node.countsFrom && (now - node.countsFrom) % slot == 0) {
      node.counter--;
    }
  }

  private void sense() {
    if (unsensed.isEmpty() || now != unsensed.get(0).sentAt + rules.sensingNanos()) {
      return;
    }
    boolean collision = unsensed.size() > 1;
    for (Node sender : unsensed) {
      busyUntil = sender.sentAt + (collision ? firstFrame : exchange);
      sender.outcomeAt = busyUntil + (collision ? rules.timeoutNanos() : 0);
      sender.collided = collision;
    }
    unsensed.clear();
    for (Node node : nodes) {
      node.countsFrom = busyUntil + (collision ? othersWait() : difs);
      if (node.skippedBackoff) {
        draw(node);
      }
    }
  }

  private long othersWait() {
    return switch (rules.othersWait()) {
      case DIFS -> difs;
      case EIFS -> eifs;
      case EIFS_DIFS -> eifs + difs;
    };
  }

  private void finish(Node node) {
    if (node.outcomeAt != now) {
      return;
    }
    long frameEnd = node.sentAt + firstFrame;
    node.sentAt = -1;
    if (!node.collided) {
      leave(node, "DELIVERED");
      draw(node);
      return;
    }
    log(node, "FAILED");
    node.window = Math.min(2 * node.window + 1, scenario.get(Settings.CW_MAX));
    boolean counted = scenario.get(Settings.ACCESS) == Access.BASIC || rules.countFailedRts();
    if (counted && ++node.failures == scenario.backoff().attempts()) {
      leave(node, "DISCARDED");
    }
    if (node.queue > 0 || rules.drawAfterDiscard()) {
      draw(node);
    }
    long ownWait =
        rules.colliderWait() == ColliderWait.TIMEOUT_DIFS ? now + difs : frameEnd + eifs + difs;
    node.countsFrom = Math.max(Math.max(now, ownWait), busyUntil + difs);
  }

  private void arrive(Node node) {
    NodeTable table = scenario.arrivals().orElseThrow();
    for (;
        node.arrivals < table.count(node.id) && table.value(node.id, node.arrivals) == now;
        node.arrivals++) {
      if (node.queue == scenario.loads().get(node.id).buffer()) {
        log(node, "BLOCKED");
      } else if (++node.queue == 1 && node.counter == 0) {
        if (now < busyUntil || rules.idleArrival() == IdleArrival.BACKOFF) {
          draw(node);
        }
        if (now >= busyUntil) {
          node.skippedBackoff = rules.idleArrival() == IdleArrival.AT_ONCE;
          node.countsFrom = Math.max(node.countsFrom, now + (node.skippedBackoff ? 0 : difs));
        }
      }
    }
  }

  private void send(Node node) {
    if (node.queue > 0 && node.sentAt < 0 && node.counter == 0 && now >= node.countsFrom) {
      node.sentAt = now;
      node.skippedBackoff = false;
      unsensed.add(node);
      log(node, "ATTEMPT");
    }
  }

  private void leave(Node node, String how) {
    node.queue--;
    node.failures = 0;
    node.window = scenario.get(Settings.CW_MIN);
    log(node, how);
  }

  private void draw(Node node) {
    node.counter = draws.next(node.id, AccessCategory.BEST_EFFORT, node.window);
    node.skippedBackoff = false;
  }

  private void log(Node node, String kind) {
    events.add(now + " " + node.id + " " + kind);
  }
}
