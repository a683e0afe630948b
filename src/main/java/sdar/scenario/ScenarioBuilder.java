package sdar.scenario;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sdar.text.Numbers;

/**
 * Gathers settings by name; a later value replaces an earlier one. Each value is checked as it is
 * set, and their agreement by {@link #build}. Both throw {@link BadInputException}.
 *
 * <p>A setting in a table has its path as its name, such as {@code group.phones.count}. The first
 * setting of a group or a flow makes it, and stations are numbered in the order of their groups.
 */
public final class ScenarioBuilder {
  final Catalog catalog;
  final Map<String, Given> given = new LinkedHashMap<>();
  final Map<Setting<?>, NodeTable> tables = new HashMap<>();

  ScenarioBuilder(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Sets a value: a number, a word, or a collection with one of those for each station. */
  public ScenarioBuilder set(String name, Object value) {
    String text = text(value);
    return set(name, value instanceof Collection<?> ? listText(name, text) : text, "");
  }

  /** Sets a value from text, given at a place that messages name, such as a file's line. */
  public ScenarioBuilder set(String name, String text, String place) {
    Setting<?> setting = catalog.require(name, place);
    if (setting.namesTable()) {
      throw new BadInputException(
          place,
          setting.name() + " takes a table; read its file, and call " + setting.name() + "()");
    }
    given.put(setting.name(), new Given(catalog.canonical(setting, text, place), place));
    return this;
  }

  /** Sets a value that has its setting's own type. */
  public <T> ScenarioBuilder set(Setting<T> setting, T value) {
    return set(setting.name(), setting.syntax().write(value), "");
  }

  /**
   * The text of values that are known to be a list, which must not pass for one number. Not API.
   */
  public String listText(String name, String commaSeparated) {
    boolean isBuiltIn = catalog.find(name).flatMap(SettingPath::of).isPresent();
    return isBuiltIn && commaSeparated.contains(",") ? "[" + commaSeparated + "]" : commaSeparated;
  }

  /** Refuses the name of a setting in a group or a flow that has no setting yet. Not API. */
  public ScenarioBuilder requireTableOf(String name, String place) {
    SettingPath.of(catalog.require(name, place))
        .ifPresent(path -> path.table().requireAmong(given.keySet(), place));
    return this;
  }

  /** Takes a setting back to its default. */
  public ScenarioBuilder unset(String name) {
    Setting<?> setting = catalog.require(name, "");
    // A group takes its place from its first setting, so bring its others up to that one.
    sort();
    given.remove(setting.name());
    tables.remove(setting);
    return this;
  }

  /** Dictates each node's arrival instants, in nanoseconds and in order. */
  public ScenarioBuilder arrivals(NodeTable table, String place) {
    if (!table.isSorted()
        || table.min() < 0
        || table.max() >= Nanos.ofSeconds(Settings.MAX_SECONDS_EACH - 1)) {
      throw new BadInputException(
          place, "each node's arrivals must be in order, from 0 to under 1000000000 s");
    }
    return keep(Settings.ARRIVALS, table, place);
  }

  /** Dictates the counters that each node draws first. */
  public ScenarioBuilder backoffs(NodeTable table, String place) {
    if (table.min() < 0 || table.max() > Settings.MAX_COUNTER) {
      throw new BadInputException(
          place, "backoffs must be 0 to " + Settings.MAX_COUNTER + " slots");
    }
    return keep(Settings.BACKOFFS, table, place);
  }

  /** Dictates which of each node's data frames are lost, counted from 1 and in order. */
  public ScenarioBuilder errors(NodeTable table, String place) {
    if (!table.isSorted() || (table.max() != 0 && table.min() < 1)) {
      throw new BadInputException(place, "each node's lost frames must be in order, from 1");
    }
    return keep(Settings.ERRORS, table, place);
  }

  /** Gives the table of any setting that {@link Setting#namesTable names one}. Not API. */
  public ScenarioBuilder table(Setting<?> setting, NodeTable table, String place) {
    if (setting.equals(Settings.ARRIVALS)) {
      return arrivals(table, place);
    }
    return setting.equals(Settings.BACKOFFS) ? backoffs(table, place) : errors(table, place);
  }

  /** Fills in the defaults, and checks that the settings agree. The builder stays usable. */
  public Scenario build() {
    ScenarioBuilder input = copy();
    input.sort();
    return new Scenario(input);
  }

  /** A builder with the same content, which changes apart from this one. */
  public ScenarioBuilder copy() {
    ScenarioBuilder copy = new ScenarioBuilder(catalog);
    copy.given.putAll(given);
    copy.tables.putAll(tables);
    return copy;
  }

  /** What stands for the built scenario in a MASON checkpoint or on the way to a Spark executor. */
  Serializable serialForm() {
    return new SerialForm(
        catalog.plugins(),
        given,
        tables.get(Settings.ARRIVALS),
        tables.get(Settings.BACKOFFS),
        tables.get(Settings.ERRORS));
  }

  @SuppressWarnings("ReferenceEquality")
  boolean hasSerialForm(Object object) {
    return object instanceof SerialForm form && form.given() == given;
  }

  private record SerialForm(
      List<Plugin> plugins,
      Map<String, Given> given,
      @Nullable NodeTable arrivals,
      @Nullable NodeTable backoffs,
      @Nullable NodeTable errors)
      implements Serializable {
    private Object readResolve() {
      ScenarioBuilder builder = new ScenarioBuilder(new Catalog(plugins));
      builder.given.putAll(given);
      builder.tables.compute(Settings.ARRIVALS, (setting, none) -> arrivals);
      builder.tables.compute(Settings.BACKOFFS, (setting, none) -> backoffs);
      builder.tables.compute(Settings.ERRORS, (setting, none) -> errors);
      return builder.build();
    }
  }

  private ScenarioBuilder keep(Setting<String> setting, NodeTable table, String place) {
    if (catalog.pluginOf(setting.name()).isPresent()) {
      throw new BadInputException(place, "a plug-in has taken the setting " + setting.name());
    }
    tables.put(setting, table);
    given.put(setting.name(), new Given(table.source(), place));
    return this;
  }

  private void sort() {
    Map<String, Given> unsorted = new HashMap<>(given);
    List<String> names = SettingOrder.sorted(given.keySet(), catalog);
    given.clear();
    names.forEach(name -> given.put(name, unsorted.get(name)));
  }

  private static String text(Object value) {
    if (value instanceof Collection<?> values) {
      return values.stream().map(ScenarioBuilder::text).collect(joining(","));
    }
    if (value instanceof Double number) {
      return number == Double.POSITIVE_INFINITY
          ? "inf"
          : Double.isFinite(number) && number == Math.rint(number) && Math.abs(number) < 1e15
              ? Numbers.format(number)
              : number.toString();
    }
    return value.toString();
  }
}
