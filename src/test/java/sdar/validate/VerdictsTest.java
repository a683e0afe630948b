package sdar.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.cli.Sdar;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.validate.PaperClaim.Verdict;

/** The validation can fail, and the claims can be refuted. */
class VerdictsTest {
  private static final ValidationInputs CHECKOUT = new ValidationInputs(Path.of(""));

  @TempDir Path folder;

  /** Half-widths of 3 and 4 combine to 5. */
  @ParameterizedTest
  @CsvSource({"THROUGHPUT, 10.2", "MEAN_DELAY, 11", "COLLISION_PROBABILITY, 12"})
  void theRuleForPeersIsAsStated(Measure measure, double allowed) {
    assertThat(
            AgreementRule.PEER.allowedGap(
                measure, new Estimate(100, 3, 0), new Estimate(90, 4, 19)))
        .isCloseTo(allowed, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "PEER, ns2, 4, rules, ns3",
    "PEER, ns2, 4, mean_delay_s, ''",
    "PEER, ns2, 18, mean_delay_s, 1",
    "SOLVER, analytic, 2, mean_delay_s, 0.00378812",
    "SOLVER, analytic, 2, branch, congested",
    "SOLVER, analytic, 2, traffic, periodic",
    "SOLVER, saturation, 1, attempts, 1",
    "EXACT_CHAIN, analytic, 31, buffer, 4",
  })
  void aWrongRowDisagrees(AgreementRule rule, String table, int index, String column, String text) {
    ReferenceRow right = CHECKOUT.references(table).get(index);
    Map<String, String> wrong = new HashMap<>(right.columns());
    wrong.put(column, text);
    ReferenceComparison comparison =
        ReferenceComparison.of("", rule, List.of(right, new ReferenceRow(wrong)));
    assertThat(comparison.lines().stream().map(comparison::agrees)).containsExactly(true, false);
  }

  @Test
  void aCellWithOtherPacketsHasAnotherThreshold() throws IOException {
    PaperExperiment other = study("inf", "buffer = 'inf'\npayload = 1500", "rate = [20, 55, 80]");
    ThroughputClaims claims = new ThroughputClaims(other, other);
    assertThat(claims.threshold().verdict()).isEqualTo(Verdict.FAILS);
    assertThat(claims.throughputEqualsLoad().verdict()).isEqualTo(Verdict.IN_PART);
    assertThat(claims.peakAboveSaturation().verdict()).isEqualTo(Verdict.FAILS);
  }

  @Test
  void aClaimTurnedAroundDoesNotHold() throws IOException {
    List<PaperExperiment> two = List.of(study("two", "rate = [1, 2]", "rate_factor = [150, 200]"));
    Measure service = Measure.MEAN_SERVICE;
    assertThat(PairedClaims.lighterNode(two, service, 1).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(PairedClaims.lighterNode(two, service, -1).verdict()).isEqualTo(Verdict.FAILS);
  }

  /** The standard lets a packet skip the backoff on an idle medium, which SDAR never does. */
  @Test
  void aMatchSaysAtWhichLoadsItFails() throws IOException {
    List<PaperExperiment> light = List.of(study("k5", "", "rate = [5, 10, 15]"));
    PaperClaim claim = PairedClaims.match("", "sdar", "dcf", light, List.of(Measure.MEAN_DELAY));
    assertThat(claim.verdict()).isEqualTo(Verdict.FAILS);
    assertThat(String.join(" ", claim.evidence()))
        .contains("0 of 3 points", "widest mismatch", "at 5 to 15");
  }

  @Test
  void anotherReportIsNotReplaced() throws IOException {
    Path report = Files.writeString(folder.resolve("report.html"), "mine");
    Sdar sdar = Sdar.run("validate --out", folder);
    assertThat(sdar.exitCode()).isEqualTo(2);
    assertThat(sdar.err()).contains("report.html", "another folder");
    assertThat(report).hasContent("mine");
    assertThat(Sdar.run("validate").err()).contains("--out is missing");
  }

  private PaperExperiment study(String name, String settings, String axis) throws IOException {
    ValidationInputs inputs = ValidationInputs.unpack(folder);
    Files.writeString(
        inputs.model("figures-" + name),
        "seconds = 200\nmethod = 'reduced'\n%s\n[sweep]\ncontroller = ['dcf', 'sdar', 'analysis']\n%s\n"
            .formatted(settings, axis));
    return new PaperExperiment(name, "a cell", inputs);
  }
}
