package sdar.gui.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sdar.debug.Durations;
import sdar.debug.Session;
import sdar.debug.Statistics.Sample;
import sdar.gui.chart.Figure.Curve;
import sdar.gui.chart.Figure.Point;
import sdar.gui.chart.Figure.Style;
import sdar.gui.chart.Forecast.Outcome;
import sdar.measure.Measure;
import sdar.scenario.Nanos;

/**
 * A measure of the cell over time, against its predicted level. Each is a ratio of two sums.
 *
 * @param scale from the measure's unit to that of the label
 */
record RunningFigure(
    Measure measure,
    String label,
    double scale,
    ToDoubleFunction<Sample> numerator,
    ToDoubleFunction<Sample> denominator) {
  private static final Color RECENT = new Color(0xA9D3EE);

  /** How far a prediction reaches before anything has been simulated. */
  private static final long SHORTEST_AXIS_NANOS = 1_000_000;

  static RunningFigure collisions() {
    return new RunningFigure(
        Measure.COLLISION_PROBABILITY,
        "failures per attempt",
        1,
        sample -> (double) sample.failed(),
        sample -> (double) (sample.failed() + sample.delivered()));
  }

  static RunningFigure throughput(int nodes) {
    return new RunningFigure(
        Measure.THROUGHPUT,
        "packets/s",
        1,
        sample -> (double) sample.delivered(),
        sample -> nodes * Nanos.toSeconds(sample.timeNanos()));
  }

  static RunningFigure delay() {
    return new RunningFigure(
        Measure.MEAN_DELAY,
        "delay (ms)",
        1e3,
        sample -> sample.delayNanos() / Nanos.PER_SECOND,
        sample -> (double) sample.timed());
  }

  Figure of(Session session, Outcome forecast) {
    List<Sample> samples = Figures.thinned(session.statistics().samples());
    List<Point> running = new ArrayList<>();
    List<Point> recent = new ArrayList<>();
    for (int index = 1; index < samples.size(); index++) {
      running.add(between(samples.get(0), samples.get(index)));
      recent.add(between(samples.get(index - 1), samples.get(index)));
    }
    double end = Nanos.toSeconds(Math.max(session.nowNanos(), SHORTEST_AXIS_NANOS));
    Predicted predicted =
        Predicted.of(
            session,
            forecast,
            branch -> branch.cell().measures().find(measure).map(e -> level(e.value(), end)));
    List<Curve> curves = new ArrayList<>(predicted.curves());
    curves.add(new Curve("since time 0", Figures.SIMULATED, Style.BOLD, running));
    if (recent.size() > 1) {
      String interval = Durations.rounded(samples.get(1).timeNanos());
      curves.add(new Curve("in each " + interval, RECENT, Style.FAINT, recent));
    }
    return new Figure(Figures.TIME, label, List.of(), curves, predicted.note());
  }

  private Point between(Sample start, Sample end) {
    double part = numerator.applyAsDouble(end) - numerator.applyAsDouble(start);
    double whole = denominator.applyAsDouble(end) - denominator.applyAsDouble(start);
    return new Point(Nanos.toSeconds(end.timeNanos()), scale * part / whole);
  }

  private List<Point> level(double value, double endSeconds) {
    return List.of(new Point(0, scale * value), new Point(endSeconds, scale * value));
  }
}
