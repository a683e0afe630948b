package sdar.experiment.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A piece of JSON: a plain value's text, an array's items, or an object's fields. */
record JsonValue(String text, List<JsonValue> items, Map<String, JsonValue> fields) {
  private static final JsonFactory JSON = new JsonFactory();

  static JsonValue parse(String json) throws IOException {
    try (JsonParser in = JSON.createParser(json)) {
      in.nextToken();
      return read(in);
    }
  }

  /** Maps, lists and plain values as one line. A number keeps every bit. */
  static String format(Object value) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      write(value, out);
    }
    return text.toString();
  }

  JsonValue at(int index) {
    return items.get(index);
  }

  JsonValue field(String name) {
    return Objects.requireNonNull(fields.get(name), name);
  }

  List<String> texts() {
    return items.stream().map(JsonValue::text).toList();
  }

  private static JsonValue read(JsonParser in) throws IOException {
    if (in.currentToken() == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(in));
      }
      return new JsonValue("", items, Map.of());
    }
    if (in.currentToken() == JsonToken.START_OBJECT) {
      Map<String, JsonValue> fields = new HashMap<>();
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        in.nextToken();
        fields.put(name, read(in));
      }
      return new JsonValue("", List.of(), fields);
    }
    return new JsonValue(in.getText(), List.of(), Map.of());
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Map<?, ?> fields) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        out.writeFieldName(field.getKey().toString());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else {
      out.writeObject(value);
    }
  }
}
