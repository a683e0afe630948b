package sdar.contention;

import java.util.ArrayList;
import java.util.List;
import sdar.scenario.Access;
import sdar.scenario.DcfRules;
import sdar.scenario.DcfRules.ColliderWait;
import sdar.scenario.DcfRules.IdleArrival;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.Timing;

/**
 * The DCF with no shortcut, as an oracle: the clock ticks every microsecond, and every node lowers
 * its own counter slot by slot. All times must be whole microseconds, and all counters dictated.
 */
final class PlainDcf {
  private static final long TICK = 1000;

  private static final class Node {
    int id;
    int queue;
    int arrivals;
    int draws;
    int failures;
    long counter;
    long countsFrom;
    long sentAt = -1;
    long outcomeAt = -1;
    boolean collided;
    boolean skippedBackoff;
  }

  private final Scenario scenario;
  private final Timing timing;
  private final DcfRules rules;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> unsensed = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private long busyUntil;
  private long now;

  private PlainDcf(Scenario scenario) {
    this.scenario = scenario;
    timing = scenario.timing();
    rules = scenario.dcfRules();
    for (int id = 0; id < scenario.nodes(); id++) {
      Node node = new Node();
      node.id = id;
      node.countsFrom = timing.difsNanos();
      draw(node);
      nodes.add(node);
    }
  }

  /** The events before an instant, as "nanoseconds node KIND". */
  static List<String> events(Scenario scenario, long endNanos) {
    PlainDcf cell = new PlainDcf(scenario);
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
    if (node.counter > 0
        && now > node.countsFrom
        && (now - node.countsFrom) % timing.slotNanos() == 0) {
      node.counter--;
    }
  }

  private void sense() {
    if (unsensed.isEmpty() || now != unsensed.get(0).sentAt + rules.sensingNanos()) {
      return;
    }
    boolean collision = unsensed.size() > 1;
    for (Node sender : unsensed) {
      busyUntil = sender.sentAt + (collision ? timing.firstFrameNanos() : timing.exchangeNanos());
      sender.outcomeAt = busyUntil + (collision ? rules.timeoutNanos() : 0);
      sender.collided = collision;
    }
    unsensed.clear();
    for (Node node : nodes) {
      node.countsFrom =
          busyUntil + (collision ? rules.othersWait().nanos(timing) : timing.difsNanos());
      if (node.skippedBackoff) {
        draw(node);
      }
    }
  }

  private void finish(Node node) {
    if (node.outcomeAt != now) {
      return;
    }
    long frameEnd = node.sentAt + timing.firstFrameNanos();
    node.sentAt = -1;
    if (!node.collided) {
      leave(node, "DELIVERED");
      draw(node);
      return;
    }
    log(node, "FAILED");
    boolean counted = timing.access() == Access.BASIC || rules.countFailedRts();
    if (counted && ++node.failures == scenario.backoff().attempts()) {
      leave(node, "DISCARDED");
    }
    if (node.queue > 0 || rules.drawAfterDiscard()) {
      draw(node);
    }
    long ownWait =
        rules.colliderWait() == ColliderWait.TIMEOUT_DIFS
            ? now + timing.difsNanos()
            : frameEnd + timing.eifsNanos() + timing.difsNanos();
    node.countsFrom = Math.max(Math.max(now, ownWait), busyUntil + timing.difsNanos());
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
          node.countsFrom =
              Math.max(node.countsFrom, now + (node.skippedBackoff ? 0 : timing.difsNanos()));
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
    log(node, how);
  }

  private void draw(Node node) {
    node.counter = scenario.backoffs().orElseThrow().value(node.id, node.draws++);
    node.skippedBackoff = false;
  }

  private void log(Node node, String kind) {
    events.add(now + " " + node.id + " " + kind);
  }
}
