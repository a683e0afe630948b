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
record ValidationResults(
    List<PaperExperiment> studies,
    List<PaperClaim> claims,
    List<ReferenceComparison> comparisons,
    List<ReplayComparison> replays,
    CollapseRuns collapse) {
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
  static ValidationResults of(ValidationInputs inputs, Consumer<String> stage) {
    stage.accept("Running the experiments of the paper's figures");
    PaperExperiment infinite = new PaperExperiment("inf", "10 nodes with infinite buffers", inputs);
    PaperExperiment finite = new PaperExperiment("k5", "10 nodes with 5 places", inputs);
    PaperExperiment two = new PaperExperiment("two", "2 nodes with rates as 1:2", inputs);
    PaperExperiment three = new PaperExperiment("three", "3 nodes with rates as 1:2:3", inputs);
    stage.accept("Running the cells of the reference tables");
    List<ReferenceComparison> comparisons = comparisons(inputs);
    List<ReplayComparison> replays =
        ValidationInputs.REPLAYS.stream().map(name -> ReplayComparison.of(name, inputs)).toList();
    stage.accept("Watching a cell collapse");
    return new ValidationResults(
        List.of(infinite, finite, two, three),
        claims(infinite, finite, List.of(two, three)),
        comparisons,
        replays,
        CollapseRuns.of(Model.read(inputs.model("collapse"))));
  }

  List<Score> scores() {
    List<Score> scores = new ArrayList<>();
    comparisons.forEach(c -> scores.add(new Score(c.title(), c.agreeing(), c.lines().size())));
    scores.add(
        new Score(
            REPLAYS, replays.stream().filter(ReplayComparison::agrees).count(), replays.size()));
    return scores;
  }

  /** Whether we agree with every reference. The paper's claims have no say in this. */
  boolean agrees() {
    return scores().stream().allMatch(Score::agrees);
  }

  private static List<ReferenceComparison> comparisons(ValidationInputs inputs) {
    List<ReferenceRow> chains = inputs.references("analytic");
    List<ReferenceRow> exact =
        chains.stream().filter(r -> r.text("method").equals("exact")).toList();
    return List.of(
        ReferenceComparison.of(
            "Full DCF against ns-2", AgreementRule.PEER, inputs.references("ns2")),
        ReferenceComparison.of(
            "Full DCF against ns-3", AgreementRule.PEER, inputs.references("ns3")),
        ReferenceComparison.of(
            "Simulated SDAR against the exact chain", AgreementRule.EXACT_CHAIN, exact),
        ReferenceComparison.of("The chains against a dense solver", AgreementRule.SOLVER, chains),
        ReferenceComparison.of(
            "Saturation against a dense solver",
            AgreementRule.SOLVER,
            inputs.references("saturation")));
  }

  private static List<PaperClaim> claims(
      PaperExperiment infinite, PaperExperiment finite, List<PaperExperiment> unequal) {
    ThroughputClaims throughput = new ThroughputClaims(infinite, finite);
    List<PaperExperiment> all =
        Stream.concat(Stream.of(infinite, finite), unequal.stream()).toList();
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
