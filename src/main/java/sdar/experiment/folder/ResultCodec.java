package sdar.experiment.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sdar.experiment.BranchResult;
import sdar.experiment.RowResult;
import sdar.experiment.RunResult;
import sdar.measure.Counts;
import sdar.measure.Estimate;
import sdar.measure.Measure;
import sdar.measure.Measures;

/** A result as one line of JSON, with every bit of its numbers. */
final class ResultCodec {
  private static final JsonFactory JSON = new JsonFactory();

  /** The order of a reading's estimates in format 1, whatever becomes of {@link Measure}. */
  private static final List<Measure> MEASURES =
      List.of(
          Measure.COLLISION_PROBABILITY,
          Measure.THROUGHPUT,
          Measure.MEAN_DELAY,
          Measure.P95_DELAY,
          Measure.P99_DELAY,
          Measure.MEAN_SERVICE,
          Measure.MEAN_QUEUE,
          Measure.BLOCKING_PROBABILITY,
          Measure.DISCARD_PROBABILITY,
          Measure.ATTEMPT_PROBABILITY);

  private ResultCodec() {}

  static String encode(RunResult result) throws IOException {
    List<?> chosen =
        result.chosen().entrySet().stream().map(e -> List.of(e.getKey(), e.getValue())).toList();
    List<?> answers = result.answers().stream().map(ResultCodec::fields).toList();
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      write(List.of(result.failure(), chosen, result.notes(), answers), out);
    }
    return text.toString();
  }

  static RunResult decode(String json) throws IOException {
    try (JsonParser in = JSON.createParser(json)) {
      in.nextToken();
      Item result = read(in);
      Map<String, String> chosen = new HashMap<>();
      result.at(1).items().forEach(pair -> chosen.put(pair.at(0).text(), pair.at(1).text()));
      return new RunResult(
          result.at(3).items().stream().map(ResultCodec::answer).toList(),
          chosen,
          result.at(2).items().stream().map(Item::text).toList(),
          result.at(0).text());
    }
  }

  private static List<?> fields(BranchResult answer) {
    List<?> nodes = answer.nodes().stream().map(ResultCodec::fields).toList();
    return List.of(answer.branch(), fields(answer.cell()), nodes);
  }

  private static BranchResult answer(Item answer) {
    List<RowResult> nodes = answer.at(2).items().stream().map(ResultCodec::reading).toList();
    return new BranchResult(answer.at(0).text(), nodes, reading(answer.at(1)));
  }

  private static List<?> fields(RowResult reading) {
    List<List<?>> estimates = new ArrayList<>();
    for (Measure measure : MEASURES) {
      estimates.add(reading.measures().find(measure).map(ResultCodec::fields).orElse(List.of()));
    }
    Counts of = reading.counts();
    List<Long> counts =
        of == null
            ? List.of()
            : List.of(of.arrived(), of.delivered(), of.blocked(), of.discarded(), of.queued());
    return List.of(reading.unstable(), counts, estimates);
  }

  private static RowResult reading(Item reading) {
    Map<Measure, Estimate> estimates = new EnumMap<>(Measure.class);
    for (int index = 0; index < MEASURES.size(); index++) {
      Item one = reading.at(2).at(index);
      if (!one.items().isEmpty()) {
        estimates.put(
            MEASURES.get(index), new Estimate(one.real(0), one.real(1), (int) one.whole(2)));
      }
    }
    Item of = reading.at(1);
    Counts counts =
        of.items().isEmpty()
            ? null
            : new Counts(of.whole(0), of.whole(1), of.whole(2), of.whole(3), of.whole(4), 0, 0, 0);
    return new RowResult(
        new Measures(estimates), counts, Boolean.parseBoolean(reading.at(0).text()));
  }

  private static List<Number> fields(Estimate estimate) {
    return List.of(estimate.value(), estimate.halfWidth(), estimate.degreesOfFreedom());
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }

  private static Item read(JsonParser in) throws IOException {
    if (in.currentToken() != JsonToken.START_ARRAY) {
      return new Item(in.getText(), List.of());
    }
    List<Item> items = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(in));
    }
    return new Item("", items);
  }

  /** A JSON value's text, or an array's items. */
  private record Item(String text, List<Item> items) {
    Item at(int index) {
      return items.get(index);
    }

    double real(int index) {
      return Double.parseDouble(at(index).text);
    }

    long whole(int index) {
      return Long.parseLong(at(index).text);
    }
  }
}
