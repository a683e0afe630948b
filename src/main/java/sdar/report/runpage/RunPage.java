package sdar.report.runpage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sdar.advice.Assessment;
import sdar.measure.Measure;
import sdar.report.Breakdown;
import sdar.report.FlowTable;
import sdar.report.RunTable;
import sdar.report.ScenarioCaptions;
import sdar.report.SenderTable;
import sdar.report.page.HtmlPage;
import sdar.report.page.PageOrigin;
import sdar.report.plot.ReportFigure;
import sdar.report.table.ReadableText;
import sdar.report.table.Table;
import sdar.report.table.TableCell;
import sdar.scenario.CellPart;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.Settings;
import sdar.simulation.FlowOutcome;
import sdar.simulation.SimulationResult;

/** One run as a page that needs no other file: the cell, its plots, its table and its settings. */
public final class RunPage {
  private static final int MOST_NODE_ROWS_IN_SIGHT = 40;
  private static final int MOST_ROWS = 2000;
  private final SimulationResult result;
  private final Scenario scenario;
  private final Breakdown by;
  private final List<CellPart> senders;
  private final HtmlPage page;

  private RunPage(SimulationResult result, Breakdown by, String title) {
    this.by = by;
    this.result = result;
    scenario = result.scenario();
    senders = PlottedParts.senders(scenario);
    page = HtmlPage.withEmbeddedFiles(title);
  }

  /** The rows that the page needs beyond those that every result has. */
  public static List<CellPart> moreRows(Scenario scenario) {
    return scenario.accessPoint().isPresent()
        ? List.of(PlottedParts.allStations(scenario))
        : List.of();
  }

  /**
   * The page's HTML.
   *
   * @param queues what heard the run's first replication
   * @param warnings what may be wrong with the settings, as sentences
   */
  public static String html(
      SimulationResult result,
      Breakdown by,
      QueueHistory queues,
      PageOrigin origin,
      List<String> warnings)
      throws IOException {
    RunPage run = new RunPage(result, by, origin.title());
    Assessment verdicts = Assessment.of(result);
    verdicts
        .sentence()
        .ifPresent(
            sentence -> run.page.banner(sentence, FlowTable.cell(verdicts.verdict()).style()));
    if (!origin.description().isEmpty()) {
      run.page.paragraph(origin.description());
    }
    run.addSummary(warnings);
    run.addDelays();
    run.addQueues(queues);
    run.addAirtime();
    run.addNodes();
    run.addSettings(origin);
    return run.page.html();
  }

  private void addSummary(List<String> warnings) {
    page.section("The cell")
        .list(
            Stream.of(
                    ScenarioCaptions.cell(scenario),
                    ScenarioCaptions.load(scenario),
                    ScenarioCaptions.run(scenario))
                .flatMap(String::lines)
                .toList());
    warnings.forEach(warning -> page.banner(warning, TableCell.CellStyle.MIXED));
    result.notes().forEach(note -> page.banner(note, TableCell.CellStyle.MIXED));
    if (by != Breakdown.NODE) {
      List<FlowOutcome> flows = by.flowsOf(result);
      page.table(
          FlowTable.of(
              by.assess(result), flows.subList(0, Math.min(flows.size(), MOST_ROWS)), by, true));
      noteLeftOut(flows.size());
    }
    page.table(RunTable.cell(result, by)).paragraph("± is the half-width of a 95% interval.");
  }

  private void addDelays() {
    List<ReportFigure> figures =
        new ArrayList<>(RunPlots.delays(result, PlottedParts.forDelays(result), "", ""));
    Map<CellPart, String> categories = new LinkedHashMap<>();
    scenario.cellFlows().byCategory().stream()
        .filter(result.parts()::containsKey)
        .forEach(part -> categories.put(part, part.shortName(scenario)));
    if (categories.size() > 1) {
      figures.addAll(RunPlots.delays(result, categories, "-categories", ", by access category"));
    }
    page.section("Delay")
        .paragraph(
            "From a packet's arrival to its acknowledgement, for the packets delivered in the"
                + " measured time. Saturated flows and unstable queues have no delay, and so no curve."
                + " The far end of a tail rests on a few packets.")
        .figures(figures);
  }

  private void addQueues(QueueHistory history) {
    long endNanos =
        Nanos.ofSeconds(scenario.get(Settings.WARMUP))
            + Nanos.ofSeconds(scenario.get(Settings.SECONDS));
    List<ReportFigure> figures = RunPlots.queues(scenario, senders, history, endNanos);
    String run = scenario.get(Settings.REPLICATIONS) > 1 ? "The first replication" : "The run";
    page.section("Queues over time")
        .paragraph(
            figures.isEmpty()
                ? "No packet was queued, other than those of saturated flows."
                : run
                    + " from its start, with the warm-up. A queue includes the packets being sent,"
                    + " and leaves out those of saturated flows.")
        .figures(figures);
  }

  private void addAirtime() {
    List<ReportFigure> figures = new ArrayList<>();
    for (Measure measure : List.of(Measure.THROUGHPUT_MBPS, Measure.AIRTIME_SHARE)) {
      if (by != Breakdown.NODE) {
        figures.addAll(RunPlots.flowBars(result, measure));
      }
    }
    for (Measure measure : List.of(Measure.THROUGHPUT_MBPS, Measure.AIRTIME_SHARE)) {
      figures.addAll(RunPlots.bars(result, senders, measure));
    }
    page.section("Throughput and airtime")
        .paragraph(
            "In the plots a collision counts as airtime for each of its senders, so the shares may add up to more than the medium's busy share. The tables leave collisions out, and add up.")
        .figures(figures);
  }

  private void addNodes() {
    Table table = new SenderTable(result, true).of(node -> node < MOST_ROWS);
    page.section("What each node sends");
    noteLeftOut(scenario.nodes());
    if (scenario.nodes() > MOST_NODE_ROWS_IN_SIGHT) {
      page.folded("The table", () -> page.table(table));
    } else {
      page.table(table);
    }
  }

  private void noteLeftOut(int rows) {
    if (rows > MOST_ROWS) {
      page.paragraph(
          "The first %s of %s; --format csv has all."
              .formatted(ReadableText.count(MOST_ROWS), ReadableText.count(rows)));
    }
  }

  private void addSettings(PageOrigin origin) {
    List<List<TableCell>> rows = new ArrayList<>();
    for (Setting<?> setting : scenario.settings()) {
      if (scenario.placeOf(setting).isPresent() || setting.equals(Settings.SEED)) {
        rows.add(
            List.of(
                TableCell.words(ReadableText.withUnit(setting.name(), setting.unit())),
                TableCell.words(scenario.text(setting))));
      }
    }
    page.section("Settings")
        .paragraph("From " + origin.program() + ":")
        .code(origin.command())
        .paragraph("A setting that is not listed has its default.")
        .table(Table.ofCells(List.of("setting", "value"), rows));
  }
}
