package sdar.gui.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sdar.debug.Session;
import sdar.debug.statistics.LiveStatistics.Sample;
import sdar.gui.chart.BackgroundSolver.Outcome;
import sdar.gui.chart.ChartContent.Curve;
import sdar.gui.chart.ChartContent.Point;
import sdar.gui.chart.ChartContent.Style;
import sdar.measure.Measure;
import sdar.report.Legible;
import sdar.scenario.Nanos;

/** A measure of the cell over time, against its predicted level. Each is a ratio of two sums. */
record RunningMeanChart(
    Measure measure,
    String label,
    ToDoubleFunction<Sample> numerator,
    ToDoubleFunction<Sample> denominator) {
  private static final Color RECENT = new Color(0xA9D3EE);

  /** With fewer packets in an interval, its own value is only noise. */
  private static final int LEAST_PACKETS = 20;

  static RunningMeanChart collisions() {
    return new RunningMeanChart(
        Measure.COLLISION_PROBABILITY,
        "failures per attempt",
        sample -> (double) sample.failed(),
        sample -> (double) (sample.failed() + sample.delivered()));
  }

  static RunningMeanChart throughput(int nodes) {
    return new RunningMeanChart(
        Measure.THROUGHPUT,
        "packets/s",
        sample -> (double) sample.delivered(),
        sample -> nodes * Nanos.toSeconds(sample.timeNanos()));
  }

  static RunningMeanChart delay() {
    return new RunningMeanChart(
        Measure.MEAN_DELAY,
        "delay (ms)",
        sample -> sample.delayNanos() / Nanos.PER_SECOND,
        sample -> (double) sample.timed());
  }

  ChartContent of(Session session, Outcome forecast) {
    TimeAxis time = TimeAxis.of(session);
    List<Sample> samples = time.samples();
    List<Point> running = new ArrayList<>();
    List<Point> recent = new ArrayList<>();
    for (int index = 1; index < samples.size(); index++) {
      Sample sample = samples.get(index);
      double x = time.x(sample.timeNanos());
      running.add(new Point(x, between(samples.get(0), sample)));
      recent.add(new Point(x, between(samples.get(index - 1), sample)));
    }
    double end = session.nowNanos() == 0 ? 1 : time.x(session.nowNanos());
    PredictedCurves predicted =
        PredictedCurves.of(
            session,
            forecast,
            branch -> branch.cell().measures().find(measure).map(e -> level(e.value(), end)));
    List<Curve> curves = new ArrayList<>(predicted.curves());
    curves.add(new Curve("since time 0", ChartContents.SIMULATED, Style.BOLD, running));
    if (samples.get(samples.size() - 1).delivered() >= (long) LEAST_PACKETS * recent.size()) {
      curves.add(new Curve("in each " + time.interval(), RECENT, Style.FAINT, recent));
    }
    return new ChartContent(time.label(), label, List.of(), curves, predicted.note());
  }

  private double between(Sample start, Sample end) {
    double part = numerator.applyAsDouble(end) - numerator.applyAsDouble(start);
    double whole = denominator.applyAsDouble(end) - denominator.applyAsDouble(start);
    return Legible.scale(measure) * part / whole;
  }

  private List<Point> level(double value, double end) {
    double y = Legible.scale(measure) * value;
    return List.of(new Point(0, y), new Point(end, y));
  }
}
