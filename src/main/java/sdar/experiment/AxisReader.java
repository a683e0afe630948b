package sdar.experiment;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import sdar.config.TomlNode;
import sdar.scenario.BadInputException;
import sdar.scenario.Catalog;
import sdar.scenario.Names;
import sdar.scenario.Setting;
import sdar.scenario.Settings;
import sdar.scenario.Syntax;

/** Reads the {@code [sweep]} table. */
final class AxisReader {

  private static final Setting<Double> FACTOR =
      new Setting<>(SweepAxis.RATE_FACTOR, "", Syntax.number(0, 1e9), "1", "");

  private final Catalog catalog;

  AxisReader(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The axes, in the order of the file. Too large a grid is refused before any is spelled out. */
  List<SweepAxis> read(TomlNode sweep) {
    long points = 1;
    for (TomlNode entry : sweep.entries()) {
      long values = entry.items().stream().mapToLong(item -> texts(entry, item).size()).sum();
      if (values == 0) {
        throw entry.problem("the axis " + entry.key() + " has no value; list some, or remove it");
      }
      points *= values;
      if (points > Experiment.MAX_POINTS) {
        throw entry.problem(
            "with %s the axes make %s runs, and the limit is %s; take fewer values, or split the experiment"
                .formatted(entry.key(), points, Experiment.MAX_POINTS));
      }
    }
    return sweep.entries().stream().map(this::axis).toList();
  }

  /** An axis of one value. */
  SweepAxis single(Setting<?> setting, String text, String place) {
    return new SweepAxis(
        setting.name(), setting.unit(), List.of(canonical(setting, text, place)), place);
  }

  static boolean isAnalysis(Setting<?> setting, String text) {
    return setting.equals(Settings.CONTROLLER) && Names.normal(text).equals(Experiment.ANALYSIS);
  }

  private SweepAxis axis(TomlNode entry) {
    Setting<?> setting = setting(entry);
    Set<String> values = new LinkedHashSet<>();
    for (TomlNode item : entry.items()) {
      texts(entry, item).forEach(text -> values.add(canonical(setting, text, item.place())));
    }
    return new SweepAxis(setting.name(), setting.unit(), List.copyOf(values), entry.place());
  }

  private Setting<?> setting(TomlNode entry) {
    if (entry.key().equals(SweepAxis.RATE_FACTOR)) {
      return FACTOR;
    }
    if (catalog.find(entry.key()).isEmpty() && entry.key().matches(".*(factor|scale).*")) {
      throw entry.problem(
          "unknown axis "
              + Names.quote(entry.key())
              + "; did you mean "
              + SweepAxis.RATE_FACTOR
              + "?");
    }
    return catalog.require(entry.key(), entry.place());
  }

  private List<String> texts(TomlNode entry, TomlNode item) {
    if (item.isTable()) {
      return new DecimalRange(item);
    }
    Setting<?> setting = setting(entry);
    boolean namesFile = setting.namesTable() && !setting.isUnsetBy(item.text());
    return List.of(namesFile ? item.path().toString() : item.text());
  }

  private String canonical(Setting<?> setting, String text, String place) {
    if (isAnalysis(setting, text) || setting.isUnsetBy(text)) {
      return Names.normal(text);
    }
    if (!setting.namesTable() && text.matches("[0-9.]+ *(:|\\.\\.|-|to) *[0-9].*")) {
      throw new BadInputException(
          place, "write a range as " + setting.name() + " = { from = 10, to = 100, step = 5 }");
    }
    return catalog.canonical(setting, text, place);
  }
}
