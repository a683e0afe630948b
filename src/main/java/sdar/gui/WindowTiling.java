package sdar.gui;

import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;

/** Puts the main window and the Console side by side, over the free part of the screen. */
final class WindowTiling {
  private static final int CONSOLE_WIDTH = 360;
  private static final int WIDE_CONSOLE_WIDTH = 440;
  private static final int LARGEST_WIDTH = 2560;
  private static final int LARGEST_HEIGHT = 1440;

  private WindowTiling() {}

  /** Shows both, with the main window in front. */
  static void show(Window main, Window console) {
    tile(main, console);
    for (Window window : new Window[] {console, main}) {
      window.addWindowListener(
          new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
              tile(main, console); // Only now is the size of the window manager's frame known.
            }
          });
      window.setVisible(true);
    }
  }

  static void tile(Window main, Window console) {
    Rectangle free = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int width = Math.min(free.width, LARGEST_WIDTH);
    int height = Math.min(free.height, LARGEST_HEIGHT);
    int side = Math.min(width >= 1800 ? WIDE_CONSOLE_WIDTH : CONSOLE_WIDTH, width * 2 / 5);
    main.setBounds(free.x, free.y, width - side, height);
    console.setBounds(free.x + width - side, free.y, side, height);
  }
}
