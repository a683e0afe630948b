package sdar.gui.chart;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import sdar.files.AtomicFile;
import sdar.gui.view.Dialogs;

/** Charts as files. MASON's own encoder would swallow a failure, after emptying the target. */
final class ChartExport {
  private static final int WIDTH = 540;
  private static final int HEIGHT = 340;
  private static final int PIXELS_PER_POINT = 3;

  private ChartExport() {}

  /** Asks for a file, and writes the chart there as a "png" or a "pdf". */
  static void ask(ChartView view, String name, String extension) {
    Dialogs.chooseToSave(view, "Export the chart", Path.of(name + "." + extension), extension)
        .ifPresent(file -> write(view, file, extension.equals("pdf")));
  }

  private static void write(ChartView view, Path file, boolean asPdf) {
    try {
      AtomicFile.writeBytes(file, out -> out.write(asPdf ? pdf(view.chart()) : png(view.chart())));
    } catch (IOException e) {
      Dialogs.refuse(view, "Nothing was saved", String.valueOf(e.getMessage()));
    }
  }

  private static byte[] png(JFreeChart chart) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(
        chart.createBufferedImage(
            WIDTH * PIXELS_PER_POINT, HEIGHT * PIXELS_PER_POINT, WIDTH, HEIGHT, null),
        "png",
        bytes);
    return bytes.toByteArray();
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
}
