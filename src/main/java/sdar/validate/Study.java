package sdar.validate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sdar.config.TomlFile;
import sdar.experiment.Experiment;
import sdar.experiment.Finding;
import sdar.experiment.Results;
import sdar.experiment.page.Panel;
import sdar.experiment.page.Track;
import sdar.measure.Measure;
import sdar.report.ResultRows;
import sdar.report.plot.Dot;
import sdar.report.plot.Figure;
import sdar.scenario.Catalog;
import sdar.scenario.Numbers;
import sdar.scenario.Scenario;

/** One of the paper's four cells over its range of load, with ns-2's points. */
final class Study {
  private final String name;
  private final String description;
  private final List<Finding> findings;
  private final List<Reference> ns2;

  /**
   * Runs an experiment on all cores.
   *
   * @param name the end of its file's name, and of its set's in the table of ns-2
   */
  Study(String name, String description, Inputs inputs) {
    this.name = name;
    this.description = description;
    Experiment experiment =
        Experiment.read(TomlFile.read(inputs.model(model())), Catalog.BUILT_IN, Map.of());
    int threads = Runtime.getRuntime().availableProcessors();
    findings = List.copyOf(Results.of(experiment, threads, (done, planned) -> {}));
    for (Finding finding : findings) {
      if (finding.result().failed()) {
        throw new IllegalStateException(
            model() + " at " + finding.point().label() + ": " + finding.result().failure());
      }
    }
    ns2 =
        inputs.references("ns2").stream()
            .filter(row -> row.text("set").equals("paper-" + name))
            .toList();
  }

  String model() {
    return "figures-" + name;
  }

  String description() {
    return description;
  }

  /** Its cell, at some load. */
  Scenario scenario() {
    return findings.get(0).point().scenario();
  }

  /** Each node if their rates differ, or else the cell. */
  List<Integer> subjects() {
    return scenario().hasAlikeNodes()
        ? List.of(ResultRows.CELL)
        : IntStream.range(0, scenario().nodes()).boxed().toList();
  }

  /** A controller's results, or the analysis's, against the rate of node 0. */
  Track track(String controller, int node) {
    Track track = new Track(node);
    findings.stream()
        .filter(finding -> finding.point().controller().equals(controller))
        .forEach(finding -> track.add(x(finding.point().scenario()), finding.result()));
    return track;
  }

  /** The paper's figures of this cell, in its order. */
  List<Figure> figures() {
    Panel panel =
        new Panel(
            (scenario().hasAlikeNodes() ? "rate per node" : "rate of node 0") + " (packets/s)");
    for (Finding finding : findings) {
      String x = x(finding.point().scenario());
      for (int node : subjects()) {
        panel.add(group(node), finding.point().controller(), node, x, finding.result());
      }
    }
    List<Figure> figures = new ArrayList<>();
    figures.add(figure("collisions", Measure.COLLISION_PROBABILITY, panel));
    figures.add(figure("throughput", Measure.THROUGHPUT, panel));
    if (!scenario().hasAlikeNodes()) {
      figures.add(figure("service", Measure.MEAN_SERVICE, panel));
    }
    figures.add(figure("delay", Measure.MEAN_DELAY, panel));
    return figures;
  }

  private Figure figure(String subject, Measure measure, Panel panel) {
    Map<String, List<Dot>> measured = new HashMap<>();
    subjects().forEach(node -> measured.put(group(node), new ArrayList<>()));
    for (Reference row : ns2) {
      if (subjects().contains(row.node())) {
        requireNonNull(measured.get(group(row.node())))
            .add(Dot.of(x(row.scenario()), row.measures().find(measure)));
      }
    }
    String caption = "The " + measure.label() + " of " + description + ".";
    return new Figure(subject + "-" + name, caption, panel.plot(measure, "ns-2", measured));
  }

  private static String group(int node) {
    return node == ResultRows.CELL ? "" : "node " + node;
  }

  private static String x(Scenario scenario) {
    return Numbers.format(scenario.loads().get(0).ratePps());
  }
}
