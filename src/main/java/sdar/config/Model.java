package sdar.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import sdar.scenario.BadInputException;
import sdar.scenario.Catalog;
import sdar.scenario.Names;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;
import sdar.scenario.Setting;
import sdar.scenario.Settings;

/**
 * Settings gathered from a model file and elsewhere; a later value replaces an earlier one. Unlike
 * a {@link ScenarioBuilder}, it takes {@code arrivals} and {@code backoffs} as names of files, and
 * reads them. Every fault is a {@link BadInputException}.
 *
 * <pre>{@code
 * Scenario cell = Model.read(Path.of("models/paper-k5.toml")).with("rate", 60);
 * }</pre>
 */
public final class Model {
  /** The table of axes that makes a model file an experiment. Not API. */
  public static final String SWEEP = "sweep";

  private record TableFile(Path path, String place) {}

  private record TableKey(Setting<?> setting, Path path, List<String> nodeNames) {}

  private record Loaded(NodeTable table, List<String> notes) {}

  private final Catalog catalog;
  private final ScenarioBuilder builder;
  private final Map<Setting<?>, TableFile> tableFiles = new HashMap<>();

  /** Shared with copies, so that a sweep reads each file once. */
  private final Map<TableKey, Loaded> tables;

  /** Starts from the defaults. */
  public Model(Catalog catalog) {
    this(catalog, Scenario.builder(catalog), new ConcurrentHashMap<>());
  }

  private Model(Catalog catalog, ScenarioBuilder builder, Map<TableKey, Loaded> tables) {
    this.catalog = catalog;
    this.builder = builder;
    this.tables = tables;
  }

  /** The scenario of a model file that needs no plug-in. */
  public static Scenario read(Path file) {
    return new Model(Catalog.BUILT_IN).setAll(file).build();
  }

  /** Takes the settings of a model file. */
  public Model setAll(Path file) {
    return setAll(TomlFile.read(file));
  }

  /** As {@link #setAll(Path)}, and tells of a file that is empty or an experiment. Not API. */
  public Model setAll(Path file, Consumer<String> warnings, Consumer<String> notes) {
    TomlNode table = TomlFile.read(file);
    setAll(table);
    if (table.entries().isEmpty()) {
      warnings.accept(file + " holds no setting, so the defaults stand.");
    }
    if (table.find(SWEEP).isPresent()) {
      notes.accept(file + " is an experiment: its [sweep] is left to 'sdar sweep'.");
    }
    return this;
  }

  /** Takes the settings of a table, and passes over its {@link #SWEEP}. */
  Model setAll(TomlNode table) {
    table.entries().stream().filter(entry -> !entry.key().equals(SWEEP)).forEach(this::set);
    return this;
  }

  /** Takes the setting that a node's key names. A path is relative to the node's file. Not API. */
  public Model set(TomlNode entry) {
    if (entry.isTable() && catalog.find(entry.key()).isEmpty()) {
      throw entry.problem(
          "unknown table "
              + Names.quote(entry.key())
              + "; settings stand at the top of the file, and only [sweep] follows them");
    }
    Setting<?> setting = catalog.require(entry.key(), entry.place());
    boolean namesFile = setting.namesTable() && !setting.isUnsetBy(entry.text());
    return set(entry.key(), namesFile ? entry.path().toString() : entry.text(), entry.place());
  }

  /** Takes a setting given at a place that messages name, such as {@code --rate}. */
  public Model set(String name, String text, String place) {
    Setting<?> setting = catalog.require(name, place);
    if (setting.isUnsetBy(text)) {
      tableFiles.remove(setting);
      builder.unset(name);
    } else if (setting.namesTable()) {
      tableFiles.put(setting, new TableFile(TextFiles.path(text, place), place));
    } else {
      builder.set(name, text, place);
    }
    return this;
  }

  /** A model with the same content, which changes apart from this one. */
  public Model copy() {
    Model copy = new Model(catalog, builder.copy(), tables);
    copy.tableFiles.putAll(tableFiles);
    return copy;
  }

  /** Reads the tables that are named, and checks that the settings agree. */
  public Scenario build() {
    return toBuilder().build();
  }

  /** A builder with these settings, and with the tables that are named. */
  public ScenarioBuilder toBuilder() {
    ScenarioBuilder filled = builder.copy();
    List<String> names = List.of();
    TableFile arrivals = tableFiles.get(Settings.ARRIVALS);
    if (arrivals != null) {
      NodeTable table = table(Settings.ARRIVALS, arrivals, names);
      filled.arrivals(table, arrivals.place());
      names = table.names();
    }
    TableFile backoffs = tableFiles.get(Settings.BACKOFFS);
    if (backoffs != null) {
      filled.backoffs(table(Settings.BACKOFFS, backoffs, names), backoffs.place());
    }
    return filled;
  }

  /** What the user should know of how the tables were read, by this model and by its copies. */
  public List<String> notes() {
    return tables.values().stream().flatMap(loaded -> loaded.notes().stream()).sorted().toList();
  }

  private NodeTable table(Setting<?> setting, TableFile file, List<String> nodeNames) {
    TableKey key = new TableKey(setting, file.path(), nodeNames);
    return tables.computeIfAbsent(key, unread -> load(key, file.place())).table();
  }

  private static Loaded load(TableKey key, String place) {
    TextFiles.requireFile(key.path(), place);
    List<String> notes = new ArrayList<>();
    NodeTable table =
        key.setting().equals(Settings.ARRIVALS)
            ? NodeTables.arrivals(key.path(), notes::add)
            : NodeTables.backoffs(key.path(), key.nodeNames(), notes::add);
    return new Loaded(table, notes);
  }
}
