package sdar.experiment.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sdar.experiment.Experiment;
import sdar.experiment.PointResult;
import sdar.experiment.SweepPoint;
import sdar.measure.Measure;
import sdar.report.Legible;
import sdar.report.ResultRows;
import sdar.report.page.Page;
import sdar.report.plot.Plot;
import sdar.report.plot.ReportFigure;
import sdar.scenario.Job;
import sdar.scenario.Method;
import sdar.scenario.NodeLoad;
import sdar.scenario.Settings;

/** Each measure of a sweep against its main axis, in memory that does not grow with the runs. */
final class SweepPlots {
  private record Panels(CurveSet cell, CurveSet nodes) {}

  private static final int MOST_PANELS = 8;
  private static final Pattern OWN_FILE =
      Pattern.compile(
          Arrays.stream(Measure.values())
              .map(Measure::column)
              .collect(Collectors.joining("|", "((?:", ")(?:-nodes)?(?:-[0-9])?)\\.(?:svg|pdf)")));

  private final AxisRoles roles;
  private final Map<String, Panels> panels = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> methods = new HashSet<>();
  private boolean hasMorePanels;
  private boolean hasSaturatedNodes;

  SweepPlots(Experiment experiment) {
    roles = new AxisRoles(experiment);
  }

  void add(PointResult finding) {
    SweepPoint point = finding.point();
    hasSaturatedNodes |= point.scenario().loads().stream().anyMatch(NodeLoad::isSaturated);
    if (point.job() == Job.SOLVE && point.scenario().get(Settings.METHOD) == Method.AUTO) {
      Optional.ofNullable(finding.result().chosen().get(Settings.METHOD.name()))
          .ifPresent(methods::add);
    }
    String title = roles.panel(point);
    if (panels.size() == MOST_PANELS && !panels.containsKey(title)) {
      hasMorePanels = true;
      return;
    }
    Panels both =
        panels.computeIfAbsent(
            title,
            unseen -> new Panels(new CurveSet(roles.xLabel()), new CurveSet(roles.xLabel())));
    for (String x : roles.x(point).stream().toList()) {
      both.cell().add(roles.group(point), point.controller(), ResultRows.CELL, x, finding.result());
      for (int node : roles.nodes()) {
        String name = "node " + point.scenario().nodeName(node);
        both.nodes().add(name, point.controller(), node, x, finding.result());
      }
    }
  }

  void addTo(Page page) {
    page.paragraph(String.join(" ", guide()));
    int number = 0;
    for (Map.Entry<String, Panels> panel : panels.entrySet()) {
      String suffix = panels.size() > 1 ? "-" + ++number : "";
      String title = panel.getKey();
      if (!title.isEmpty()) {
        page.heading(title);
      }
      page.figures(figures(panel.getValue().cell(), suffix, "The cell's "));
      if (!roles.nodes().isEmpty()) {
        page.heading(title + (title.isEmpty() ? "One" : ": one") + " node of each load");
        page.figures(figures(panel.getValue().nodes(), "-nodes" + suffix, "Each node's "));
      }
    }
  }

  /** Removes the plots of an earlier sweep that this one did not make, and no other file. */
  void removeStale(Path reportFolder) throws IOException {
    Path folder = reportFolder.resolve(ReportFigure.FOLDER);
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Matcher own = OWN_FILE.matcher(file.getFileName().toString());
          if (own.matches() && !names.contains(own.group(1))) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private List<ReportFigure> figures(CurveSet panel, String suffix, String owner) {
    List<ReportFigure> figures = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      Plot plot = panel.plot(measure);
      if (plot.showsAnything() && (hasSaturatedNodes || measure != Measure.ATTEMPT_PROBABILITY)) {
        boolean isMean = measure == Measure.THROUGHPUT || measure == Measure.MEAN_QUEUE;
        String perNode = isMean && !suffix.startsWith("-nodes") ? " per node." : ".";
        figures.add(
            new ReportFigure(measure.column() + suffix, owner + measure.label() + perNode, plot));
        names.add(measure.column() + suffix);
      }
    }
    return figures;
  }

  private List<String> guide() {
    List<String> sentences = new ArrayList<>();
    sentences.add("Markers are simulated, with a bar where the 95% interval is wider than they.");
    sentences.add("A measure that is 0 or missing throughout has no plot.");
    if (methods.size() > 1) {
      sentences.add(
          "The analysis is the exact chain at some points and the reduced one at others, as the table says, so its curve may have a step; set method to keep to one.");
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
