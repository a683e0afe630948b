package sdar.gui;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.Action;
import javax.swing.JComboBox;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import javax.swing.text.JTextComponent;
import sdar.gui.track.ToolWindow;

/** Makes the menus' keys work in every window and pane, except while the user types. */
final class ShortcutDispatcher implements KeyEventDispatcher {
  private final Map<KeyStroke, Action> actions = new HashMap<>();
  private final List<Window> windows;
  private boolean lastPressTaken;

  ShortcutDispatcher(JMenuBar menus, List<Window> windows) {
    this.windows = windows;
    for (int index = 0; index < menus.getMenuCount(); index++) {
      for (Component entry : menus.getMenu(index).getMenuComponents()) {
        if (entry instanceof JMenuItem item && item.getAccelerator() != null) {
          actions.put(item.getAccelerator(), item.getAction());
        }
      }
    }
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
  }

  void close() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.getID() != KeyEvent.KEY_PRESSED) {
      // Otherwise the letter would be typed into the dialog that it has opened.
      return event.getID() == KeyEvent.KEY_TYPED && lastPressTaken;
    }
    Action action = isCommand(event) ? actions.get(strokeOf(event)) : null;
    lastPressTaken = action != null;
    if (action != null) {
      hideTip();
      action.actionPerformed(null);
    }
    return action != null;
  }

  /** A tooltip would go on describing what was under the pointer before the key was pressed. */
  private static void hideTip() {
    ToolTipManager.sharedInstance().setEnabled(false);
    ToolTipManager.sharedInstance().setEnabled(true);
  }

  private boolean isCommand(KeyEvent event) {
    Component target = event.getComponent();
    Component root = SwingUtilities.getRoot(target);
    return windows.contains(root instanceof ToolWindow tool ? tool.getOwner() : root)
        && MenuSelectionManager.defaultManager().getSelectedPath().length == 0
        && (!takesKeys(target) || event.isControlDown() || event.isMetaDown());
  }

  /** Plus and minus go by what is typed, since keyboards have them in many places. */
  private static KeyStroke strokeOf(KeyEvent event) {
    return switch (event.getKeyChar()) {
      case '+', '=' -> KeyStroke.getKeyStroke(KeyEvent.VK_PLUS, 0);
      case '-' -> KeyStroke.getKeyStroke(KeyEvent.VK_MINUS, 0);
      default -> KeyStroke.getKeyStrokeForEvent(event);
    };
  }

  private static boolean takesKeys(Component component) {
    return component instanceof JComboBox<?>
        || (component instanceof JTextComponent text && text.isEditable());
  }
}
