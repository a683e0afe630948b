package sdar.gui.view.timeline;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import sdar.cell.Event;
import sdar.debug.timeline.Timeline.Kind;
import sdar.debug.timeline.Timeline.Span;
import sdar.gui.view.Palette;
import sdar.gui.view.SwingPen;
import sdar.scenario.Scenario;

/** Draws the timeline's spans, and writes on each as much as it has room for. */
final class SpanPainter {
  /** In lower lanes, or on narrower spans, a waiting node shows only its counter. */
  private static final int LEAST_WORDY_HEIGHT = 26;

  private static final int LEAST_WORDY_WIDTH = 100;

  /** Numbers that stand closer than this many pixels read as one. */
  private static final int LABEL_GAP = 6;

  private final Scenario scenario;
  private final LaneGrid grid;
  private final double slotWidth;

  /** Who sent an RTS or DATA frame, by its start. Their lanes may be out of view. */
  private final NavigableMap<Long, List<Integer>> senders = new TreeMap<>();

  SpanPainter(Scenario scenario, LaneGrid grid, List<Span> allSpans) {
    this.scenario = scenario;
    this.grid = grid;
    slotWidth = grid.pixels(scenario.simulatedSlots().idleNanos());
    for (Span span : allSpans) {
      if (span.node() != Event.CHANNEL && isSent(span)) {
        senders.computeIfAbsent(span.fromNanos(), start -> new ArrayList<>()).add(span.node());
      }
    }
  }

  void drawBar(SwingPen pen, Span span) {
    Rectangle2D box = box(span);
    // A sliver would take a whole pixel from the frame beside it.
    boolean sliver = box.getWidth() < 0.5 && !isSent(span) && span.kind() != Kind.FROZEN;
    if (span.kind() != Kind.IDLE && !sliver) {
      TimelineMarks.span(pen, box, span.kind(), span.collided());
    }
  }

  void drawLabel(SwingPen pen, Span span) {
    Rectangle2D box = box(span);
    if (box.getWidth() < 6) {
      return;
    }
    Color fill = TimelineMarks.color(span.kind(), span.collided());
    Color color = Palette.textOn(fill);
    double size = Math.max(9, Math.min(box.getHeight() < 20 ? 11 : 12, box.getHeight() - 2));
    if (span.kind() == Kind.COUNTDOWN && span.counter() > 0 && drawCount(pen, span, box)) {
      return;
    }
    if (color.equals(Palette.PAPER)) {
      pen.bold(size);
    } else {
      pen.plain(size);
    }
    double padding = span.collided() ? 12 : LABEL_GAP; // Leaves some stripes in view.
    String label = pen.firstFitting(box.getWidth() - padding, labels(span, box));
    if (label.isEmpty()) {
      return;
    }
    if (span.collided() || span.kind() == Kind.IDLE) {
      double width = Math.min(pen.width(label) + 8, box.getWidth() - 2);
      double height = Math.min(size + 2, box.getHeight());
      pen.box(box.getCenterX() - width / 2, box.getCenterY() - height / 2, width, height, fill);
    }
    pen.centre(label, box.getCenterX(), box.getCenterY(), color);
  }

  /** Writes the counter in each slot of a countdown, if the slots are wide enough. */
  private boolean drawCount(SwingPen pen, Span span, Rectangle2D box) {
    pen.plain(Math.max(9, Math.min(12, Math.min(box.getHeight() - 2, slotWidth + 3))));
    if (pen.width(Integer.toString(span.counter())) > slotWidth - LABEL_GAP) {
      return false;
    }
    long slot = scenario.simulatedSlots().idleNanos();
    long first = Math.max(0, (grid.window().fromNanos() - span.fromNanos()) / slot);
    long end = Math.min(span.toNanos(), grid.window().toNanos());
    for (long count = first; span.fromNanos() + count * slot + slot * 3 / 4 < end; count++) {
      double x = grid.x(span.fromNanos() + count * slot) + slotWidth / 2 + 0.5;
      pen.centre(Long.toString(span.counter() - count), x, box.getCenterY(), Palette.INK);
    }
    return true;
  }

  private String[] labels(Span span, Rectangle2D box) {
    String brief = SpanText.brief(span, scenario.timing());
    if (span.node() == Event.CHANNEL && (span.collided() || span.kind() == Kind.DATA)) {
      var started = senders.subMap(span.fromNanos(), span.toNanos()).values();
      return SpanText.onChannel(span, started.stream().flatMap(List::stream).toList());
    }
    boolean wordy = grid.laneHeight() >= LEAST_WORDY_HEIGHT && box.getWidth() >= LEAST_WORDY_WIDTH;
    return wordy
        ? new String[] {SpanText.name(span, scenario.timing()), brief}
        : new String[] {brief};
  }

  private static boolean isSent(Span span) {
    return span.kind() == Kind.RTS || span.kind() == Kind.DATA;
  }

  /** The part of a span that is in view. What only waits is lower than what is on the air. */
  private Rectangle2D box(Span span) {
    Rectangle2D lane = grid.lane(span.node());
    boolean low =
        span.kind() == Kind.FROZEN || span.kind() == Kind.WAIT || span.kind() == Kind.TIMEOUT;
    double room = lane.getHeight() - 1;
    double height = Math.min(room - 2, low ? Math.max(12, room * 0.42) : Math.max(16, room * 0.62));
    double left = Math.max(grid.gutter(), grid.x(span.fromNanos()));
    double right = Math.min(grid.width(), grid.x(span.toNanos()));
    return new Rectangle2D.Double(
        left, Math.rint(lane.getY() + (room - height) / 2), right - left, Math.rint(height));
  }
}
