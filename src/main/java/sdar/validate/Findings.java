package sdar.validate;

import static sdar.experiment.Experiment.ANALYSIS;
import static sdar.measure.Measure.COLLISION_PROBABILITY;
import static sdar.measure.Measure.MEAN_DELAY;
import static sdar.measure.Measure.MEAN_SERVICE;
import static sdar.measure.Measure.THROUGHPUT;
import static sdar.scenario.Scenario.DCF;
import static sdar.scenario.Scenario.SDAR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sdar.config.Model;
import sdar.measure.Measure;

/** All that a validation finds. */
record Findings(
    List<Study> studies,
    List<Claim> claims,
    List<Comparison> comparisons,
    List<Replay> replays,
    Collapse collapse) {
  /**
   * How one body of reference data came out.
   *
   * @param cases its rows, or its recorded runs
   */
  record Score(String title, long agreeing, long cases) {
    boolean agrees() {
      return agreeing == cases;
    }

    @Override
    public String toString() {
      return agreeing + " of " + cases + " agree";
    }
  }

  static final String REPLAYS = "Full DCF against recorded ns-3 runs";

  /** Does all the runs, and says what it is at. */
  static Findings of(Inputs inputs, Consumer<String> stage) {
    stage.accept("Running the experiments of the paper's figures");
    Study infinite = new Study("inf", "10 nodes with infinite buffers", inputs);
    Study finite = new Study("k5", "10 nodes with 5 places", inputs);
    Study two = new Study("two", "2 nodes with rates as 1:2", inputs);
    Study three = new Study("three", "3 nodes with rates as 1:2:3", inputs);
    stage.accept("Running the cells of the reference tables");
    List<Comparison> comparisons = comparisons(inputs);
    List<Replay> replays = Inputs.REPLAYS.stream().map(name -> Replay.of(name, inputs)).toList();
    stage.accept("Watching a cell collapse");
    return new Findings(
        List.of(infinite, finite, two, three),
        claims(infinite, finite, List.of(two, three)),
        comparisons,
        replays,
        Collapse.of(Model.read(inputs.model("collapse"))));
  }

  List<Score> scores() {
    List<Score> scores = new ArrayList<>();
    comparisons.forEach(c -> scores.add(new Score(c.title(), c.agreeing(), c.lines().size())));
    scores.add(new Score(REPLAYS, replays.stream().filter(Replay::agrees).count(), replays.size()));
    return scores;
  }

  /** Whether we agree with every reference. The paper's claims have no say in this. */
  boolean agrees() {
    return scores().stream().allMatch(Score::agrees);
  }

  private static List<Comparison> comparisons(Inputs inputs) {
    List<Reference> chains = inputs.references("analytic");
    List<Reference> exact = chains.stream().filter(r -> r.text("method").equals("exact")).toList();
    return List.of(
        Comparison.of("Full DCF against ns-2", Rule.PEER, inputs.references("ns2")),
        Comparison.of("Full DCF against ns-3", Rule.PEER, inputs.references("ns3")),
        Comparison.of("Simulated SDAR against the exact chain", Rule.EXACT_CHAIN, exact),
        Comparison.of("The chains against a dense solver", Rule.SOLVER, chains),
        Comparison.of(
            "Saturation against a dense solver", Rule.SOLVER, inputs.references("saturation")));
  }

  private static List<Claim> claims(Study infinite, Study finite, List<Study> unequal) {
    ThroughputClaims throughput = new ThroughputClaims(infinite, finite);
    List<Study> all = Stream.concat(Stream.of(infinite, finite), unequal.stream()).toList();
    List<Measure> measures = List.of(THROUGHPUT, COLLISION_PROBABILITY, MEAN_SERVICE, MEAN_DELAY);
    return List.of(
        throughput.threshold(),
        throughput.throughputEqualsLoad(),
        throughput.peakAboveSaturation(),
        PairedClaims.lighterNode(unequal, COLLISION_PROBABILITY, 1),
        PairedClaims.lighterNode(unequal, MEAN_SERVICE, 1),
        PairedClaims.lighterNode(unequal, MEAN_DELAY, -1),
        PairedClaims.match("SDAR matches full DCF.", SDAR, DCF, all, measures),
        PairedClaims.match(
            "With 5 places, the analysis matches simulated SDAR.",
            ANALYSIS,
            SDAR,
            List.of(finite),
            measures));
  }
}
