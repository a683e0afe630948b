package sdar.gui.view.cell;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import sdar.cell.Node;
import sdar.gui.view.Palette;
import sdar.gui.view.SwingPen;
import sdar.scenario.NodeLoad;

/** A node's queue, packet by packet against its buffer. */
final class QueueGauge {
  private static final double LEAST_PACKET_PITCH = 3;

  private QueueGauge() {}

  /** A box for each place in the buffer, the one in service first; a gauge where they are many. */
  static void draw(SwingPen pen, Rectangle2D area, Node node) {
    NodeLoad load = node.load();
    long length = node.queueLength();
    boolean open = load.isUnbounded() || load.isSaturated();
    long places = open ? Math.max(length, 5) : load.buffer();
    double pitch = Math.min(area.getWidth() / places, area.getHeight() * 1.2 + 3);
    if (pitch < LEAST_PACKET_PITCH) {
      pen.box(area, Palette.EMPTY);
      if (length > 0) {
        double filled = area.getWidth() * length / places;
        pen.box(area.getX(), area.getY(), filled, area.getHeight(), Palette.PACKET);
        pen.box(area.getX(), area.getY(), pitch, area.getHeight(), Palette.INK);
      }
      return;
    }
    pitch = Math.floor(pitch);
    for (int place = 0; place < (open ? length : places); place++) {
      Color color = place >= length ? Palette.EMPTY : place == 0 ? Palette.INK : Palette.PACKET;
      double x = area.getX() + place * pitch;
      pen.box(x, area.getY(), pitch - (pitch > 7 ? 2 : 1), area.getHeight(), color);
    }
  }
}
