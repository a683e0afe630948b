package sdar.validate;

import java.util.List;
import sdar.experiment.page.CurveSet;
import sdar.measure.Measure;
import sdar.report.Captions;
import sdar.report.Legible;
import sdar.report.page.Page;
import sdar.report.page.TableCell;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** The report of a validation. */
final class ValidationPage {
  private final ValidationResults findings;
  private final Page page = new Page("sdar against ns-2, ns-3 and the paper");

  private ValidationPage(ValidationResults findings) {
    this.findings = findings;
  }

  static Page of(ValidationResults findings, String program) {
    ValidationPage report = new ValidationPage(findings);
    report.addSummary(program);
    report.addFigures();
    report.addClaims();
    report.addCollapse();
    report.addReferences();
    return report.page;
  }

  private void addSummary(String program) {
    if (findings.agrees()) {
      page.banner(program + " agrees with every reference.", TableCell.Style.GOOD);
    } else {
      page.banner(
          program + " disagrees with a reference; see the rows marked so.", TableCell.Style.BAD);
    }
    page.table(
        List.of("comparison", "cases"),
        findings.scores().stream()
            .map(
                s ->
                    List.of(
                        TableCell.words(s.title()), TableCell.verdict(s.toString(), s.agrees())))
            .toList());
    page.paragraph(
        "The paper is Panda and Kumar's “State Dependent Attempt Rate Modeling of Single Cell IEEE"
            + " 802.11 WLANs with Homogeneous Nodes and Poisson Packet Arrivals”. The command 'sdar"
            + " validate --out DIR' makes this page, and puts what it ran in DIR/"
            + Validation.INPUTS
            + ".");
  }

  private void addFigures() {
    page.section("The paper's figures")
        .paragraph(
            "802.11b at 11 Mb/s, 1000-byte packets, Poisson arrivals, basic access and the rules of"
                + " ns-2. The analysis is the reduced chain, which for unequal rates goes beyond the"
                + " paper. A bar shows where a 95% interval is wider than its marker. An unstable"
                + " queue has no delay.");
    for (PaperExperiment study : findings.studies()) {
      page.heading(study.description() + " (models/" + study.model() + ".toml)");
      page.figures(study.figures());
    }
  }

  private void addClaims() {
    page.section("The paper's claims")
        .paragraph(
            "Each is tried on the runs behind the figures. A gap is put down to chance if it is at"
                + " most twice the combined 95% half-width. A claim that holds only in part is a"
                + " finding about the model, and no failure of the program.");
    for (PaperClaim claim : findings.claims()) {
      TableCell.Style style =
          switch (claim.verdict()) {
            case HOLDS, WHERE_MEASURABLE -> TableCell.Style.GOOD;
            case IN_PART -> TableCell.Style.MIXED;
            case FAILS -> TableCell.Style.BAD;
          };
      page.banner(claim.statement() + " This " + claim.verdict().words + ".", style);
      page.list(claim.evidence());
    }
  }

  private void addCollapse() {
    CollapseRuns collapse = findings.collapse();
    Scenario scenario = collapse.solution().scenario();
    page.section("A cell that collapses")
        .paragraph(
            ("%s; %s (models/collapse.toml). The analysis has a light solution, with a mean delay"
                    + " of %s ms, and a congested one, with %s ms. Each run starts empty. It counts"
                    + " as congested while its delay is over half the latter. The analysis is that"
                    + " of SDAR; full DCF has another capacity, so it need not collapse"
                    + " at the same load.")
                .formatted(
                    Captions.cell(scenario),
                    Captions.load(scenario),
                    Legible.value(Measure.MEAN_DELAY, collapse.lightDelay()),
                    Legible.value(Measure.MEAN_DELAY, collapse.congestedDelay())))
        .figures(CollapseRuns.CONTROLLERS.stream().map(collapse::figure).toList());
    String never = "not in " + scenario.text(Settings.SECONDS);
    page.table(
        List.of("controller", "seed", "first congested by (s)", "share of the time congested"),
        collapse.runs().stream()
            .map(
                run ->
                    List.of(
                        TableCell.words(CurveSet.label(run.controller())),
                        TableCell.number(Integer.toString(run.seed())),
                        TableCell.number(collapse.collapseSeconds(run).orElse(never)),
                        TableCell.number(Math.round(100 * collapse.congestedShare(run)) + "%")))
            .toList());
  }

  private void addReferences() {
    page.section("The references")
        .paragraph(
            "Each measure has three columns: the reference's value, ours, and how far ours is above"
                + " it. ± is a 95% half-width.");
    findings.comparisons().forEach(comparison -> ComparisonTable.addTo(page, comparison));
    page.heading(ValidationResults.REPLAYS)
        .paragraph(
            "Given ns-3's arrivals and backoff draws, every attempt, delivery, failure, discard and"
                + " blocked arrival must come at the same nanosecond.")
        .table(
            List.of("verdict", "case", "cell", "events", "first difference"),
            findings.replays().stream().map(ValidationPage::row).toList());
  }

  private static List<TableCell> row(ReplayComparison replay) {
    return List.of(
        TableCell.verdict(replay.agrees() ? "agrees" : "differs", replay.agrees()),
        TableCell.words(replay.name()),
        TableCell.words(Captions.cell(replay.scenario())),
        TableCell.number(Legible.count(replay.events())),
        TableCell.words(replay.agrees() ? "none" : replay.difference()));
  }
}
