package sdar.gui.track;

import java.util.Map;
import sdar.gui.chart.ChartExport;
import sim.display.GUIState;
import sim.portrayal.inspector.ChartingPropertyInspector;
import sim.util.Bag;
import sim.util.media.chart.ChartGenerator;

/** What the time series and the histogram both change in MASON's chart windows. */
final class MasonCharts {
  /** Among a chart's global attributes, the place of the buttons for PDF and movies. */
  private static final int OUTPUT_PANEL = -1;

  private MasonCharts() {}

  /** Names the series that was just added, and fits a new chart to this program. */
  static void prepare(ChartingPropertyInspector inspector, TrackedProperty subject) {
    ChartGenerator chart = inspector.getGenerator();
    inspector.getSeriesAttributes().setSeriesName(subject.title());
    if (chart.getNumSeriesAttributes() > 1) {
      chart.setTitle("Properties");
      return;
    }
    chart.setTitle(subject.title());
    // Sampling and redrawing are the tracker's, and movies need a library that we lack.
    chart.removeGlobalAttribute(chart.getNumGlobalAttributes() - 1);
    chart.removeGlobalAttribute(OUTPUT_PANEL);
    chart
        .getChartPanel()
        .setPopupMenu(ChartExport.menu(chart.getChartPanel(), subject.property().beanName()));
  }

  /** The open charts of one kind, among which MASON lets the user choose. */
  @SuppressWarnings("unchecked") // MASON's storage is a raw map.
  static Bag openCharts(GUIState gui, Class<?> kind) {
    return (Bag) ((Map<Object, Object>) gui.storage).computeIfAbsent(kind, key -> new Bag());
  }
}
