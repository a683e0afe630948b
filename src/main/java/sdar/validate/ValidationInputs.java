package sdar.validate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import sdar.files.AtomicFile;

/**
 * The experiments and the reference data.
 *
 * @param root a folder with {@code models} and {@code validation} in it, as a checkout has
 */
record ValidationInputs(Path root) {
  static final List<String> REPLAYS =
      List.of("light", "knee", "crowded", "one-place", "rts", "unequal");

  private static final List<String> MODELS =
      List.of("figures-inf", "figures-k5", "figures-two", "figures-three", "collapse");
  private static final List<String> TABLES = List.of("ns2", "ns3", "saturation", "analytic");
  private static final List<String> REPLAY_FILES =
      List.of("model.toml", "arrivals.csv", "backoffs.csv", "expected.csv");

  /** Copies them out of the jar, so that a user who has only that can run any of them again. */
  static ValidationInputs unpack(Path root) throws IOException {
    List<String> names = new ArrayList<>();
    MODELS.forEach(model -> names.add("models/" + model + ".toml"));
    TABLES.forEach(table -> names.add("validation/" + table + ".csv"));
    for (String replay : REPLAYS) {
      REPLAY_FILES.forEach(file -> names.add("validation/replay/" + replay + "/" + file));
    }
    for (String name : names) {
      Path file = root.resolve(name);
      AtomicFile.createFolders(requireNonNull(file.getParent()));
      try (InputStream bundled =
          requireNonNull(ValidationInputs.class.getResourceAsStream("/" + name))) {
        AtomicFile.writeBytes(file, bundled::transferTo);
      }
    }
    return new ValidationInputs(root);
  }

  Path model(String name) {
    return root.resolve("models").resolve(name + ".toml");
  }

  Path data(String name) {
    return root.resolve("validation").resolve(name);
  }

  List<ReferenceRow> references(String table) {
    return rows(table + ".csv").stream().map(ReferenceRow::new).toList();
  }

  List<Map<String, String>> rows(String name) {
    try (Reader text = Files.newBufferedReader(data(name))) {
      CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
      return format.parse(text).stream().map(CSVRecord::toMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
