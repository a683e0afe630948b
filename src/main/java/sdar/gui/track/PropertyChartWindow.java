package sdar.gui.track;

import java.awt.Window;
import org.jfree.chart.ChartPanel;
import sdar.gui.chart.ChartExport;
import sdar.gui.chart.ChartStyle;
import sim.util.media.chart.XYChartGenerator;

/**
 * One of MASON's charts in a window, with one property or several. MASON's own frame for it, which
 * has the options and removes a series, is in the right-click menu.
 */
final class PropertyChartWindow {
  /** Among a chart's global attributes, MASON's buttons for PDF and for movies. */
  private static final int OUTPUT_PANEL = -1;

  private final XYChartGenerator generator;
  private final ToolWindow window;
  private final String title;

  PropertyChartWindow(XYChartGenerator generator, TrackedProperty first, Window owner) {
    this.generator = generator;
    title = first.title();
    // Movies need a library that we lack, and our own export does not hide a failure.
    generator.getGlobalAttribute(OUTPUT_PANEL).setVisible(false);
    generator.createFrame();
    ChartPanel panel = ChartStyle.panelOf(generator.getChart());
    panel.setPopupMenu(ChartExport.menu(panel, first.property().beanName()));
    panel
        .getPopupMenu()
        .add("Chart options…")
        .addActionListener(chosen -> generator.getFrame().setVisible(true));
    // Disposing of MASON's frame removes the series, and so stops their sampling.
    window = new ToolWindow(owner, title, panel, generator.getFrame()::dispose);
  }

  XYChartGenerator generator() {
    return generator;
  }

  /** That of its first property. */
  String title() {
    return title;
  }

  boolean isOpen() {
    return window.isDisplayable();
  }

  /** Shows the window, once a series has been added. */
  void show() {
    boolean several = generator.getNumSeriesAttributes() > 1;
    generator.setTitle(several ? "" : title);
    generator.getChart().getLegend().setVisible(several);
    window.setVisible(true);
  }

  void close() {
    window.dispose();
  }
}
