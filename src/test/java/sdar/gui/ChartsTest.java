package sdar.gui;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sdar.simulation.Fixtures.scenario;

import com.lowagie.text.pdf.PdfReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JMenuItem;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sdar.gui.chart.ChartKind;
import sdar.gui.layout.LayoutFile;

/** The charts in the real windows, and their files. */
@ExtendWith(NeedsDisplay.class)
class ChartsTest {
  private static final int PREDICTED = 0xFFD55E00;
  private static final int BARS = 0xFF56B4E9;

  @TempDir Path folder;

  private static User watching(String settings) {
    SessionSource source = new SessionSource.FromScenario(scenario(settings + " warmup=0"));
    return new User(source, LayoutFile.read(Path.of("gui-configs/queues.toml")));
  }

  private static ChartPanel panel(User user, ChartKind kind) {
    return user.read(
        () ->
            DebuggerConsole.within(user.gui.window().charts().view(kind), ChartPanel.class)
                .findFirst()
                .orElseThrow());
  }

  private static String note(ChartPanel panel) {
    return ((TextTitle) panel.getChart().getSubtitle(1)).getText();
  }

  private static double lastTime(ChartPanel panel) {
    XYDataset lines = panel.getChart().getXYPlot().getDataset();
    return lines.getXValue(0, lines.getItemCount(0) - 1);
  }

  private static boolean isSolving() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("sdar prediction"));
  }

  private static void export(User user, ChartKind kind, String item, Path file) {
    ChartPanel panel = panel(user, kind);
    user.act(
        () ->
            Stream.of(panel.getPopupMenu().getComponents())
                .filter(part -> part instanceof JMenuItem entry && entry.getText().contains(item))
                .forEach(part -> ((JMenuItem) part).doClick(0)));
    user.chooseFile(file);
  }

  @Test
  void aChartGetsItsPredictionUnaskedAndFollowsTheRunBothWays() {
    try (User user = watching("nodes=3")) {
      ChartPanel delay = panel(user, ChartKind.DELAY);
      user.await(() -> note(delay).contains("exact chain"));
      user.goTo("8");
      user.await(() -> lastTime(delay) == 8);
      user.goTo("2");
      user.await(() -> lastTime(delay) == 2);
      assertThat(user.read(() -> delay.getChart().getXYPlot().getDomainAxis().getUpperBound()))
          .isEqualTo(2);
    }
  }

  @Test
  void theRunGoesOnDuringALongSolveWhichEndsWithItsSession() {
    try (User user = watching("nodes=10 buffer=8 rate=62 method=exact")) {
      ChartPanel delay = panel(user, ChartKind.DELAY);
      user.await(ChartsTest::isSolving);
      user.press("T");
      assertThat(user.nowNanos()).isPositive();
      assertThat(user.read(() -> note(delay))).startsWith("Solving");
      ValueAxis time = user.read(() -> delay.getChart().getXYPlot().getDomainAxis());
      user.act(() -> time.setRange(50, 60));
      user.act(() -> user.gui.viewModel().restart(scenario("traffic=periodic warmup=0")));
      user.await(() -> note(delay).contains("Poisson") && !isSolving());
      assertThat(user.read(time::isAutoRange)).as("the zoom ends too").isTrue();
    }
  }

  @Test
  void theMenuOfAChartExportsPngPdfAndCsvAndSaysWhenItCannot() throws IOException {
    try (User user = watching("nodes=3 rate=150")) {
      user.goTo("5");
      user.act(() -> user.gui.window().charts().settle(user.gui.debugger().session()));
      export(user, ChartKind.CONTENDERS, "PNG", folder.resolve("chart"));
      export(user, ChartKind.CONTENDERS, "PDF", folder.resolve("chart"));
      export(user, ChartKind.CONTENDERS, "CSV", folder.resolve("chart"));
      export(user, ChartKind.DELAY, "PDF", folder.resolve("chart.png/below a file"));
      assertThat(user.dismissMessage()).contains("chart.png");
    }
    List<String> rows = Files.readAllLines(folder.resolve("chart.csv"));
    assertThat(rows.get(0)).isEqualTo("series,nodes with a packet as a slot begins,share of time");
    for (String series : List.of("simulated,", "predicted,")) {
      assertThat(
              rows.stream()
                  .filter(row -> row.startsWith(series))
                  .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
                  .sum())
          .isCloseTo(1, within(1e-6));
    }
    BufferedImage png = ImageIO.read(folder.resolve("chart.png").toFile());
    int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
    assertThat(Arrays.stream(pixels).filter(rgb -> rgb == PREDICTED).count()).isGreaterThan(2000);
    assertThat(Arrays.stream(pixels).filter(rgb -> rgb == BARS).count()).isGreaterThan(100_000);
    try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve("chart.pdf")))) {
      assertThat(pdf.getNumberOfPages()).isOne();
      // The same two colours, as shares of 255.
      assertThat(new String(pdf.getPageContent(1), ISO_8859_1))
          .containsPattern("0.8\\d* 0.3\\d* 0 RG")
          .containsPattern("0.3\\d* 0.7\\d* 0.9\\d* rg");
    }
  }
}
