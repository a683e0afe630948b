package sdar.gui.view;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.JComponent;

/** The strip that explains a view's marks. It takes as many lines as its parent's width needs. */
public final class LegendStrip extends JComponent {
  private static final int LINE_HEIGHT = 18;
  private static final int MARGIN = 8;
  private static final int SWATCH_WIDTH = 14;
  private static final int SWATCH_HEIGHT = 11;
  private static final int FONT_SIZE = 11;

  /** A mark, drawn into a small box, and its meaning. */
  public record Item(String label, BiConsumer<SwingPen, Rectangle2D> mark) {}

  private List<Item> items;

  public LegendStrip(List<Item> items) {
    this.items = items;
  }

  public void setItems(List<Item> newItems) {
    items = newItems;
    revalidate();
    repaint();
  }

  @Override
  public Dimension getPreferredSize() {
    int lines = arrange(getParent().getWidth(), (item, swatch) -> {});
    return new Dimension(0, lines * LINE_HEIGHT + 5);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    try (SwingPen pen = new SwingPen(graphics)) {
      pen.box(0, 0, getWidth(), getHeight(), Palette.PAPER);
      pen.box(0, 0, getWidth(), 1, Palette.EMPTY);
      pen.plain(FONT_SIZE);
      arrange(
          getWidth(),
          (item, swatch) -> {
            item.mark().accept(pen, swatch);
            pen.left(item.label(), swatch.getMaxX() + 4, swatch.getCenterY(), Palette.MUTED);
          });
    }
  }

  /** Finds each item's place, and gives the number of lines. */
  private int arrange(int width, BiConsumer<Item, Rectangle2D> place) {
    var metrics = getFontMetrics(getParent().getFont().deriveFont((float) FONT_SIZE));
    int x = MARGIN;
    int line = 0;
    for (Item item : items) {
      int itemWidth = SWATCH_WIDTH + 4 + metrics.stringWidth(item.label());
      if (x > MARGIN && x + itemWidth > width) {
        x = MARGIN;
        line++;
      }
      place.accept(
          item, new Rectangle2D.Double(x, line * LINE_HEIGHT + 6, SWATCH_WIDTH, SWATCH_HEIGHT));
      x += itemWidth + 11;
    }
    return line + 1;
  }
}
