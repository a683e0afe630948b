package sdar.gui.track;

import java.awt.Frame;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jfree.data.statistics.HistogramType;
import sdar.cell.Probe;
import sim.display.GUIState;
import sim.portrayal.inspector.HistogramChartingPropertyInspector;
import sim.util.Bag;
import sim.util.media.chart.ChartGenerator;
import sim.util.media.chart.HistogramGenerator;
import sim.util.media.chart.HistogramSeriesAttributes;

/** MASON's histogram, which is made for an array, of the values that a number has had over time. */
final class PropertyHistogram extends HistogramChartingPropertyInspector implements PropertyTrack {
  private static final int MOST_BINS = 40;

  private final transient SampleSeries series;
  private final boolean whole;
  private int chosenBins = DEFAULT_BINS;

  PropertyHistogram(TrackedProperty subject, long nowNanos, Frame parent, GUIState gui) {
    super(subject.asTable(), 0, parent, gui);
    series = new SampleSeries(subject.property()::doubleValue, nowNanos);
    whole = subject.property().type() == long.class;
    if (isValidInspector()) {
      MasonCharts.prepare(this, subject);
      chart().setHistogramType(HistogramType.RELATIVE_FREQUENCY);
      chart().setXAxisLabel(chart().getNumSeriesAttributes() == 1 ? subject.axisLabel() : "");
      chart().setYAxisLabel("share of time");
    }
  }

  @Override
  public Probe probe() {
    return series;
  }

  @Override
  public void forgetAfter(long nanos) {
    series.forgetAfter(nanos);
  }

  @Override
  public void redraw(long nowNanos) {
    double[] values = series.evenValues();
    HistogramSeriesAttributes bars = (HistogramSeriesAttributes) getSeriesAttributes();
    if (bars.getNumBins() == chosenBins && values.length > 0) { // The user has not set them.
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      chosenBins =
          whole ? (int) Math.min(MOST_BINS, range.getMax() - range.getMin() + 1) : MOST_BINS;
      bars.setNumBins(chosenBins);
    }
    chart().updateSeries(bars.getSeriesIndex(), values);
    chart().update(ChartGenerator.FORCE_KEY, true);
  }

  /** The tracker redraws it, by the wall clock. */
  @Override
  public void updateInspector() {}

  @Override
  protected Bag getCharts(GUIState gui) {
    return MasonCharts.openCharts(gui, PropertyHistogram.class);
  }

  private HistogramGenerator chart() {
    return (HistogramGenerator) getGenerator();
  }
}
