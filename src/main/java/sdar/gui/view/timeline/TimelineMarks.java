package sdar.gui.view.timeline;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import sdar.cell.Event;
import sdar.debug.timeline.Timeline.Kind;
import sdar.gui.view.LegendStrip;
import sdar.gui.view.Palette;
import sdar.gui.view.SwingPen;

/** How each kind of span and event looks, on the timeline and in its legend. */
final class TimelineMarks {
  private TimelineMarks() {}

  static Color color(Kind kind, boolean collided) {
    return switch (kind) {
      case COUNTDOWN -> Palette.COUNTING;
      case FROZEN -> Palette.pale(Palette.FROZEN, 0.45);
      case DATA -> collided ? Palette.COLLIDED : Palette.SENDING;
      case RTS -> collided ? Palette.COLLIDED : Palette.pale(Palette.SENDING, 0.5);
      case CTS, ACK -> Palette.ACCENT;
      case TIMEOUT -> Palette.pale(Palette.COLLIDED, 0.25);
      case WAIT -> Palette.pale(Palette.RULE, 0.8);
      case IDLE -> Palette.PAPER;
    };
  }

  static void span(SwingPen pen, Rectangle2D box, Kind kind, boolean collided) {
    pen.box(box, color(kind, collided));
    if (collided && box.getWidth() > 3) {
      pen.hatch(box, Palette.pale(Palette.COLLIDED, 0.68));
    }
  }

  /** Draws an event around a point, if it is of a kind that has a mark. */
  static void event(SwingPen pen, Event.Kind kind, double x, double y, double radius) {
    switch (kind) {
      case ARRIVAL -> {
        var triangle =
            SwingPen.polygon(x - radius, y - radius, x + radius, y - radius, x, y + radius);
        pen.outline(triangle, 1.5, Palette.PAPER);
        pen.fill(triangle, Palette.INK);
      }
      case BLOCKED -> {
        double outer = radius + 2;
        pen.fill(new Ellipse2D.Double(x - outer, y - outer, 2 * outer, 2 * outer), Palette.DROP);
        pen.line(x - radius + 1.5, y, x + radius - 1.5, y, 2, Palette.PAPER);
      }
      case DISCARDED -> {
        pen.line(x - radius, y - radius, x + radius, y + radius, 2.4, Palette.DROP);
        pen.line(x - radius, y + radius, x + radius, y - radius, 2.4, Palette.DROP);
      }
      default -> {}
    }
  }

  static void intervention(SwingPen pen, double x, double y, double radius) {
    pen.fill(
        SwingPen.polygon(x - radius, y, x, y - radius, x + radius, y, x, y + radius), Palette.DROP);
  }

  static List<LegendStrip.Item> legend() {
    return List.of(
        item("arrival", Event.Kind.ARRIVAL),
        item("counting", Kind.COUNTDOWN, false),
        item("frozen", Kind.FROZEN, false),
        new LegendStrip.Item(
            "counter", (pen, box) -> pen.right("7", box.getMaxX(), box.getCenterY(), Palette.INK)),
        item("RTS", Kind.RTS, false),
        item("DATA", Kind.DATA, false),
        item("CTS, ACK", Kind.ACK, false),
        item("collision", Kind.DATA, true),
        item("timeout", Kind.TIMEOUT, false),
        item("wait", Kind.WAIT, false),
        item("blocked", Event.Kind.BLOCKED),
        item("discarded", Event.Kind.DISCARDED),
        new LegendStrip.Item(
            "intervention", (pen, box) -> intervention(pen, box.getCenterX(), box.getCenterY(), 5)),
        new LegendStrip.Item(
            "slots",
            (pen, box) ->
                pen.box(box.getMaxX() - 3, box.getY(), 1, box.getHeight(), Palette.PACKET)));
  }

  private static LegendStrip.Item item(String label, Kind kind, boolean collided) {
    return new LegendStrip.Item(label, (pen, box) -> span(pen, box, kind, collided));
  }

  private static LegendStrip.Item item(String label, Event.Kind kind) {
    return new LegendStrip.Item(
        label, (pen, box) -> event(pen, kind, box.getCenterX(), box.getCenterY(), 4));
  }
}
