package sdar.gui.view.timeline;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import sdar.cell.Event;
import sdar.debug.timeline.Timeline.Span;
import sdar.gui.view.TimeText;
import sdar.scenario.Timing;

/** The words on the timeline's spans, and in its tips. */
final class SpanText {
  private static final int MOST_SENDERS_NAMED = 4;

  private SpanText() {}

  /** What a span is, in full. */
  static String name(Span span, Timing timing) {
    return switch (span.kind()) {
      case COUNTDOWN -> span.counter() >= 0 ? "counts from " + span.counter() : "contends";
      case FROZEN -> span.counter() >= 0 ? "frozen at " + span.counter() : "frozen";
      case RTS, CTS, DATA, ACK -> span.kind() + (span.collided() ? " collides" : "");
      case TIMEOUT -> "timeout";
      case WAIT -> nameOfWait(span.toNanos() - span.fromNanos(), timing);
      case IDLE -> "idle";
    };
  }

  /** The least that is worth writing on it. */
  static String brief(Span span, Timing timing) {
    return switch (span.kind()) {
      case COUNTDOWN, FROZEN -> span.counter() >= 0 ? Integer.toString(span.counter()) : "";
      case RTS, CTS, DATA, ACK -> span.kind().name();
      default -> name(span, timing);
    };
  }

  /** Labels for a frame on the channel, from the fullest to the shortest. */
  static String[] onChannel(Span span, List<Integer> senders) {
    String who =
        senders.size() > MOST_SENDERS_NAMED
            ? senders.size() + " nodes"
            : senders.stream().sorted().map(String::valueOf).collect(joining(", "));
    String what = span.collided() ? "collision" : span.kind().name();
    return new String[] {what + (span.collided() ? " of " : " from ") + who, what + " " + who, who};
  }

  static String tip(Span span, Timing timing) {
    return "%s, for %s from %s"
        .formatted(
            name(span, timing),
            TimeText.span(span.toNanos() - span.fromNanos()),
            TimeText.instant(span.fromNanos()));
  }

  static String tip(Event event) {
    return "%s at %s, queue then %s"
        .formatted(
            event.kind().name().toLowerCase(Locale.ROOT),
            TimeText.instant(event.timeNanos()),
            event.queueLength());
  }

  private static String nameOfWait(long nanos, Timing timing) {
    if (nanos == timing.sifsNanos()) {
      return "SIFS";
    }
    if (nanos == timing.difsNanos()) {
      return "DIFS";
    }
    if (nanos == timing.eifsNanos()) {
      return "EIFS";
    }
    return nanos == timing.eifsNanos() + timing.difsNanos() ? "EIFS + DIFS" : "wait";
  }
}
