package sdar.gui.chart;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import org.jfree.chart.JFreeChart;
import sdar.files.AtomicFile;
import sdar.scenario.BadInputException;

/** Charts as files. MASON's own encoder would swallow a failure, after emptying the target. */
final class Export {
  private static final int WIDTH = 540;
  private static final int HEIGHT = 340;
  private static final int PIXELS_PER_POINT = 3;

  private Export() {}

  /** Writes a PNG or a PDF, as the file's name says. */
  static void write(JFreeChart chart, Path file) throws IOException {
    if (endsWith(file, ".pdf")) {
      AtomicFile.writeBytes(file, out -> out.write(pdf(chart)));
    } else if (endsWith(file, ".png")) {
      AtomicFile.writeBytes(file, out -> writePng(chart, out));
    } else {
      throw new BadInputException(file.toString(), "a chart's file must end in .png or .pdf");
    }
  }

  /** Asks for a file, and writes the chart there. */
  static void ask(ChartView view, String name, String extension) {
    JFileChooser chooser = new JFileChooser(new File("").getAbsoluteFile());
    chooser.setSelectedFile(new File(name + extension));
    if (chooser.showSaveDialog(view) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    try {
      Path chosen = chooser.getSelectedFile().toPath();
      boolean known = endsWith(chosen, ".png") || endsWith(chosen, ".pdf");
      Path file = known ? chosen : Path.of(chosen + extension);
      if (!Files.exists(file) || mayReplace(view, file)) {
        write(view.chart(), file);
      }
    } catch (IOException | InvalidPathException e) {
      JOptionPane.showMessageDialog(
          view, "The chart was not saved: " + e.getMessage(), "Export", JOptionPane.ERROR_MESSAGE);
    }
  }

  private static boolean mayReplace(ChartView view, Path file) {
    String question = "Replace " + file.getFileName() + "?";
    return JOptionPane.showConfirmDialog(view, question, "Export", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }

  private static void writePng(JFreeChart chart, OutputStream out) throws IOException {
    ImageIO.write(
        chart.createBufferedImage(
            WIDTH * PIXELS_PER_POINT, HEIGHT * PIXELS_PER_POINT, WIDTH, HEIGHT, null),
        "png",
        out);
  }

  private static byte[] pdf(JFreeChart chart) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Document document = new Document(new Rectangle(WIDTH, HEIGHT))) {
      PdfWriter writer = PdfWriter.getInstance(document, bytes);
      document.open();
      // Letters as outlines, since a reader's own fonts would not fit the layout.
      Graphics2D graphics = writer.getDirectContent().createGraphicsShapes(WIDTH, HEIGHT);
      chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
      graphics.dispose();
    }
    return bytes.toByteArray();
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
