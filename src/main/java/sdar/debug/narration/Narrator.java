package sdar.debug.narration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sdar.cell.Channel;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.cell.NodeState.Activity;
import sdar.debug.Durations;
import sdar.debug.Goal;
import sdar.debug.Session;
import sdar.debug.breakpoint.Breakpoint.Hit;
import sdar.debug.history.EventHistory;
import sdar.debug.history.LatestSenders;
import sdar.debug.rewind.MoveToGoal;
import sdar.debug.timeline.Timeline;
import sdar.report.Legible;
import sdar.scenario.Nanos;
import sdar.scenario.Numbers;

/** Tells in plain words how a session came to its present, and how things stand there. */
public final class Narrator {
  private final Session session;
  private final Channel channel;
  private final long now;
  private final List<String> sentences = new ArrayList<>();

  private Narrator(Session session) {
    this.session = session;
    this.channel = session.cell().channel();
    this.now = session.nowNanos();
  }

  /** Tells of the last channel slot, for a session that did not step to its present. */
  public static String ofLastSlot(Session session) {
    Narrator narrator = new Narrator(session);
    narrator.tellLastSlot();
    return narrator.finish();
  }

  /** Tells of a step, or the last slot of a long one; or else from the last transmission on. */
  public static String of(Session session, MoveToGoal move) {
    Narrator narrator = new Narrator(session);
    move.hit().ifPresent(hit -> narrator.sentences.add(cause(hit)));
    List<Event> events = session.history().since(move.fromEvents());
    boolean complete = events.size() == session.history().count() - move.fromEvents();
    if (move.wasInVain()) {
      narrator.sentences.add(missing(move.goal()) + " in the next simulated hour; the time stays.");
    } else if (move.isStep() && complete && isOneTransmissionAtMost(events)) {
      narrator.tell(move.fromNanos(), events);
    } else if (move.hit().isPresent()) {
      narrator.tellLastSlot();
    } else if (move.isStep()) {
      narrator.sentences.add(Durations.rounded(narrator.now - move.fromNanos()) + " went by.");
      narrator.tellLastSlot();
    } else {
      narrator.tellFromLastTransmission();
    }
    return narrator.finish();
  }

  /** Tells the events since an instant, with no word of idle time or of how things stand. */
  public static String since(Session session, long fromNanos) {
    Narrator narrator = new Narrator(session);
    List<Event> events = narrator.eventsFrom(fromNanos);
    if (!isOneTransmissionAtMost(events)) {
      events = narrator.eventsFrom(narrator.lastTransmissionNanos());
    }
    return String.join(" ", EventSentences.of(narrator.channel, events));
  }

  /** What met a breakpoint. */
  static String cause(Hit hit) {
    Event event = hit.event();
    String node = "node " + event.node();
    String what =
        switch (hit.breakpoint().kind()) {
          case COLLISION -> "frames collided";
          case BLOCK -> node + " blocked a packet";
          case DISCARD -> node + " discarded a packet";
          case QUEUE -> node + "'s queue held " + Legible.count(event.queueLength(), "packet");
          case STAGE -> node + "'s packet had failed " + Legible.count(event.value(), "time");
          case DELAY -> node + " delivered a packet after " + Durations.rounded(event.value());
        };
    return "Breakpoint %s: at %s s, %s."
        .formatted(hit.breakpoint(), Durations.seconds(event.timeNanos()), what);
  }

  private static boolean isOneTransmissionAtMost(List<Event> events) {
    return events.stream()
        .dropWhile(event -> !LatestSenders.isOutcome(event))
        .noneMatch(event -> event.kind() == Event.Kind.ATTEMPT);
  }

  private static String missing(Goal goal) {
    if (goal instanceof Goal.NodeEvent next) {
      return "Nothing happens to node " + next.node();
    }
    return goal == Goal.Step.COLLISION ? "There is no collision" : "There is no transmission";
  }

  private void tellLastSlot() {
    if (now == 0) {
      sentences.add("The run starts.");
      tell(-1, session.history().between(0, 0));
      return;
    }
    long start = Timeline.of(session, session.history().startNanos(), now).lastBoundaryNanos();
    tell(start, eventsFrom(start));
  }

  private void tellFromLastTransmission() {
    long start = lastTransmissionNanos();
    if (start < 0) {
      tellLastSlot();
    } else {
      tell(start, eventsFrom(start));
    }
  }

  /** When the latest transmission started, or −1. */
  private long lastTransmissionNanos() {
    long start = -1;
    boolean open = false;
    for (Event event : session.history().since(0)) {
      if (event.kind() == Event.Kind.ATTEMPT && !open) {
        start = event.timeNanos();
        open = true;
      }
      open &= !LatestSenders.isOutcome(event);
    }
    return start;
  }

  /** What starts at an instant, and all that is later. What ends or arrives at it came before. */
  private List<Event> eventsFrom(long nanos) {
    return session.history().between(nanos, now).stream()
        .dropWhile(event -> event.timeNanos() == nanos && event.kind() != Event.Kind.ATTEMPT)
        .toList();
  }

  private void tell(long fromNanos, List<Event> events) {
    long start =
        events.stream()
            .filter(event -> event.kind() == Event.Kind.ATTEMPT)
            .mapToLong(Event::timeNanos)
            .findFirst()
            .orElse(now);
    if (session.history().startNanos() >= Math.max(1, fromNanos)) {
      sentences.add("Only its last " + EventHistory.CAPACITY + " events are told.");
    }
    int told = sentences.size();
    tellIdleSlots("", fromNanos, start);
    sentences.addAll(EventSentences.of(channel, events));
    tellHeadStart(events);
    tellIdleSlots("then ", start, now);
    if (sentences.size() == told && now > 0) {
      sentences.add(Durations.rounded(now - fromNanos) + " passed, with no event.");
    }
    session.interventions().stream()
        .filter(made -> made.timeNanos() > fromNanos && made.timeNanos() <= now)
        .forEach(made -> sentences.add(made.describe()));
  }

  /** Under DCF the colliders may count before the others resume, so their counters have fallen. */
  private void tellHeadStart(List<Event> events) {
    long othersResume = 0;
    for (Event event : events) {
      if (event.kind() == Event.Kind.COLLISION) {
        othersResume = event.value();
      } else if (event.kind() == Event.Kind.FAILED
          && channel.node(event.node()).state().properties().get("counts_from_s")
              instanceof Double from) {
        long ahead = Math.min(now, othersResume) - Nanos.ofSeconds(from);
        long slots = ahead / channel.scenario().simulatedSlots().idleNanos();
        if (slots > 0) {
          sentences.add(
              "The colliders wait less than the others, and have already counted %s."
                  .formatted(Legible.count(slots, "slot")));
        }
        return;
      }
    }
  }

  private void tellIdleSlots(String opening, long fromNanos, long toNanos) {
    long idleNanos = 0;
    for (Timeline.Span span : Timeline.of(session, fromNanos, toNanos).spans()) {
      if (span.kind() == Timeline.Kind.IDLE) {
        idleNanos += Math.min(toNanos, span.toNanos()) - Math.max(fromNanos, span.fromNanos());
      }
    }
    long slots = idleNanos / channel.scenario().simulatedSlots().idleNanos();
    if (slots > 0) {
      String count = slots == 1 ? "an idle slot" : slots + " idle slots";
      sentences.add(Legible.capital(opening + count + " passed."));
    }
  }

  private String finish() {
    sentences.add(outlook());
    return String.join(" ", sentences);
  }

  /** Who contends now, in the terms that the controller's own properties offer. */
  private String outlook() {
    List<Node> contenders = channel.nodes().stream().filter(node -> !node.isEmpty()).toList();
    if (contenders.isEmpty()) {
      return "No node has a packet now.";
    }
    String who =
        "Now "
            + EventSentences.listNodes(contenders.stream().map(Node::id).toList())
            + (contenders.size() == 1 ? " has a packet" : " have packets");
    if (channel.nextBoundaryNanos() == now
        && contenders.get(0).state().properties().get("attempt_probability")
            instanceof Double chance
        && Double.isFinite(chance)) {
      String attempts = contenders.size() == 1 ? ", and attempts" : ", and each attempts";
      return who + attempts + " with probability " + Numbers.format(chance, 3) + " a slot.";
    }
    return who + lowestCounter(contenders) + ".";
  }

  private static String lowestCounter(List<Node> contenders) {
    TreeMap<Integer, List<Integer>> byCounter = new TreeMap<>();
    for (Node node : contenders) {
      Activity activity = node.state().activity();
      if ((activity == Activity.COUNTING || activity == Activity.FROZEN)
          && node.state().properties().get("counter") instanceof Integer counter) {
        byCounter.computeIfAbsent(counter, unused -> new ArrayList<>()).add(node.id());
      }
    }
    Map.Entry<Integer, List<Integer>> lowest = byCounter.firstEntry();
    if (lowest == null) {
      return "";
    }
    return contenders.size() == 1
        ? "; its counter is " + lowest.getKey()
        : "; the lowest counter is "
            + lowest.getKey()
            + ", at "
            + EventSentences.listNodes(lowest.getValue());
  }
}
