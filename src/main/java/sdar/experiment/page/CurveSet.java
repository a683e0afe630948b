package sdar.experiment.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sdar.experiment.Experiment;
import sdar.experiment.RunResult;
import sdar.measure.Measure;
import sdar.report.plot.DataPoint;
import sdar.report.plot.Plot;
import sdar.report.plot.Plot.Series;
import sdar.report.plot.SeriesStyle;
import sdar.report.plot.SeriesStyle.Line;
import sdar.report.plot.SeriesStyle.Marker;
import sdar.scenario.Scenario;

/**
 * The tracks that share plots. A marker tells the controller, and a line the analysis. Colour tells
 * the group, such as a node or a value of a second axis; with one group, the controller too.
 */
public final class CurveSet {
  private record Name(String group, String controller) {}

  private static final SeriesStyle MEASURED =
      new SeriesStyle(SeriesStyle.INK, Marker.CROSS, Line.NONE);
  private static final SeriesStyle SOLVED =
      new SeriesStyle(SeriesStyle.INK, Marker.NONE, Line.SOLID);
  private static final List<Marker> MARKERS =
      List.of(Marker.CIRCLE, Marker.TRIANGLE, Marker.SQUARE, Marker.DIAMOND);

  private final String xLabel;
  private final Map<Name, SweepCurve> tracks = new LinkedHashMap<>();

  public CurveSet(String xLabel) {
    this.xLabel = xLabel;
  }

  /** Takes a run's reading of a node, or of the cell, into a group. */
  public void add(String group, String controller, int node, String x, RunResult result) {
    tracks
        .computeIfAbsent(new Name(group, controller), unseen -> new SweepCurve(node))
        .add(x, result);
  }

  Plot plot(Measure measure) {
    return plot(measure, "", Map.of());
  }

  /** The plot with crosses for what another simulator measured, by group. */
  public Plot plot(Measure measure, String peer, Map<String, List<DataPoint>> measured) {
    List<Series> series = new ArrayList<>();
    Map<String, SeriesStyle> legend = new LinkedHashMap<>();
    tracks.forEach(
        (name, track) -> {
          SeriesStyle look = look(name.controller(), measure);
          if (has(track, measure)) {
            series.addAll(track.series(measure, colored(look, name.group())));
            legend.put(label(name.controller()), look);
            if (track.hasTwoBranches()) {
              legend.put("analysis, congested", look.with(Line.DASHED));
            }
          }
        });
    for (String group : groups().stream().filter(measured::containsKey).toList()) {
      series.add(new Series(colored(MEASURED, group), measured.getOrDefault(group, List.of())));
      legend.put(peer, MEASURED);
    }
    if (groups().size() > 1) {
      groups()
          .forEach(group -> legend.put(group, colored(SeriesStyle.swatch(SeriesStyle.INK), group)));
    }
    List<Plot.Key> keys = new ArrayList<>();
    legend.forEach((label, look) -> keys.add(new Plot.Key(label, look)));
    return new Plot(xLabel, measure, series, keys);
  }

  /** A controller's name in a legend or a sentence. */
  public static String label(String controller) {
    return switch (controller) {
      case Scenario.DCF -> "full DCF";
      case Scenario.SDAR -> "SDAR";
      default -> controller;
    };
  }

  private SeriesStyle look(String controller, Measure measure) {
    if (controller.equals(Experiment.ANALYSIS)) {
      return SOLVED;
    }
    // The built-in controllers look the same in every report.
    int index =
        Stream.concat(
                Stream.of(Scenario.DCF, Scenario.SDAR),
                tracks.keySet().stream().map(Name::controller))
            .filter(name -> !name.equals(Experiment.ANALYSIS))
            .distinct()
            .toList()
            .indexOf(controller);
    boolean hasCurve =
        tracks.entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getKey().controller().equals(Experiment.ANALYSIS)
                        && has(entry.getValue(), measure));
    return new SeriesStyle(
        groups().size() > 1
            ? SeriesStyle.INK
            : SeriesStyle.COLORS.get(index % SeriesStyle.COLORS.size()),
        MARKERS.get(index % MARKERS.size()),
        hasCurve ? Line.NONE : Line.THIN);
  }

  private SeriesStyle colored(SeriesStyle look, String group) {
    return groups().size() > 1
        ? look.in(SeriesStyle.COLORS.get(groups().indexOf(group) % SeriesStyle.COLORS.size()))
        : look;
  }

  private List<String> groups() {
    return tracks.keySet().stream().map(Name::group).distinct().toList();
  }

  private static boolean has(SweepCurve track, Measure measure) {
    return track.xs().stream().anyMatch(x -> track.at(x, measure).isPresent());
  }
}
