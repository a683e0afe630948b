package sdar.validate;

import static sdar.experiment.Experiment.ANALYSIS;
import static sdar.measure.Measure.THROUGHPUT;
import static sdar.report.ResultRows.CELL;
import static sdar.scenario.Scenario.DCF;
import static sdar.scenario.Scenario.SDAR;

import java.util.Comparator;
import java.util.List;
import sdar.experiment.page.Panel;
import sdar.experiment.page.Track;
import sdar.measure.Estimate;
import sdar.report.Legible;
import sdar.report.plot.Dot;

/** What the paper says of the throughput of 10 nodes. */
final class ThroughputClaims {
  private static final double PAPERS_THRESHOLD_PPS = 62.5;
  private static final double NEAR = 0.02;
  private static final List<String> SOURCES = List.of(DCF, SDAR, ANALYSIS);

  private final Study infinite;
  private final Study finite;

  ThroughputClaims(Study infinite, Study finite) {
    this.infinite = infinite;
    this.finite = finite;
  }

  Claim threshold() {
    Claim.Trial trial = new Claim.Trial("10 nodes saturate near 62.5 packets/s each.");
    trial.say("Near is taken as within 2%. The throughput of overloaded infinite queues:");
    for (String source : SOURCES) {
      double gap = Gaps.relative(saturation(source).value(), PAPERS_THRESHOLD_PPS);
      trial.count(Math.abs(gap) <= NEAR);
      trial.say(
          "%s: %s packets/s (%s)."
              .formatted(Panel.label(source), pps(saturation(source)), Gaps.percent(gap)));
    }
    return trial.claim();
  }

  Claim throughputEqualsLoad() {
    Claim.Trial trial = new Claim.Trial("Below the threshold, the throughput equals the load.");
    for (String source : List.of(DCF, SDAR)) {
      Track track = infinite.track(source, CELL);
      List<String> below =
          track.xs().stream().filter(x -> Dot.number(x) < PAPERS_THRESHOLD_PPS).toList();
      int equal = 0;
      double widest = 0;
      for (String x : below) {
        boolean holds = Gaps.compare(throughput(track, x), Estimate.of(Dot.number(x))) == 0;
        trial.count(holds);
        equal += holds ? 1 : 0;
        double gap = Gaps.relative(throughput(track, x).value(), Dot.number(x));
        widest = Math.abs(gap) > Math.abs(widest) ? gap : widest;
      }
      trial.say(
          "%s: equal, but for chance, at %s of %s loads; the widest gap is %s."
              .formatted(Panel.label(source), equal, below.size(), Gaps.percent(widest)));
    }
    return trial.claim();
  }

  Claim peakAboveSaturation() {
    Claim.Trial trial =
        new Claim.Trial("With 5 places, the throughput peaks above the saturation throughput.");
    for (String source : SOURCES) {
      Track track = finite.track(source, CELL);
      String load =
          track.xs().stream()
              .max(Comparator.comparing(x -> throughput(track, x).value()))
              .orElseThrow();
      Estimate peak = throughput(track, load);
      trial.count(Gaps.compare(peak, saturation(source)) > 0);
      trial.say(
          "%s: %s packets/s at a load of %s, against %s (%s)."
              .formatted(
                  Panel.label(source),
                  pps(peak),
                  load,
                  pps(saturation(source)),
                  Gaps.percent(Gaps.relative(peak.value(), saturation(source).value()))));
    }
    return trial.claim();
  }

  private Estimate saturation(String source) {
    Track track = infinite.track(source, CELL);
    return throughput(track, track.xs().get(track.xs().size() - 1));
  }

  private static Estimate throughput(Track track, String x) {
    return track.at(x, THROUGHPUT).orElseThrow();
  }

  private static String pps(Estimate throughput) {
    return Legible.number(throughput.value());
  }
}
