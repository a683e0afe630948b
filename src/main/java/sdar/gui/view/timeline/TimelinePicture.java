package sdar.gui.view.timeline;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import sdar.cell.Event;
import sdar.debug.Intervention;
import sdar.debug.Session;
import sdar.debug.timeline.Timeline;
import sdar.debug.timeline.Timeline.Kind;
import sdar.debug.timeline.Timeline.Span;
import sdar.gui.view.NodeText;
import sdar.gui.view.Palette;
import sdar.gui.view.SwingPen;
import sdar.scenario.Scenario;

/** One drawing of the timeline: a session as it stands, on a grid. */
final class TimelinePicture {
  private static final Set<Event.Kind> MARKED =
      Set.of(Event.Kind.ARRIVAL, Event.Kind.BLOCKED, Event.Kind.DISCARDED);
  private static final Color GRID_LINE = new Color(0x1F, 0x29, 0x33, 22);
  private static final Color STRONG_GRID_LINE = new Color(0x1F, 0x29, 0x33, 64);
  private static final int MOST_BOUNDARIES = 2000;
  private static final double LEAST_BOUNDARY_PITCH = 2.5;

  private final Session session;
  private final Scenario scenario;
  private final LaneGrid grid;
  private final SpanPainter painter;
  private final List<Span> spans;
  private final List<Event> events;
  private final long[] boundaries;
  private final double slotWidth;

  TimelinePicture(Session session, LaneGrid grid) {
    this.session = session;
    this.scenario = session.scenario();
    this.grid = grid;
    long from = Math.max(grid.window().fromNanos(), session.history().startNanos());
    long to = grid.window().toNanos();
    Timeline timeline = Timeline.of(session, from, to);
    List<Span> all = timeline.spans();
    painter = new SpanPainter(scenario, grid, all);
    spans = all.stream().filter(span -> grid.shows(span.node())).toList();
    events =
        session.history().between(from, to).stream()
            .filter(event -> grid.shows(event.node()) && MARKED.contains(event.kind()))
            .toList();
    slotWidth = grid.pixels(scenario.simulatedSlots().idleNanos());
    boundaries =
        slotWidth < LEAST_BOUNDARY_PITCH ? busyBoundaries() : timeline.boundaries(MOST_BOUNDARIES);
  }

  void draw(SwingPen pen, int selectedNode) {
    pen.box(0, 0, grid.width(), grid.height(), Palette.PAPER);
    drawLanes(pen, selectedNode);
    TimeRuler.draw(pen, grid);
    try (SwingPen plot = pen.within(grid.plot())) {
      spans.forEach(span -> painter.drawBar(plot, span));
      drawBoundaries(plot);
      spans.forEach(span -> painter.drawLabel(plot, span));
      events.forEach(event -> drawEvent(plot, event));
      drawInterventions(plot);
    }
    drawPresent(pen);
  }

  /** What lies at a place in a lane. */
  Optional<String> describe(int lane, double x) {
    long nanos = grid.nanosAt(x);
    return events.stream()
        .filter(event -> event.node() == lane && Math.abs(grid.x(event.timeNanos()) - x) < 5)
        .reduce((earlier, later) -> later)
        .map(SpanText::tip)
        .or(
            () ->
                spans.stream()
                    .filter(s -> s.node() == lane && s.fromNanos() <= nanos && nanos < s.toNanos())
                    .findFirst()
                    .map(span -> SpanText.tip(span, scenario.timing())));
  }

  /** Where idle slots are too narrow to tell apart: the ends of their runs, if those are not. */
  private long[] busyBoundaries() {
    long[] ends =
        spans.stream()
            .filter(span -> span.kind() == Kind.IDLE)
            .flatMapToLong(span -> LongStream.of(span.fromNanos(), span.toNanos()))
            .toArray();
    return ends.length > grid.width() / 12 ? new long[0] : ends;
  }

  private void drawLanes(SwingPen pen, int selectedNode) {
    Rectangle2D channel = grid.lane(Event.CHANNEL);
    pen.box(0, channel.getY(), grid.gutter(), channel.getHeight(), Palette.BACKDROP);
    pen.bold(12);
    pen.left("channel", 8, channel.getCenterY(), Palette.INK);
    for (int node = grid.firstNode(); node <= grid.lastNode(); node++) {
      Rectangle2D lane = grid.lane(node);
      if (node == selectedNode) {
        pen.box(
            0, lane.getY(), grid.width(), lane.getHeight(), Palette.pale(Palette.SELECTION, 0.55));
        pen.box(0, lane.getY(), 3, lane.getHeight(), Palette.INK);
        pen.bold(lane.getHeight() < 20 ? 11 : 12);
      } else {
        pen.plain(lane.getHeight() < 20 ? 11 : 12);
      }
      String name = pen.shortenedLabel(NodeText.laneName(scenario, node), grid.gutter() - 12);
      pen.left(name, 8, lane.getCenterY(), Palette.INK);
      pen.box(0, lane.getMaxY() - 1, grid.width(), 1, Palette.pale(Palette.EMPTY, 0.7));
    }
    pen.box(0, channel.getY(), grid.width(), 1, Palette.RULE);
    pen.box(0, channel.getMaxY() - 1, grid.width(), 1, Palette.PACKET);
    pen.box(grid.gutter() - 1, channel.getY(), 1, grid.plot().getHeight(), Palette.RULE);
  }

  private void drawBoundaries(SwingPen pen) {
    Rectangle2D plot = grid.plot();
    Rectangle2D channel = grid.lane(Event.CHANNEL);
    for (long boundary : boundaries) {
      double x = grid.x(boundary);
      pen.box(x, plot.getY(), 1, plot.getHeight(), slotWidth < 8 ? GRID_LINE : STRONG_GRID_LINE);
      pen.box(x, channel.getMaxY() - 7, 1, 6, Palette.PACKET);
    }
  }

  private void drawEvent(SwingPen pen, Event event) {
    Rectangle2D lane = grid.lane(event.node());
    double radius = Math.min(slotWidth < 0.2 ? 2.5 : 5, lane.getHeight() / 4.4);
    double top = lane.getY() + Math.max(radius + 2, lane.getHeight() * 0.22 - radius / 2);
    double y = event.kind() == Event.Kind.DISCARDED ? lane.getCenterY() : top;
    TimelineMarks.event(pen, event.kind(), grid.x(event.timeNanos()), y, radius);
  }

  private void drawInterventions(SwingPen pen) {
    for (Intervention change : session.interventions()) {
      if (grid.shows(change.node()) && change.timeNanos() <= session.nowNanos()) {
        Rectangle2D lane = grid.lane(change.node());
        double x = Math.max(-100, grid.x(change.timeNanos()));
        pen.box(x - 1, lane.getY(), 2, lane.getHeight(), Palette.DROP);
        TimelineMarks.intervention(pen, x, lane.getCenterY(), 5);
      }
    }
  }

  private void drawPresent(SwingPen pen) {
    double x = grid.x(session.nowNanos());
    if (x >= grid.gutter() && x < grid.width()) {
      Rectangle2D plot = grid.plot();
      pen.box(x, plot.getY(), 2, plot.getHeight(), Palette.INK);
      pen.bold(11);
      pen.left("now", x + 6, grid.lane(Event.CHANNEL).getCenterY(), Palette.INK);
    }
  }
}
