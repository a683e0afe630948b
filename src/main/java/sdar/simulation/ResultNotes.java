package sdar.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import sdar.measure.Outcome;
import sdar.saturation.Stability;
import sdar.saturation.Stability.Verdict;
import sdar.scenario.NodeNames;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** Tells the user why a measure is missing, or should be doubted. */
final class ResultNotes {
  private final Scenario scenario;
  private final List<String> sentences = new ArrayList<>();

  ResultNotes(Scenario scenario) {
    this.scenario = scenario;
  }

  List<String> sentences() {
    return sentences;
  }

  void onMissingMeasures(List<Outcome> nodes, UnstableQueues instability, BitSet untimed) {
    about(
        instability.nodes()::get,
        "unstable, as "
            + instability.reason()
            + ". There is no delay or queue length there, nor for the cell.");
    about(
        node -> untimed.get(node) && !instability.nodes().get(node),
        "the backlog was too long to keep every packet's arrival time. There is no delay there,"
            + " nor for the cell.");
    about(
        node -> scenario.loads().get(node).isSaturated(),
        "saturated, so there is no delay, queue length or blocking.");
    about(
        node -> nodes.get(node).measured().delivered() == 0,
        "no packet was delivered in the measured time, so some measures are empty.");
  }

  void onIntervals(boolean fromBatches, boolean correlated) {
    if (!fromBatches || scenario.arrivals().isPresent()) {
      return;
    }
    if (scenario.get(Settings.TRAFFIC).equals(Scenario.PERIODIC)
        && !scenario.hasPoissonTraffic()
        && scenario.nodes() > 1) {
      sentences.add(
          "Periodic nodes keep their phases for a whole replication, so the intervals hold for"
              + " these phases only; 5 or more replications cover all phases.");
    } else if (correlated) {
      sentences.add(
          "The backlog drifted during the run, so the intervals are too narrow: the run is too"
              + " short for this load, or the cell collapsed on the way. Give it more seconds.");
    }
  }

  /**
   * A cell can stay calm for a long time under a load that it could not work off once congested.
   */
  void onHiddenOverload() {
    if (scenario.get(Settings.CONTROLLER).equals(Scenario.DCF)
        && Stability.of(scenario).filter(s -> s.verdict() == Verdict.UNSTABLE).isPresent()) {
      sentences.add(
          "The load is above the predicted saturation throughput. The queues held in this run, but"
              + " a longer one may collapse.");
    }
  }

  private void about(IntPredicate concerns, String text) {
    NodeNames.subject(scenario.nodes(), concerns)
        .ifPresent(subject -> sentences.add(subject + ": " + text));
  }
}
