package sdar.gui.inspect;

import java.util.LinkedHashMap;
import java.util.Map;
import sdar.config.Model;
import sdar.scenario.BadInputException;
import sdar.scenario.Scenario;
import sdar.scenario.ScenarioBuilder;
import sdar.scenario.Setting;
import sdar.scenario.Settings;

/** Edits to a scenario that wait to be applied together, since one may need another. */
final class ScenarioEdits {
  private final Scenario base;

  /** By name, the new text; an empty one takes the setting back to its default. */
  private final Map<String, String> edits = new LinkedHashMap<>();

  ScenarioEdits(Scenario base) {
    this.base = base;
  }

  Scenario base() {
    return base;
  }

  /**
   * Notes an edit.
   *
   * @throws BadInputException if the setting cannot take that value; then nothing changes
   */
  void edit(Setting<?> setting, String typed) {
    String text = setting.isUnsetBy(typed) ? "" : typed.strip();
    String canonical = text.isEmpty() ? "" : base.catalog().canonical(setting, text, "");
    if (canonical.equals(base.given().getOrDefault(setting.name(), ""))) {
      edits.remove(setting.name());
    } else {
      edits.put(setting.name(), canonical);
    }
  }

  Map<String, String> edits() {
    return new LinkedHashMap<>(edits);
  }

  /** The edited scenario; bad input if its settings do not agree. */
  Scenario build() {
    if (namesFile(Settings.ARRIVALS) || namesFile(Settings.BACKOFFS)) {
      Map<String, String> texts = new LinkedHashMap<>(base.given());
      texts.putAll(edits);
      texts.values().removeIf(String::isEmpty);
      Model model = new Model(base.catalog());
      texts.forEach((name, text) -> model.set(name, text, ""));
      return model.build();
    }
    // This way keeps the tables in memory, whose files a bookmark may have outlived.
    ScenarioBuilder builder = base.toBuilder();
    edits.forEach(
        (name, text) -> {
          if (text.isEmpty()) {
            builder.unset(name);
          } else {
            builder.set(name, text, "");
          }
        });
    return builder.build();
  }

  private boolean namesFile(Setting<String> table) {
    return !edits.getOrDefault(table.name(), "").isEmpty();
  }
}
