package sdar.scenario.warning;

import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import sdar.scenario.CellFeature;
import sdar.scenario.Flow;
import sdar.scenario.MacParameters;
import sdar.scenario.Nanos;
import sdar.scenario.NodeTable;
import sdar.scenario.QueueProfile;
import sdar.scenario.Release;
import sdar.scenario.RuleSet;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** The corrected rules that move a trajectory, and so what an older release stored of it. */
public enum Correction {
  SATURATED_AGE(Release.V1_2, "a saturated flow's packets now age from their first attempt"),
  ONE_RTS_IN_A_TXOP(Release.V1_2, "a receiver now gets one RTS in a TXOP"),
  REQUEST_CONTENDS(Release.V1_2, "a block ack request now contends where the TXOP limit is 0"),
  RTS_UNDER_NAV(Release.V1_2, "an RTS under its receiver's NAV now goes unanswered"),
  LAPSED_REQUEST(
      Release.V1_2, "a block ack request whose data has expired no longer repeats an attempt"),
  CAPTURED_CELL(Release.V1_2, "a capture is now replayed in its own cell, and over its own span");

  /** No exchange under block ack lasts as long, and only within one can a request lapse. */
  private static final long LONGEST_EXCHANGE_NANOS = Nanos.ofSeconds(0.05);

  private final Release release;
  private final String words;

  Correction(Release release, String words) {
    this.release = release;
    this.words = words;
  }

  /**
   * What has changed for a cell since a release simulated it, as a clause; empty if nothing has.
   *
   * @param mayExpire false if the old run is known to have had no expired packet
   */
  public static Optional<String> since(Release old, Scenario scenario, boolean mayExpire) {
    return Stream.of(values())
        .filter(
            correction ->
                correction.release.compareTo(old) > 0 && correction.mayMove(scenario, mayExpire))
        .map(correction -> correction.words)
        .reduce((one, other) -> one + ", and " + other);
  }

  private boolean mayMove(Scenario scenario, boolean mayExpire) {
    MacParameters mac = scenario.mac();
    boolean standard = mac.edca() && scenario.get(Settings.RULES) == RuleSet.STANDARD;
    boolean sendsRts = standard && mac.rtsThresholdBytes() != Integer.MAX_VALUE;
    return switch (this) {
      case ONE_RTS_IN_A_TXOP -> sendsRts && txopLimits(scenario).anyMatch(limit -> limit > 0);
      case REQUEST_CONTENDS ->
          standard
              && mac.hasBlockAck()
              && mayExpire
              && txopLimits(scenario).anyMatch(limit -> limit == 0)
              && (scenario.arrivals().isPresent() || scenario.flows().anyMatch(Flow::isOpenLoop));
      case RTS_UNDER_NAV ->
          sendsRts
              && scenario.accessPoint().isPresent()
              && (scenario.features().contains(CellFeature.FRAME_ERRORS)
                  || txopLimits(scenario).anyMatch(limit -> limit > 0));
      case LAPSED_REQUEST ->
          scenario.get(Settings.RULES) == RuleSet.NS3
              && mac.hasBlockAck()
              && mayExpire
              && scenario.accessPoint().isPresent()
              && scenario.profiles().stream()
                  .anyMatch(node -> node.lifetimeNanos() < LONGEST_EXCHANGE_NANOS);
      case CAPTURED_CELL -> scenario.arrivals().flatMap(NodeTable::capture).isPresent();
      case SATURATED_AGE ->
          mayExpire
              && scenario.profiles().stream()
                  .anyMatch(
                      node ->
                          node.lifetimeNanos() != Nanos.NEVER
                              && node.flows().stream().anyMatch(Flow::isSaturated));
    };
  }

  /** Those of the categories in use. */
  private static LongStream txopLimits(Scenario scenario) {
    return scenario.profiles().stream()
        .flatMap(node -> scenario.categories().stream().map(node::queue))
        .mapToLong(QueueProfile::txopNanos);
  }
}
