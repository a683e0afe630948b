package sdar.gui.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.UIManager;

/** Short drawing calls on a Graphics2D. Text is placed by the middle of its height. */
public final class SwingPen implements AutoCloseable {
  private static final double HATCH_PITCH = 7;

  private final Graphics2D graphics;
  private final Font base = UIManager.getFont("Label.font");

  /** Draws on a copy of the graphics, until it is closed. */
  public SwingPen(Graphics original) {
    graphics = (Graphics2D) original.create();
    smooth(true);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
  }

  /** A pen of its own, that draws only within an area. */
  public SwingPen within(Shape area) {
    SwingPen inner = new SwingPen(graphics);
    inner.graphics.clip(area);
    return inner;
  }

  public void plain(double size) {
    font(false, size);
  }

  public void font(boolean bold, double size) {
    graphics.setFont(base.deriveFont(bold ? Font.BOLD : Font.PLAIN, (float) Math.rint(size)));
  }

  public void bold(double size) {
    font(true, size);
  }

  public int width(String text) {
    return graphics.getFontMetrics().stringWidth(text);
  }

  /** The first of some texts that fits a width, or else nothing. */
  public String firstFitting(double room, String... texts) {
    for (String text : texts) {
      if (width(text) <= room) {
        return text;
      }
    }
    return "";
  }

  /** A text, cut short if it is too wide. */
  public String shortened(String text, double room) {
    String shown = text;
    int length = Math.min(text.length(), (int) room);
    while (!shown.isEmpty() && width(shown) > room) {
      shown = length > 0 ? text.substring(0, length--) + "…" : "";
    }
    return shown;
  }

  /** A node's number and name, cut at the name's start, as addresses differ at their end. */
  public String shortenedLabel(String label, double room) {
    int name = label.indexOf(' ') + 1;
    String shown = label;
    for (int from = name + 1; name > 0 && from < label.length() && width(shown) > room; from++) {
      shown = label.substring(0, name) + "…" + label.substring(from);
    }
    return shortened(shown, room);
  }

  public void left(String text, double x, double middle, Color color) {
    graphics.setColor(color);
    double baseline = middle + graphics.getFont().getSize2D() * 0.36;
    graphics.drawString(text, (int) Math.round(x), (int) Math.round(baseline));
  }

  public void centre(String text, double x, double middle, Color color) {
    left(text, x - width(text) / 2.0, middle, color);
  }

  public void right(String text, double x, double middle, Color color) {
    left(text, x - width(text), middle, color);
  }

  /** A box on whole pixels, at least one wide. This is far quicker than any other shape. */
  public void box(double x, double y, double width, double height, Color color) {
    int left = (int) Math.round(x);
    int top = (int) Math.round(y);
    graphics.setColor(color);
    // Whole pixels need no smoothing, which would take most of the time to paint a timeline.
    smooth(false);
    graphics.fillRect(
        left,
        top,
        Math.max(1, (int) Math.round(x + width) - left),
        Math.max(1, (int) Math.round(y + height) - top));
    smooth(true);
  }

  public void box(Rectangle2D area, Color color) {
    box(area.getX(), area.getY(), area.getWidth(), area.getHeight(), color);
  }

  public void fill(Shape shape, Color color) {
    graphics.setColor(color);
    graphics.fill(shape);
  }

  public void outline(Shape shape, double thickness, Color color) {
    graphics.setColor(color);
    graphics.setStroke(new BasicStroke((float) thickness));
    graphics.draw(shape);
  }

  public void line(
      double fromX, double fromY, double toX, double toY, double thickness, Color color) {
    outline(new Line2D.Double(fromX, fromY, toX, toY), thickness, color);
  }

  /** Stripes, which tell a collision by more than its colour. */
  public void hatch(Rectangle2D area, Color color) {
    try (SwingPen inner = within(area)) {
      double height = area.getHeight();
      for (double x = area.getX() - height; x < area.getMaxX(); x += HATCH_PITCH) {
        inner.line(x, area.getMaxY(), x + height, area.getY(), 1.5, color);
      }
    }
  }

  public static Shape rounded(Rectangle2D area, double margin, double radius) {
    return new RoundRectangle2D.Double(
        area.getX() - margin,
        area.getY() - margin,
        area.getWidth() + 2 * margin,
        area.getHeight() + 2 * margin,
        2 * radius,
        2 * radius);
  }

  /** The polygon with these corners, as x and y in turn. */
  public static Shape polygon(double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }

  @Override
  public void close() {
    graphics.dispose();
  }

  private void smooth(boolean edges) {
    graphics.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        edges ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
  }
}
