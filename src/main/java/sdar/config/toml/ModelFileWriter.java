package sdar.config.toml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sdar.files.AtomicFile;
import sdar.scenario.BadInputException;
import sdar.scenario.Scenario;

/** Writes the settings that a scenario was given as a model file. */
public final class ModelFileWriter {
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_]+");
  private static final Pattern BARE_VALUE =
      Pattern.compile("true|false|-?(0|[1-9][0-9]{0,14})(\\.[0-9]{1,9})?");
  private static final Pattern DOT = Pattern.compile("\\.");

  private ModelFileWriter() {}

  /**
   * Writes the file. If that fails, one that was there stays as it was.
   *
   * @throws BadInputException if it names a table whose file is gone, as a bookmark's may be
   */
  public static void write(Scenario scenario, Path file) throws IOException {
    Map<String, StringBuilder> tables = new LinkedHashMap<>(Map.of("", new StringBuilder()));
    for (Map.Entry<String, String> given : scenario.given().entrySet()) {
      String name = given.getKey();
      String value =
          scenario.catalog().require(name, "").namesTable()
              ? pathFrom(file, name, given.getValue())
              : given.getValue();
      int dot = name.lastIndexOf('.');
      tables
          .computeIfAbsent(name.substring(0, Math.max(0, dot)), ModelFileWriter::heading)
          .append(name.substring(dot + 1))
          .append(" = ")
          .append(BARE_VALUE.matcher(value).matches() ? value : TomlFile.quote(value))
          .append('\n');
    }
    AtomicFile.writeString(file, String.join("", tables.values()).stripLeading());
  }

  private static StringBuilder heading(String table) {
    return new StringBuilder(
        DOT.splitAsStream(table)
            .map(key -> BARE_KEY.matcher(key).matches() ? key : TomlFile.quote(key))
            .collect(Collectors.joining(".", "\n[", "]\n")));
  }

  /** A model file names a table relative to its own folder. */
  private static String pathFrom(Path modelFile, String setting, String table) throws IOException {
    Path path = Path.of(table);
    if (!Files.isRegularFile(path)) {
      throw new BadInputException(
          "a model file can only name its %s, and there is no file %s; save a bookmark, which holds"
                  .formatted(setting, table)
              + " the table itself");
    }
    Path folder = modelFile.toAbsolutePath().resolveSibling("");
    Path real = path.toRealPath();
    boolean isNear = Files.isDirectory(folder) && real.startsWith(folder.toRealPath());
    return (isNear ? folder.toRealPath().relativize(real) : real).toString();
  }
}
