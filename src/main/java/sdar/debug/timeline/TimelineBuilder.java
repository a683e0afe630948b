package sdar.debug.timeline;

import static sdar.cell.Event.CHANNEL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.debug.Intervention;
import sdar.debug.Session;
import sdar.debug.history.EventHistory;
import sdar.debug.history.LatestSenders;
import sdar.debug.timeline.Timeline.Kind;
import sdar.scenario.Access;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.Timing;

/** Turns a history's events into the spans of a timeline. */
final class TimelineBuilder {
  private static final long NONE = Nanos.NEVER;

  private final Session session;
  private final Timeline timeline;
  private final Timing timing;
  private final List<Event> events;
  private final Deque<Intervention> countersSet = new ArrayDeque<>();
  private final CountdownSpans countdowns;

  /** The attempts whose outcome the channel has yet to tell. */
  private final List<Event> attempts = new ArrayList<>();

  /** When a sender's frames end, until it learns their outcome; otherwise NONE. */
  private final long[] sentUntil;

  private final boolean[] collided;
  private long busyUntil;
  private long resume;

  TimelineBuilder(Session session, Timeline timeline) {
    Scenario scenario = session.scenario();
    this.session = session;
    this.timeline = timeline;
    timing = scenario.timing();
    events = session.history().since(0);
    session.interventions().stream()
        .filter(made -> made.kind() == Intervention.Kind.COUNTER)
        .filter(made -> made.timeNanos() >= session.history().startNanos())
        .forEach(countersSet::add);
    countdowns =
        new CountdownSpans(timeline, scenario.nodes(), scenario.simulatedSlots().idleNanos());
    collided = new boolean[scenario.nodes()];
    sentUntil = new long[scenario.nodes()];
    Arrays.fill(sentUntil, NONE);
  }

  /** Goes through the history, to the first transmission after an instant or to the present. */
  void drawUntil(long toNanos) {
    EventHistory history = session.history();
    long forgotten = history.count() - events.size();
    long end = session.nowNanos();
    for (int index = forgotten == 0 ? beginAtTimeZero() : beginAtFirstWholeSlot();
        index < events.size();
        index++) {
      Event event = events.get(index);
      boolean start = event.kind() == Event.Kind.ATTEMPT;
      if (start && event.timeNanos() > toNanos && attempts.isEmpty()) {
        end = event.timeNanos();
        break;
      }
      setCountersUntil(event.timeNanos() - (start ? 0 : 1));
      take(event);
      long ownOrigin = history.countsFromNanos(forgotten + index);
      if (ownOrigin > 0) {
        int counter = history.counter(forgotten + index);
        countdowns.correct(event.node(), event.timeNanos(), ownOrigin, counter);
      }
    }
    setCountersUntil(end);
    finish(end);
  }

  private int beginAtTimeZero() {
    timeline.addStart(0);
    resume = Timeline.isDcf(session.scenario()) ? timing.difsNanos() : 0;
    return 0;
  }

  /** Works back from the present queues to those at the first transmission that is kept whole. */
  private int beginAtFirstWholeSlot() {
    long[] lengths =
        session.cell().channel().nodes().stream().mapToLong(Node::queueLength).toArray();
    List<Event> kept =
        events.stream()
            .dropWhile(event -> !LatestSenders.isOutcome(event))
            .dropWhile(event -> event.kind() != Event.Kind.ATTEMPT)
            .toList();
    for (Event event : kept) {
      switch (event.kind()) {
        case ARRIVAL -> lengths[event.node()]--;
        case BLOCKED, DELIVERED, DISCARDED -> lengths[event.node()]++;
        default -> {}
      }
    }
    busyUntil = kept.isEmpty() ? NONE : kept.get(0).timeNanos();
    resume = busyUntil;
    for (int node = 0; node < lengths.length; node++) {
      if (lengths[node] > 0) {
        countdowns.begin(node, resume, resume);
      }
    }
    return events.size() - kept.size();
  }

  private void setCountersUntil(long nanos) {
    while (!countersSet.isEmpty() && countersSet.getFirst().timeNanos() <= nanos) {
      Intervention made = countersSet.removeFirst();
      countdowns.replace(made.node(), made.timeNanos(), (int) made.value());
    }
  }

  private void take(Event event) {
    int node = event.node();
    long now = event.timeNanos();
    switch (event.kind()) {
      case ARRIVAL -> {
        if (sentUntil[node] == NONE) {
          countdowns.begin(node, now, resume);
        }
      }
      case BACKOFF -> countdowns.drew(node, (int) event.value());
      case ATTEMPT -> {
        if (attempts.isEmpty()) {
          drawQuiet(now);
          timeline.addStart(now);
        }
        countdowns.end(node, now);
        sentUntil[node] = now;
        attempts.add(event);
      }
      case SUCCESS, COLLISION -> {
        resume = event.value();
        drawFrames(event.kind() == Event.Kind.COLLISION, resume);
        countdowns.freeze(now, resume);
      }
      case DELIVERED, FAILED, DISCARDED -> {
        drawSuspense(node, now);
        sentUntil[node] = NONE;
        if (event.queueLength() > 0) {
          countdowns.begin(node, now, resume);
        } else {
          countdowns.end(node, now);
        }
      }
      default -> {}
    }
  }

  private void finish(long end) {
    if (attempts.isEmpty()) {
      drawQuiet(end);
      if (session.cell().channel().nextBoundaryNanos() == session.nowNanos()) {
        timeline.addStart(session.nowNanos());
      }
    } else {
      drawFrames(attempts.size() > 1, end);
    }
    countdowns.freeze(end, end);
    for (int node = 0; node < sentUntil.length; node++) {
      drawSuspense(node, end);
    }
  }

  private void drawSuspense(int node, long until) {
    add(node, collided[node] ? Kind.TIMEOUT : Kind.WAIT, sentUntil[node], until, false);
  }

  private void drawQuiet(long until) {
    add(CHANNEL, Kind.WAIT, busyUntil, Math.min(resume, until), false);
    add(CHANNEL, Kind.IDLE, resume, until, false);
  }

  private void add(int lane, Kind kind, long from, long to, boolean collision) {
    timeline.add(lane, kind, from, to, collision, CountdownSpans.NO_COUNTER);
  }

  /** Draws the pending attempts, none past a limit: a slot given outright may be that short. */
  private void drawFrames(boolean collision, long limit) {
    Kind opening = timing.access() == Access.RTS ? Kind.RTS : Kind.DATA;
    for (Event attempt : attempts) {
      long start = attempt.timeNanos();
      if (collision) {
        busyUntil = Math.min(limit, start + timing.firstFrameNanos());
        add(attempt.node(), opening, start, busyUntil, true);
      } else {
        busyUntil = drawExchange(attempt.node(), start, limit);
        drawExchange(CHANNEL, start, limit);
      }
      sentUntil[attempt.node()] = busyUntil;
      collided[attempt.node()] = collision;
    }
    if (collision && !attempts.isEmpty()) {
      add(CHANNEL, opening, attempts.get(0).timeNanos(), busyUntil, true);
    }
    attempts.clear();
  }

  /** Draws the frames of a success, and gives their end. */
  private long drawExchange(int lane, long start, long limit) {
    List<Kind> parts =
        List.of(Kind.RTS, Kind.WAIT, Kind.CTS, Kind.WAIT, Kind.DATA, Kind.WAIT, Kind.ACK);
    long at = start;
    for (Kind part : parts.subList(timing.access() == Access.RTS ? 0 : 4, parts.size())) {
      long end = Math.min(limit, at + lengthNanos(part));
      add(lane, part, at, end, false);
      at = end;
    }
    return at;
  }

  private long lengthNanos(Kind part) {
    return switch (part) {
      case RTS -> timing.rtsNanos();
      case DATA -> timing.dataNanos();
      case CTS, ACK -> timing.ackNanos();
      default -> timing.sifsNanos();
    };
  }
}
