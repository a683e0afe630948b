package sdar.report.runpage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sdar.measure.Measure;
import sdar.measure.Outcome;
import sdar.report.ReadableText;
import sdar.report.ScenarioCaptions;
import sdar.report.page.HtmlPage;
import sdar.report.page.PageOrigin;
import sdar.report.page.TableCell;
import sdar.report.plot.ReportFigure;
import sdar.scenario.AccessCategory;
import sdar.scenario.CellFeature;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.Settings;
import sdar.simulation.SimulationResult;
import sdar.simulation.sampling.QueueSet;
import sdar.simulation.sampling.RowKey;

/** One run as a page that needs no other file: the cell, its plots, its table and its settings. */
public final class RunPage {
  private static final int MOST_NODE_ROWS_IN_SIGHT = 40;
  private static final int MOST_NODE_ROWS = 2000;
  private static final List<Measure> COLUMNS =
      List.of(
          Measure.THROUGHPUT,
          Measure.THROUGHPUT_MBPS,
          Measure.AIRTIME_SHARE,
          Measure.MEAN_DELAY,
          Measure.P50_DELAY,
          Measure.P99_DELAY,
          Measure.MEAN_QUEUE,
          Measure.LOSS_PROBABILITY,
          Measure.COLLISION_PROBABILITY,
          Measure.FAILURE_PROBABILITY,
          Measure.PACKETS_PER_AGGREGATE);

  private final SimulationResult result;
  private final Scenario scenario;
  private final List<PlottedPart> parts;
  private final HtmlPage page;

  private RunPage(SimulationResult result, String title) {
    this.result = result;
    scenario = result.scenario();
    parts = PlottedPart.byNodes(result);
    page = HtmlPage.withEmbeddedFiles(title);
  }

  /** The rows that the page needs beyond those that every result has. */
  public static List<QueueSet> moreRows(Scenario scenario) {
    return scenario.accessPoint().isPresent() && scenario.stations() > 0
        ? List.of(QueueSet.of(IntStream.range(0, scenario.stations()).boxed().toList()))
        : List.of();
  }

  /**
   * The page's HTML.
   *
   * @param queues what heard the run's first replication
   * @param warnings what may be wrong with the settings, as sentences
   */
  public static String html(
      SimulationResult result, QueueHistory queues, PageOrigin origin, List<String> warnings)
      throws IOException {
    RunPage run = new RunPage(result, origin.title());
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
    addTable(result.rows().keySet().stream().filter(key -> !key.isNode()).toList());
    double megabits =
        scenario.nodes() * result.cell().measures().valueOr(Measure.THROUGHPUT_MBPS, 0);
    page.paragraph(
        "The cell carries "
            + ReadableText.number(megabits)
            + " Mb/s of payload. ± is a 95% half-width. In a row of several nodes, throughput and queue length are means per"
            + " node. The airtime share of all nodes is the share of the time that the medium is busy.");
    result.notes().forEach(note -> page.banner(note, TableCell.CellStyle.MIXED));
  }

  private void addDelays() {
    List<PlottedPart> categories = PlottedPart.byCategory(result);
    List<ReportFigure> figures =
        new ArrayList<>(RunPlots.delays(PlottedPart.withExtremes(result), "", ""));
    if (categories.size() > 1) {
      figures.addAll(RunPlots.delays(categories, "-categories", ", by access category"));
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
    List<ReportFigure> figures = RunPlots.queues(parts, history, endNanos);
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
    page.section("Airtime")
        .paragraph(
            "A node's airtime is that of its exchanges, failed ones too. A collision counts for each"
                + " of its senders, so the shares may add up to more than the medium's busy share.")
        .figures(
            Stream.of(Measure.AIRTIME_SHARE, Measure.THROUGHPUT_MBPS)
                .map(measure -> RunPlots.bars(result, parts, measure))
                .toList());
  }

  private void addNodes() {
    List<RowKey> keys = result.rows().keySet().stream().filter(RowKey::isNode).toList();
    page.section("Each node");
    if (keys.size() > MOST_NODE_ROWS) {
      page.paragraph(
          "The first %s of %s rows; --format csv has all."
              .formatted(ReadableText.count(MOST_NODE_ROWS), ReadableText.count(keys.size())));
    }
    if (scenario.nodes() > MOST_NODE_ROWS_IN_SIGHT) {
      page.folded(
          "The table", () -> addTable(keys.subList(0, Math.min(keys.size(), MOST_NODE_ROWS))));
    } else {
      addTable(keys);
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
        .table(List.of("setting", "value"), rows);
  }

  /** Leaves out the row of a lone category, which would repeat that of all categories. */
  private void addTable(List<RowKey> keys) {
    boolean hasCategories = scenario.categories().size() > 1;
    List<Measure> measures = COLUMNS.stream().filter(this::isOfInterest).toList();
    List<String> headings = new ArrayList<>(List.of("node"));
    if (hasCategories) {
      headings.add("category");
    }
    measures.forEach(measure -> headings.add(ReadableText.heading(measure)));
    List<List<TableCell>> rows = new ArrayList<>();
    for (RowKey key : keys) {
      List<RowKey> ofCategories =
          Arrays.stream(AccessCategory.values())
              .map(key::in)
              .filter(result.rows()::containsKey)
              .toList();
      boolean isLone = ofCategories.size() == 1;
      if (key.category() == null || !isLone) {
        List<TableCell> cells = new ArrayList<>(List.of(TableCell.words(name(key))));
        if (hasCategories) {
          cells.add(TableCell.words((isLone ? ofCategories.get(0) : key).categoryLabel()));
        }
        measures.forEach(measure -> cells.add(cell(measure, key)));
        rows.add(cells);
      }
    }
    page.table(headings, rows);
  }

  private boolean isOfInterest(Measure measure) {
    return switch (measure) {
      case PACKETS_PER_AGGREGATE -> scenario.mac().hasBlockAck();
      case FAILURE_PROBABILITY -> scenario.features().contains(CellFeature.FRAME_ERRORS);
      default -> true;
    };
  }

  private String name(RowKey key) {
    if (key.isNode()) {
      return PlottedPart.name(scenario, key.node());
    }
    return key.group().isEmpty() ? "all nodes" : key.group();
  }

  private TableCell cell(Measure measure, RowKey key) {
    Outcome outcome = Objects.requireNonNull(result.rows().get(key));
    boolean hasNone = outcome.measures().find(measure).isEmpty();
    return TableCell.number(
        hasNone && outcome.unstable() && measure == Measure.MEAN_DELAY
            ? "unstable"
            : ReadableText.estimate(measure, outcome.measures()));
  }
}
