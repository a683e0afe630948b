package sdar.gui.track;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/**
 * A chart or a detached inspector, in a window that stays in front of its owner. MASON gives each a
 * frame of its own, which the next click on a larger window would bury.
 */
public final class ToolWindow extends JDialog {
  private static final Dimension LARGEST = new Dimension(720, 440);
  private static final int MARGIN = 16;
  private static final int CASCADE = 28;

  private final JFrame frame;

  private ToolWindow(Window owner, JFrame frame) {
    super(owner, frame.getTitle());
    this.frame = frame;
    frame.setVisible(false);
    setContentPane(frame.getContentPane());
    frame.setContentPane(new JPanel());
    setAutoRequestFocus(false);
    frame.addPropertyChangeListener("title", changed -> setTitle(frame.getTitle()));
    addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            frame.dispose();
          }
        });
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            dispose();
          }
        });
  }

  /** Closes the tool window that holds a component, if one does. */
  public static void closeAround(Component content) {
    if (SwingUtilities.getWindowAncestor(content) instanceof ToolWindow window) {
      window.frame.dispose();
    }
  }

  /** Shows a frame's content in its place, at the owner's lower right. The two close together. */
  public static void showInPlaceOf(JFrame frame, Window owner) {
    long others =
        Stream.of(owner.getOwnedWindows())
            .filter(window -> window instanceof ToolWindow && window.isShowing())
            .count();
    ToolWindow window = new ToolWindow(owner, frame);
    window.pack();
    window.setSize(
        Math.min(window.getWidth() + MARGIN, LARGEST.width),
        Math.min(window.getHeight(), LARGEST.height));
    Rectangle area = owner.getBounds();
    int inset = MARGIN + CASCADE * (int) (others % 8);
    window.setLocation(
        Math.max(area.x, area.x + area.width - window.getWidth() - inset),
        Math.max(area.y, area.y + area.height - window.getHeight() - inset));
    window.setVisible(true);
  }
}
