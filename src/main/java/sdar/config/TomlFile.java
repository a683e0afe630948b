package sdar.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import sdar.config.TomlNode.Kind;
import sdar.scenario.BadInputException;
import sdar.scenario.Names;
import sdar.scenario.Numbers;

/** The way in for every TOML file: models, experiments, layouts and bookmarks. Not API. */
public final class TomlFile {
  public static final int MAX_BYTES = 1 << 20;
  public static final int MAX_NESTING = 16;

  private final Path file;

  private TomlFile(Path file) {
    this.file = file;
  }

  /** The top table of a file in any common encoding; bad input if it is missing or malformed. */
  public static TomlNode read(Path file) {
    return parse(TextFiles.readAll(file, MAX_BYTES), file);
  }

  /** The top table of a text. The file names it in messages, and anchors its paths. */
  public static TomlNode parse(String text, Path file) {
    TomlParseResult result =
        Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(MAX_NESTING));
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      throw new BadInputException(
          file + ":" + error.position().line(), "not valid TOML: " + error.getMessage());
    }
    return new TomlFile(file).node("", 0, result);
  }

  /** A text as a TOML string, with its quotes. */
  public static String quote(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }

  private TomlNode node(String key, int line, Object value) {
    if (value instanceof TomlTable table) {
      return new TomlNode(file, line, key, Kind.TABLE, "", entries(table));
    }
    if (value instanceof TomlArray array) {
      List<TomlNode> items = new ArrayList<>();
      for (int index = 0; index < array.size(); index++) {
        items.add(node(key, lineOf(array.inputPositionOf(index)), array.get(index)));
      }
      return new TomlNode(file, line, key, Kind.LIST, "", items);
    }
    return new TomlNode(file, line, key, Kind.VALUE, text(value), List.of());
  }

  private List<TomlNode> entries(TomlTable table) {
    List<String> keys = new ArrayList<>(table.keySet());
    keys.sort(Comparator.comparingInt(key -> lineOf(table.inputPositionOf(List.of(key)))));
    Map<String, Integer> lines = new HashMap<>();
    List<TomlNode> entries = new ArrayList<>();
    for (String key : keys) {
      int line = lineOf(table.inputPositionOf(List.of(key)));
      TomlNode entry =
          node(Names.normal(key), line, Objects.requireNonNull(table.get(List.of(key))));
      Integer earlier = lines.put(entry.key(), line);
      if (earlier != null) {
        throw entry.problem(Names.quote(key) + " is also set on line " + earlier + "; keep one");
      }
      entries.add(entry);
    }
    return entries;
  }

  private static int lineOf(@Nullable TomlPosition position) {
    return position == null ? 0 : position.line();
  }

  private static String text(Object value) {
    if (value instanceof Double number) {
      if (number.isNaN() || number.isInfinite()) {
        return number.isNaN() ? "nan" : number > 0 ? "inf" : "-inf";
      }
      String plain = Numbers.format(number);
      return plain.length() > 40 ? number.toString() : plain;
    }
    return value.toString();
  }
}
