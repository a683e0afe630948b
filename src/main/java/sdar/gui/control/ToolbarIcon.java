package sdar.gui.control;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.Icon;
import sdar.gui.view.Palette;

/** The toolbar's icons, drawn so that they are sharp at any scale. */
enum ToolbarIcon implements Icon {
  BACK,
  MENU,
  PLAY,
  PAUSE,
  FAST,
  STEP,
  TRANSMISSION,
  COLLISION,
  CLOCK;

  private static final int SIZE = 14;

  @Override
  public void paintIcon(Component component, Graphics original, int x, int y) {
    Graphics2D graphics = (Graphics2D) original.create(x, y, SIZE + 1, SIZE + 1);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(
        this == TRANSMISSION
            ? Palette.SENDING
            : this == COLLISION ? Palette.COLLIDED : Palette.ACCENT);
    switch (this) {
      case BACK -> {
        graphics.fillRect(2, 2, 2, 10);
        arrowhead(graphics, 12, 4);
      }
      case MENU -> graphics.fillPolygon(new int[] {3, 11, 7}, new int[] {5, 5, 10}, 3);
      case PLAY -> arrowhead(graphics, 3, 13);
      case PAUSE -> {
        graphics.fillRect(3, 2, 3, 10);
        graphics.fillRect(8, 2, 3, 10);
      }
      case FAST -> {
        arrowhead(graphics, 1, 8);
        arrowhead(graphics, 7, 14);
      }
      case STEP, TRANSMISSION, COLLISION -> {
        arrowhead(graphics, 2, 10);
        graphics.fillRect(10, 2, 2, 10);
      }
      case CLOCK -> {
        graphics.setStroke(new BasicStroke(1.5f));
        graphics.drawOval(1, 1, 11, 11);
        graphics.drawPolyline(new int[] {6, 6, 9}, new int[] {4, 7, 7}, 3);
      }
    }
    graphics.dispose();
  }

  private static void arrowhead(Graphics2D graphics, int base, int tip) {
    graphics.fillPolygon(new int[] {base, tip, base}, new int[] {1, 7, 13}, 3);
  }

  @Override
  public int getIconWidth() {
    return SIZE;
  }

  @Override
  public int getIconHeight() {
    return SIZE;
  }
}
