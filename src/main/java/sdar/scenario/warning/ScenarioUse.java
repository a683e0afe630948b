package sdar.scenario.warning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import sdar.scenario.AccessCategory;
import sdar.scenario.NoEffectReason;
import sdar.scenario.Release;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.SettingDeclaration;
import sdar.scenario.SettingPath;
import sdar.scenario.Settings;

/**
 * Whether a scenario is simulated, solved or both, which decides the settings that have an effect.
 */
public enum ScenarioUse {
  SIMULATE,
  SOLVE,
  SIMULATE_AND_SOLVE;

  /** Why a setting has no effect on this job; empty if it has one. */
  public Optional<String> whyIgnored(Setting<?> setting, Scenario scenario) {
    return SettingPath.of(setting).isPresent()
        ? whyIgnored(setting, scenario, any -> true)
        : scenario
            .catalog()
            .pluginOf(setting.name())
            .filter(plugin -> this == SOLVE || !scenario.uses(plugin))
            .map(
                plugin ->
                    "only a simulation with %s %s uses it"
                        .formatted(plugin.chosenBy().name(), plugin.name()));
  }

  /**
   * A warning for each flag without effect, and for what is likely a mistake. A model file serves
   * every command and controller, so its keys get one only when no choice of those would give them
   * an effect.
   */
  public List<String> warnings(Scenario scenario) {
    List<String> warnings = new ArrayList<>();
    for (Setting<?> setting : scenario.settings()) {
      String place = scenario.placeOf(setting).orElse("");
      if (place.startsWith("--")) {
        whyIgnored(setting, scenario)
            .ifPresent(reason -> warnings.add(warning(place, setting, scenario, reason)));
      } else if (!place.isEmpty()) {
        whyIgnored(setting, scenario, cause -> !cause.isAMatterOfChoice())
            .ifPresent(
                reason ->
                    warnings.add(
                        warning(place + ": " + setting.name(), setting, scenario, reason)));
      }
    }
    warnings.addAll(scenario.leftOut());
    warnings.addAll(ScenarioWarnings.of(scenario, this));
    return warnings;
  }

  /**
   * Every setting as the text of a result column: {@link #releasedColumns}, then {@link
   * #addedColumns}. The non-empty ones, given as flags, make the same scenario again.
   */
  public Map<String, String> columns(Scenario scenario) {
    Map<String, String> columns = new LinkedHashMap<>(releasedColumns(scenario));
    columns.putAll(addedColumns(scenario));
    return Collections.unmodifiableMap(columns);
  }

  /** The columns of release 1.0's settings, and of the plug-ins'. */
  public Map<String, String> releasedColumns(Scenario scenario) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (Setting<?> setting : scenario.catalog().settings()) {
      if (SettingPath.of(setting).map(path -> path.declaration().isOfFirstRelease()).orElse(true)) {
        columns.put(setting.name(), columnText(setting, scenario));
      }
    }
    return columns;
  }

  /** The columns of the settings of 1.1, of those that were given in a table, and of later ones. */
  public Map<String, String> addedColumns(Scenario scenario) {
    Map<String, String> columns = new LinkedHashMap<>();
    scenario.settings().stream()
        .flatMap(setting -> SettingPath.of(setting).stream())
        .filter(path -> path.isNested() || !path.declaration().isOfFirstRelease())
        .sorted(
            Comparator.comparing(
                path -> path.isNested() ? Release.V1_1 : path.declaration().release()))
        .forEach(
            path -> {
              String column = path.isNested() ? path.name() : path.declaration().column();
              if (scenario.catalog().pluginOf(column).isEmpty()) {
                columns.put(column, columnText(path.setting(), scenario));
              }
            });
    return columns;
  }

  private String columnText(Setting<?> setting, Scenario scenario) {
    boolean implied =
        SettingPath.of(setting)
            .map(SettingPath::declaration)
            .filter(SettingDeclaration::isImplied)
            .isPresent();
    boolean shown =
        scenario.placeOf(setting).isPresent()
            || (!implied
                && scenario.usage().hasOneValue(setting)
                && whyIgnored(setting, scenario).isEmpty());
    return shown ? scenario.text(setting) : "";
  }

  private Optional<String> whyIgnored(
      Setting<?> setting, Scenario scenario, Predicate<NoEffectReason> counts) {
    SettingPath path = SettingPath.of(setting).orElse(null);
    if (path == null) {
      return Optional.empty();
    }
    for (NoEffectReason cause : path.declaration().noEffects()) {
      if (counts.test(cause) && cause.holds(path, this != SOLVE, this != SIMULATE, scenario)) {
        return Optional.of(cause.reason());
      }
    }
    return whyOverridden(path, scenario);
  }

  private static Optional<String> whyOverridden(SettingPath path, Scenario scenario) {
    boolean isAbsent = path.isNested() && scenario.placeOf(path.setting()).isEmpty();
    return isAbsent ? Optional.empty() : scenario.usage().whyOverridden(path);
  }

  /** Words a reason from {@link #whyIgnored} as a warning. */
  public String warning(String subject, Setting<?> setting, Scenario scenario, String reason) {
    return "%s %s: %s".formatted(subject, remainingEffect(setting, scenario), reason);
  }

  /** A setting whose value does not matter may still shape the cell by being there. */
  private String remainingEffect(Setting<?> setting, Scenario scenario) {
    if (scenario.usage().countsTheStations(setting)) {
      return "only sets the number of nodes, " + scenario.stations();
    }
    Optional<SettingPath> path = SettingPath.of(setting);
    if (path.isPresent()
        && NoEffectReason.NO_DOWNLINK.holds(
            path.get(), this != SOLVE, this != SIMULATE, scenario)) {
      return "only makes the access point a node";
    }
    boolean turnsEdcaOn =
        path.filter(named -> named.category() != null).isPresent()
            && !scenario.mac().hasBlockAck()
            && scenario.placeOf(Settings.EDCA).isEmpty()
            && scenario.categories().equals(List.of(AccessCategory.BEST_EFFORT));
    return turnsEdcaOn ? "only turns EDCA on" : "has no effect";
  }
}
