package sdar.experiment.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.report.plot.DataPoint;
import sdar.report.plot.Plot.Series;
import sdar.report.plot.SeriesStyle;

/** What one controller, or the analysis, gave along an axis, for one part of the cell. */
public final class SweepCurve {
  /** One branch at one value of the axis. */
  private static final class Values {
    private final Map<Measure, SeedMean> means = new EnumMap<>(Measure.class);

    SeedMean of(Measure measure) {
      return means.computeIfAbsent(measure, unseen -> new SeedMean());
    }

    double collisions() {
      return of(Measure.COLLISION_PROBABILITY).estimate().map(Estimate::value).orElse(0.0);
    }
  }

  /** By x, its branches, the lightest first; none if the run failed. */
  private final Map<String, List<Values>> stops = new LinkedHashMap<>();

  /** Takes a run's measures, by branch. Runs at the same x are taken to differ only in seed. */
  public void add(String x, List<Measures> run) {
    List<Values> branches = stops.computeIfAbsent(x, unseen -> new ArrayList<>());
    for (int branch = 0; branch < run.size(); branch++) {
      if (branch == branches.size()) {
        branches.add(new Values());
      }
      for (Measure measure : Measure.values()) {
        branches.get(branch).of(measure).add(run.get(branch).find(measure));
      }
    }
  }

  /** The values of the axis: numbers in order, and then words. */
  public List<String> xs() {
    return stops.keySet().stream().sorted(Comparator.comparingDouble(DataPoint::number)).toList();
  }

  /** A measure at an x, on the lightest branch. */
  public Optional<Estimate> at(String x, Measure measure) {
    return branchesAt(x).stream().findFirst().flatMap(values -> values.of(measure).estimate());
  }

  boolean isEmpty() {
    return stops.values().stream().allMatch(List::isEmpty);
  }

  boolean has(Measure measure) {
    return stops.keySet().stream().anyMatch(x -> at(x, measure).isPresent());
  }

  boolean hasTwoBranches() {
    return stops.values().stream().anyMatch(branches -> branches.size() > 1);
  }

  /**
   * Its curve in a style, and the congested branch dashed. Where two solutions give way to one,
   * only the branch that carries on is joined to it, so no line crosses the jump.
   */
  List<Series> series(Measure measure, SeriesStyle style) {
    List<DataPoint> solid = new ArrayList<>();
    List<DataPoint> dashed = new ArrayList<>();
    List<String> xs = xs();
    for (int index = 0; index < xs.size(); index++) {
      String x = xs.get(index);
      DataPoint light = DataPoint.of(x, at(x, measure));
      List<Values> here = branchesAt(x);
      boolean joinsBefore = index > 0 && continuesCongested(x, xs.get(index - 1));
      boolean joinsAfter = index + 1 < xs.size() && continuesCongested(x, xs.get(index + 1));
      if (here.size() > 1) {
        dashed.add(DataPoint.of(x, here.get(1).of(measure).estimate()));
      } else {
        dashed.add(joinsBefore || joinsAfter ? light : DataPoint.gap(x));
      }
      solid.addAll(joinsBefore ? List.of(DataPoint.gap(x), light) : List.of(light));
      solid.addAll(joinsAfter ? List.of(DataPoint.gap(x)) : List.of());
    }
    return hasTwoBranches()
        ? List.of(
            new Series(style, solid), new Series(style.with(SeriesStyle.LineStyle.DASHED), dashed))
        : List.of(new Series(style, solid));
  }

  /** Whether a lone solution is nearer to its neighbour's congested branch than to the light. */
  private boolean continuesCongested(String x, String neighbor) {
    List<Values> two = branchesAt(neighbor);
    return branchesAt(x).size() == 1
        && two.size() == 2
        && 2 * branchesAt(x).get(0).collisions()
            > two.get(0).collisions() + two.get(1).collisions();
  }

  private List<Values> branchesAt(String x) {
    return stops.getOrDefault(x, List.of());
  }
}
