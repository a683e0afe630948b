package sdar.experiment.folder;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sdar.experiment.BranchResult;
import sdar.experiment.FlowResult;
import sdar.experiment.RowResult;
import sdar.experiment.RunResult;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;
import sdar.scenario.Settings;
import sdar.simulation.sampling.RowKey;

/**
 * A result as a line of JSON in format 3, which adds the flows to format 2 and packs the measures.
 * Everything has a name, so a measure can be added without moving the others.
 */
final class ResultCodec {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  /** Those of the packed measures; none in format 2. */
  private final List<String> columns;

  private ResultCodec(@Nullable JsonValue columns) {
    this.columns = columns == null ? List.of() : List.of(columns.text().split(" ", -1));
  }

  static String encode(RunResult result) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("failure", result.failure());
    fields.put("chosen", result.chosen());
    fields.put("collapse_s", result.collapseSeconds());
    fields.put("notes", result.notes());
    fields.put("columns", PackedMeasures.COLUMNS);
    fields.put("branches", result.branches().stream().map(ResultCodec::fields).toList());
    return JsonValue.format(fields);
  }

  static RunResult decode(String json) throws IOException {
    JsonValue result = JsonValue.parse(json);
    ResultCodec codec = new ResultCodec(result.fields().get("columns"));
    Map<String, String> chosen = new HashMap<>();
    result.field("chosen").fields().forEach((name, value) -> chosen.put(name, value.text()));
    return new RunResult(
        result.field("branches").items().stream().map(codec::branch).toList(),
        chosen,
        Double.parseDouble(result.field("collapse_s").text()),
        result.field("notes").texts(),
        result.field("failure").text());
  }

  /** Reads {@code [value, half-width, degrees of freedom]}. */
  static Estimate estimate(JsonValue triple) {
    List<String> texts = triple.texts();
    return new Estimate(
        NumberInput.parseDouble(texts.get(0), true),
        NumberInput.parseDouble(texts.get(1), true),
        Integer.parseInt(texts.get(2)));
  }

  private static Map<String, Object> fields(BranchResult branch) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("branch", branch.branch());
    fields.put("rows", branch.rows().stream().map(ResultCodec::fields).toList());
    fields.put("flows", branch.flows().stream().map(ResultCodec::fields).toList());
    return fields;
  }

  private static Map<String, Object> fields(FlowResult flow) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("flow", flow.flow());
    fields.put("direction", flow.direction().label());
    fields.put("category", flow.category().label());
    fields.put("stations", flow.stations());
    fields.put("unstable", flow.unstable());
    fields.put("verdict", flow.verdict());
    fields.put("counts", new TreeMap<>(RowResult.byColumn(flow.counts())));
    fields.put("measures", PackedMeasures.pack(flow.measures()));
    return fields;
  }

  private static Map<String, Object> fields(RowResult row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("node", row.key().nodeLabel());
    fields.put("category", row.key().categoryLabel());
    fields.put("unstable", row.unstable());
    fields.put("counts", row.counts());
    fields.put("measures", PackedMeasures.pack(row.measures()));
    return fields;
  }

  private BranchResult branch(JsonValue branch) {
    JsonValue flows = branch.fields().get("flows");
    return new BranchResult(
        branch.field("branch").text(),
        branch.field("rows").items().stream().map(this::row).toList(),
        flows == null ? List.of() : flows.items().stream().map(this::flow).toList());
  }

  private static RowKey key(String node, String category) {
    RowKey whole;
    if (node.equals(RowKey.CELL.nodeLabel())) {
      whole = RowKey.CELL;
    } else {
      whole =
          NUMBER.matcher(node).matches()
              ? RowKey.ofNode(Integer.parseInt(node))
              : RowKey.ofGroup(node);
    }
    return category.equals(whole.categoryLabel())
        ? whole
        : whole.in(Settings.CATEGORY.syntax().read(category));
  }

  private RowResult row(JsonValue row) {
    return new RowResult(
        key(row.field("node").text(), row.field("category").text()),
        measures(row),
        counts(row),
        Boolean.parseBoolean(row.field("unstable").text()));
  }

  private FlowResult flow(JsonValue row) {
    return new FlowResult(
        row.field("flow").text(),
        Settings.DIRECTION.syntax().read(row.field("direction").text()),
        Settings.CATEGORY.syntax().read(row.field("category").text()),
        Integer.parseInt(row.field("stations").text()),
        measures(row),
        RowResult.fromColumns(counts(row)),
        Boolean.parseBoolean(row.field("unstable").text()),
        Optional.ofNullable(row.fields().get("verdict")).map(JsonValue::text).orElse(""));
  }

  private Measures measures(JsonValue row) {
    if (!columns.isEmpty()) {
      return PackedMeasures.unpack(row.field("measures").text(), columns);
    }
    Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      JsonValue triple = row.field("measures").fields().get(measure.column());
      if (triple != null) {
        estimates.put(measure, estimate(triple));
      }
    }
    return new Measures(estimates);
  }

  private static Map<String, Long> counts(JsonValue row) {
    Map<String, Long> counts = new HashMap<>();
    row.field("counts").fields().forEach((name, n) -> counts.put(name, Long.parseLong(n.text())));
    return counts;
  }
}
