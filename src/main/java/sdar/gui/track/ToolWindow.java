package sdar.gui.track;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;

/**
 * A window for a chart or a detached inspector, which stays in front of its owner. MASON gives each
 * a frame of its own, which the next click on a larger window would bury.
 */
public final class ToolWindow extends JDialog {
  private static final int MARGIN = 24;
  private static final int CASCADE = 28;

  private final transient Runnable onClose;
  private boolean closed;

  /** Not yet shown. Its place is the owner's lower right, clear of the Console. */
  public ToolWindow(Window owner, String title, JComponent content, Runnable onClose) {
    super(owner, title);
    this.onClose = onClose;
    setContentPane(content);
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
    pack();
    Rectangle area = owner.getBounds();
    Dimension size = getSize();
    setSize(size.width + MARGIN, Math.min(size.height, area.height - 4 * MARGIN));
    long others = Stream.of(owner.getOwnedWindows()).filter(Window::isShowing).count();
    int inset = MARGIN + CASCADE * (int) (others % 8);
    setLocation(
        Math.max(area.x, area.x + area.width - getWidth() - inset),
        Math.max(area.y, area.y + area.height - getHeight() - inset));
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
