package sdar.experiment.page;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sdar.experiment.Experiment;
import sdar.experiment.PointResult;
import sdar.experiment.RunResult;
import sdar.experiment.SweepPoint;
import sdar.measure.Measure;
import sdar.report.Legible;
import sdar.report.page.Page;
import sdar.report.plot.Plot;
import sdar.report.plot.ReportFigure;
import sdar.scenario.Job;
import sdar.scenario.Method;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** Each measure of a sweep against its main axis, in memory that does not grow with the runs. */
final class SweepPlots {
  private static final int MOST_PANELS = 8;

  /** These are in sight, and the plots of the other measures are a click away. */
  private static final List<Measure> HEADLINE_MEASURES =
      List.of(
          Measure.MEAN_DELAY,
          Measure.P99_DELAY,
          Measure.THROUGHPUT,
          Measure.BLOCKING_PROBABILITY,
          Measure.COLLISION_PROBABILITY);

  private static final Pattern OWN_FILE =
      Pattern.compile(
          "((?:%s)(?:%s)?(?:-[0-9])?)\\.(?:svg|pdf)"
              .formatted(
                  Arrays.stream(Measure.values()).map(Measure::column).collect(joining("|")),
                  Arrays.stream(Breakdown.values()).map(by -> by.suffix).collect(joining("|"))));

  private final AxisRoles roles;
  private final List<Integer> stationKinds;

  /** The curves of the whole cell, and of its parts, by the title of their panel. */
  private final Map<String, CurveSet> wholePanels = new LinkedHashMap<>();

  private final Map<Breakdown, Map<String, CurveSet>> partPanels = new EnumMap<>(Breakdown.class);
  private final Set<String> fileNames = new HashSet<>();
  private final Set<String> autoMethods = new TreeSet<>();
  private boolean hasMorePanels;
  private boolean hasSaturatedNodes;

  SweepPlots(Experiment experiment) {
    Scenario last = experiment.point(experiment.size() - 1).scenario();
    stationKinds = Breakdown.stationKinds(last);
    // With unlike stations a colour is a node on the whole page, so the files keep their numbers.
    roles = new AxisRoles(experiment, stationKinds.size() < 2);
  }

  void add(PointResult found) {
    SweepPoint point = found.point();
    hasSaturatedNodes |= point.scenario().loads().stream().anyMatch(NodeLoad::isSaturated);
    if (point.job() == Job.SOLVE && point.scenario().get(Settings.METHOD) == Method.AUTO) {
      Optional.ofNullable(found.result().chosen().get(Settings.METHOD.name()))
          .ifPresent(autoMethods::add);
    }
    roles.x(point).ifPresent(x -> addAt(x, point, found.result()));
  }

  void addTo(Page page) {
    page.paragraph(String.join(" ", guide()));
    addPanels(page, wholePanels, "", "", "The cell's ");
    partPanels.forEach(
        (by, panels) -> {
          if (panels.values().stream().anyMatch(curves -> curves.colors() > 1)) {
            addPanels(page, panels, by.heading, by.suffix, by.owner);
          }
        });
  }

  /** Removes the plots of an earlier sweep that this one did not make, and no other file. */
  void removeStale(Path reportFolder) throws IOException {
    Path folder = reportFolder.resolve(ReportFigure.FOLDER);
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Matcher own = OWN_FILE.matcher(file.getFileName().toString());
          if (own.matches() && !fileNames.contains(own.group(1))) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private void addAt(String x, SweepPoint point, RunResult result) {
    String source = roles.source(point);
    panel(wholePanels, roles.panel(point))
        .ifPresent(curves -> curves.add(roles.color(point), source, x, CellPart.WHOLE.in(result)));
    for (Breakdown by : Breakdown.values()) {
      for (CellPart part : by.parts(point.scenario(), stationKinds)) {
        panel(
                partPanels.computeIfAbsent(by, unseen -> new LinkedHashMap<>()),
                roles.panelWithoutColors(point))
            .ifPresent(curves -> curves.add(part.label(), source, x, part.in(result)));
      }
    }
  }

  private Optional<CurveSet> panel(Map<String, CurveSet> panels, String title) {
    if (panels.size() == MOST_PANELS && !panels.containsKey(title)) {
      hasMorePanels = true;
      return Optional.empty();
    }
    return Optional.of(panels.computeIfAbsent(title, unseen -> new CurveSet(roles.xLabel())));
  }

  private void addPanels(
      Page page, Map<String, CurveSet> panels, String heading, String suffix, String owner) {
    int number = 0;
    for (Map.Entry<String, CurveSet> panel : panels.entrySet()) {
      String title = panel.getKey();
      if (!title.isEmpty()) {
        page.heading(heading.isEmpty() ? title : title + ": " + heading);
      } else if (!heading.isEmpty()) {
        page.heading(Legible.capital(heading));
      }
      String ending = suffix + (panels.size() > 1 ? "-" + ++number : "");
      List<Measure> others = new ArrayList<>(List.of(Measure.values()));
      others.removeAll(HEADLINE_MEASURES);
      page.figures(figures(panel.getValue(), HEADLINE_MEASURES, ending, owner));
      List<ReportFigure> more = figures(panel.getValue(), others, ending, owner);
      if (!more.isEmpty()) {
        page.folded("The other measures", () -> page.figures(more));
      }
    }
  }

  private List<ReportFigure> figures(
      CurveSet curves, List<Measure> measures, String ending, String owner) {
    List<ReportFigure> figures = new ArrayList<>();
    for (Measure measure : measures) {
      Plot plot = curves.plot(measure);
      if (plot.showsAnything() && (hasSaturatedNodes || measure != Measure.ATTEMPT_PROBABILITY)) {
        boolean isMean = measure == Measure.THROUGHPUT || measure == Measure.MEAN_QUEUE;
        String perNode = isMean && !ending.startsWith(Breakdown.NODES.suffix) ? " per node." : ".";
        String name = measure.column() + ending;
        figures.add(new ReportFigure(name, owner + measure.label() + perNode, plot));
        fileNames.add(name);
      }
    }
    return figures;
  }

  private List<String> guide() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Markers are simulated. A bar shows the 95% interval, if that is wider than the marker.");
    sentences.add("A measure that is 0 or missing throughout has no plot.");
    if (autoMethods.size() > 1) {
      sentences.add(
          "The analysis uses the method %s, as the table says for each point, so its curve may have a step; set method to keep to one."
              .formatted(String.join(" or ", autoMethods)));
    }
    if (roles.poolsSeeds()) {
      sentences.add(
          "Each marker is the mean over the seeds, and its interval is from their spread.");
    }
    if (roles.thinsX()) {
      sentences.add("Of the axis, " + Legible.count(AxisRoles.MOST_XS, "value") + " are drawn.");
    }
    if (hasMorePanels) {
      sentences.add(
          "Only the first "
              + MOST_PANELS
              + " combinations of the other axes are drawn. To see another, sweep again with its"
              + " values as flags: no run is repeated, and the journal keeps them all.");
    }
    return sentences;
  }
}
