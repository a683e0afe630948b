package sdar.gui.track;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;

/**
 * A window for a chart or a detached inspector, which stays in front of its owner. MASON gives each
 * a frame of its own, which the next click on a larger window would bury.
 */
public final class ToolWindow extends JDialog {
  private static final int MARGIN = 24;
  private static final int LEAST_HEIGHT = 340;

  private final transient Runnable onClose;
  private boolean closed;

  /** Not yet shown. Its place is over the owner, clear of the Console. */
  public ToolWindow(Window owner, String title, JComponent content, Runnable onClose) {
    super(owner, title);
    this.onClose = onClose;
    setContentPane(content);
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
    pack();
    Rectangle area = owner.getBounds();
    setSize(
        getWidth() + MARGIN, Math.min(getHeight(), Math.max(LEAST_HEIGHT, area.height * 3 / 5)));
    setLocation(freePlace(owner));
  }

  /** The first place along the owner's bottom, from the right, that no other tool window takes. */
  private Point freePlace(Window owner) {
    List<Rectangle> taken =
        Stream.of(owner.getOwnedWindows())
            .filter(Window::isShowing)
            .map(Window::getBounds)
            .toList();
    Rectangle area = owner.getBounds();
    Rectangle place = getBounds();
    place.y = Math.max(area.y, area.y + area.height - place.height - MARGIN);
    int rightmost = Math.max(area.x, area.x + area.width - place.width - MARGIN);
    for (place.x = rightmost; place.x >= area.x; place.x -= MARGIN) {
      if (taken.stream().noneMatch(place::intersects)) {
        return place.getLocation();
      }
    }
    int cascade = MARGIN * (taken.size() % 8);
    return new Point(Math.max(area.x, rightmost - cascade), Math.max(area.y, place.y - cascade));
  }

  @Override
  public void dispose() {
    if (!closed) {
      closed = true;
      onClose.run();
    }
    super.dispose();
  }
}
