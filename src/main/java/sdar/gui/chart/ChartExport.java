package sdar.gui.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.swing.JPopupMenu;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;
import sdar.files.AtomicFile;
import sdar.gui.chart.ChartContent.Curve;
import sdar.gui.chart.ChartContent.Point;
import sdar.gui.view.Dialogs;
import sdar.report.Csv;
import sdar.report.OutputRow;

/** Charts as files. MASON's own encoder would swallow a failure, after emptying the target. */
public final class ChartExport {
  private static final int WIDTH = 540;
  private static final int HEIGHT = 340;
  private static final int PIXELS_PER_POINT = 3;

  private ChartExport() {}

  /** The right-click menu of a chart, whose CSV holds the points that it shows. */
  public static JPopupMenu menu(ChartPanel panel, String fileName) {
    return menu(
        panel, fileName, () -> shownPoints(panel.getChart().getXYPlot()), panel::restoreAutoBounds);
  }

  static JPopupMenu menu(
      ChartPanel panel, String fileName, Supplier<List<Curve>> table, Runnable undoZoom) {
    JPopupMenu menu = new JPopupMenu();
    BiConsumer<String, Supplier<byte[]>> offer =
        (extension, content) ->
            menu.add("Export as " + extension.toUpperCase(Locale.ROOT) + "…")
                .addActionListener(chosen -> ask(panel, fileName, extension, content));
    offer.accept("png", () -> png(panel.getChart()));
    offer.accept("pdf", () -> pdf(panel.getChart()));
    offer.accept("csv", () -> csv(panel.getChart().getXYPlot(), table.get()));
    menu.addSeparator();
    menu.add("Undo zoom").addActionListener(chosen -> undoZoom.run());
    return menu;
  }

  private static void ask(
      Component parent, String name, String extension, Supplier<byte[]> content) {
    // The run may go on behind the dialog, and the file is to hold what the user saw.
    byte[] bytes = content.get();
    Optional<Path> file =
        Dialogs.chooseToSave(
            parent, "Export the chart", Path.of(name + "." + extension), extension);
    try {
      if (file.isPresent()) {
        AtomicFile.writeBytes(file.get(), out -> out.write(bytes));
      }
    } catch (IOException e) {
      Dialogs.refuse(parent, "Nothing was saved", String.valueOf(e.getMessage()));
    }
  }

  /** A row for each point, under the axes' own labels. */
  private static byte[] csv(XYPlot plot, List<Curve> curves) {
    String x = column(plot.getDomainAxis().getLabel(), "x");
    String y = column(plot.getRangeAxis().getLabel(), "y");
    List<String> columns = List.of("series", x, y);
    StringBuilder text = new StringBuilder(Csv.header(columns));
    for (Curve curve : curves) {
      for (Point point : curve.points()) {
        OutputRow row =
            new OutputRow().put("series", curve.name()).put(x, point.x()).put(y, point.y());
        text.append(Csv.line(row, columns));
      }
    }
    return text.toString().getBytes(UTF_8);
  }

  private static String column(@Nullable String axisLabel, String otherwise) {
    return axisLabel == null || axisLabel.isBlank() ? otherwise : axisLabel;
  }

  private static List<Curve> shownPoints(XYPlot plot) {
    XYDataset data = plot.getDataset();
    List<Curve> curves = new ArrayList<>();
    for (int series = 0; series < data.getSeriesCount(); series++) {
      List<Point> points = new ArrayList<>();
      for (int item = 0; item < data.getItemCount(series); item++) {
        points.add(new Point(data.getXValue(series, item), data.getYValue(series, item)));
      }
      curves.add(Curve.unstyled(data.getSeriesKey(series).toString(), points));
    }
    return curves;
  }

  private static byte[] png(JFreeChart chart) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BufferedImage image =
        chart.createBufferedImage(
            WIDTH * PIXELS_PER_POINT, HEIGHT * PIXELS_PER_POINT, WIDTH, HEIGHT, null);
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
