package sdar.gui.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Component;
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
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;
import sdar.files.AtomicFile;
import sdar.gui.view.Dialogs;
import sdar.report.Csv;
import sdar.report.OutputRow;
import sdar.report.plot.ChartColors;
import sdar.report.plot.DataPoint;
import sdar.report.plot.Plot.Series;
import sdar.report.plot.SeriesStyle.LineStyle;

/** Charts as files. MASON's own encoder would swallow a failure, after emptying the target. */
public final class ChartExport {
  private static final int WIDTH = 540;
  private static final int HEIGHT = 340;
  private static final int PIXELS_PER_POINT = 3;

  private ChartExport() {}

  /** The right-click menu of a chart, whose CSV holds the points that it shows. */
  public static JPopupMenu menu(ChartPanel panel, String fileName) {
    return menu(
        panel, fileName, () -> shownIn(panel.getChart().getXYPlot()), panel::restoreAutoBounds);
  }

  static JPopupMenu menu(
      ChartPanel panel, String fileName, Supplier<ChartContent> shown, Runnable undoZoom) {
    JPopupMenu menu = new JPopupMenu();
    BiConsumer<String, Supplier<byte[]>> offer =
        (extension, content) ->
            menu.add("Export as " + extension.toUpperCase(Locale.ROOT) + "…")
                .addActionListener(chosen -> ask(panel, fileName, extension, content));
    offer.accept("png", () -> png(panel.getChart()));
    offer.accept("pdf", () -> shown.get().pdf());
    offer.accept("csv", () -> csv(shown.get()));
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
  private static byte[] csv(ChartContent chart) {
    String x = chart.plot().xLabel();
    String y = chart.plot().y().label();
    Csv table = new Csv(List.of("series", x, y));
    StringBuilder text = new StringBuilder(table.header());
    for (Series curve : chart.table()) {
      for (DataPoint point : curve.points()) {
        OutputRow row =
            new OutputRow().put("series", curve.name()).put(x, point.x()).put(y, point.y());
        text.append(table.line(row));
      }
    }
    return text.toString().getBytes(UTF_8);
  }

  private static String column(@Nullable String axisLabel, String otherwise) {
    return axisLabel == null || axisLabel.isBlank() ? otherwise : axisLabel;
  }

  private static ChartContent shownIn(XYPlot plot) {
    XYDataset data = plot.getDataset();
    LineStyle line = plot.getRenderer() instanceof XYBarRenderer ? LineStyle.BARS : LineStyle.THIN;
    List<Series> curves = new ArrayList<>();
    for (int series = 0; series < data.getSeriesCount(); series++) {
      List<DataPoint> points = new ArrayList<>();
      for (int item = 0; item < data.getItemCount(series); item++) {
        points.add(DataPoint.at(data.getXValue(series, item), data.getYValue(series, item)));
      }
      curves.add(
          Series.line(data.getSeriesKey(series).toString(), ChartColors.of(series), line, points));
    }
    return ChartContent.of(
        column(plot.getDomainAxis().getLabel(), "x"),
        column(plot.getRangeAxis().getLabel(), "y"),
        curves,
        "");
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
}
