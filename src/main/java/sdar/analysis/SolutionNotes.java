package sdar.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import sdar.measure.Measure;
import sdar.saturation.Saturation;
import sdar.scenario.NodeLoad;
import sdar.scenario.NodeNames;
import sdar.scenario.Numbers;
import sdar.scenario.Scenario;

/** Tells the user why a predicted measure is missing, and whether the cell can collapse. */
final class SolutionNotes {
  private final Scenario scenario;
  private final List<String> sentences = new ArrayList<>();

  private SolutionNotes(Scenario scenario) {
    this.scenario = scenario;
  }

  static List<String> on(Scenario scenario, List<Branch> branches, List<Saturation> saturation) {
    SolutionNotes notes = new SolutionNotes(scenario);
    if (branches.size() > 1) {
      notes.sentences.add(
          "This cell can collapse: the model has two solutions. A cell that starts empty follows"
              + " the light one, until a burst tips it into the congested one, where it may stay.");
    }
    notes.onMissingMeasures(branches.get(branches.size() - 1).nodes());
    if (branches.get(0).cell().unstable() && notes.onlyFewCarryTheLoad(saturation)) {
      notes.sentences.add(
          "A few contenders could carry this load, so a cell that starts empty may run light for"
              + " a long time before it collapses.");
    }
    return notes.sentences;
  }

  private boolean onlyFewCarryTheLoad(List<Saturation> saturation) {
    double loadPps = scenario.loads().stream().mapToDouble(NodeLoad::ratePps).sum();
    int active = (int) scenario.loads().stream().filter(load -> load.ratePps() > 0).count();
    return loadPps > saturation.get(active - 1).cellThroughputPps()
        && saturation.stream().limit(active).anyMatch(few -> loadPps < few.cellThroughputPps());
  }

  private void onMissingMeasures(List<Prediction> nodes) {
    List<NodeLoad> loads = scenario.loads();
    nodes.stream()
        .filter(Prediction::unstable)
        .findFirst()
        .map(node -> node.measures().value(Measure.THROUGHPUT))
        .map(pps -> pps < 1e-6 ? "almost no" : Numbers.format(pps, 5))
        .ifPresent(
            share ->
                about(
                    node -> nodes.get(node).unstable(),
                    "unstable, as a backlogged node sends %s packets/s and more than that arrive."
                            .formatted(share)
                        + " The figures are those of saturation; there is no delay or queue"
                        + " length there, nor for the cell."));
    about(
        node -> loads.get(node).isSaturated(),
        "saturated, so there is no delay, queue length or blocking.");
    about(
        node -> nodes.get(node).measures().find(Measure.MEAN_SERVICE).isEmpty(),
        "no packet is ever delivered, so some measures are empty.");
  }

  private void about(IntPredicate concerns, String text) {
    NodeNames.subject(scenario.nodes(), concerns)
        .ifPresent(subject -> sentences.add(subject + ": " + text));
  }
}
