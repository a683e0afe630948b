package sdar.gui;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.swing.JRootPane;
import sdar.files.AtomicFile;
import sdar.gui.view.Palette;

/** A picture of the two windows. They paint it, so nothing else on the screen can get into it. */
final class Screenshot {
  private static final int GAP = 2;

  private Screenshot() {}

  static BufferedImage of(DebuggerGui gui) {
    gui.window().validate();
    gui.console().validate();
    JRootPane left = gui.window().getRootPane();
    JRootPane right = gui.console().getRootPane();
    BufferedImage image =
        new BufferedImage(
            left.getWidth() + right.getWidth(),
            Math.max(left.getHeight(), right.getHeight()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    left.paint(graphics.create());
    right.paint(graphics.create(left.getWidth(), 0, right.getWidth(), right.getHeight()));
    graphics.setColor(Palette.RULE);
    graphics.fillRect(left.getWidth() - GAP, 0, GAP, image.getHeight());
    graphics.dispose();
    return image;
  }

  static void write(BufferedImage image, Path file) throws IOException {
    AtomicFile.writeBytes(file, out -> ImageIO.write(image, "png", out));
  }
}
