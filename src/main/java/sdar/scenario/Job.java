package sdar.scenario;

import static sdar.scenario.Settings.ACCESS;
import static sdar.scenario.Settings.ADMISSION;
import static sdar.scenario.Settings.BACKOFFS;
import static sdar.scenario.Settings.BUFFER;
import static sdar.scenario.Settings.COLLIDER_WAIT;
import static sdar.scenario.Settings.COLLISION_US;
import static sdar.scenario.Settings.CONTROLLER;
import static sdar.scenario.Settings.CONTROL_RATE;
import static sdar.scenario.Settings.COUNT_FAILED_RTS;
import static sdar.scenario.Settings.DATA_RATE;
import static sdar.scenario.Settings.DRAW_AFTER_DISCARD;
import static sdar.scenario.Settings.DRAW_INCLUDES_CW;
import static sdar.scenario.Settings.IDLE_ARRIVAL;
import static sdar.scenario.Settings.MAC_OVERHEAD;
import static sdar.scenario.Settings.MAX_SECONDS;
import static sdar.scenario.Settings.METHOD;
import static sdar.scenario.Settings.OFF_S;
import static sdar.scenario.Settings.ON_S;
import static sdar.scenario.Settings.OTHERS_WAIT;
import static sdar.scenario.Settings.PAYLOAD;
import static sdar.scenario.Settings.PHY;
import static sdar.scenario.Settings.PRECISION;
import static sdar.scenario.Settings.RATE;
import static sdar.scenario.Settings.REPLICATIONS;
import static sdar.scenario.Settings.ROUND_AIRTIME;
import static sdar.scenario.Settings.SECONDS;
import static sdar.scenario.Settings.SEED;
import static sdar.scenario.Settings.SENSING_US;
import static sdar.scenario.Settings.SLOT_US;
import static sdar.scenario.Settings.SUCCESS_US;
import static sdar.scenario.Settings.TIMEOUT_US;
import static sdar.scenario.Settings.TRAFFIC;
import static sdar.scenario.Settings.WARMUP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What is done with a scenario, which decides the settings that have an effect. Not API. */
public enum Job {
  SIMULATE,
  SOLVE,
  SIMULATE_AND_SOLVE;

  private static final Set<Setting<?>> SLOT_LENGTHS = Set.of(SLOT_US, SUCCESS_US, COLLISION_US);
  private static final Set<Setting<?>> DCF_ONLY =
      Set.of(
          IDLE_ARRIVAL,
          COLLIDER_WAIT,
          TIMEOUT_US,
          SENSING_US,
          COUNT_FAILED_RTS,
          DRAW_AFTER_DISCARD,
          BACKOFFS);
  private static final Set<Setting<?>> SIMULATION_ONLY =
      Set.of(CONTROLLER, SECONDS, WARMUP, PRECISION, MAX_SECONDS, SEED, REPLICATIONS);
  private static final Set<Setting<?>> AIRTIME =
      Set.of(DATA_RATE, CONTROL_RATE, PAYLOAD, ACCESS, MAC_OVERHEAD, ROUND_AIRTIME);

  /** Their columns are empty unless they were given, since the other columns imply them. */
  private static final Set<Setting<?>> OVERRIDES =
      Set.of(
          SLOT_US,
          SUCCESS_US,
          COLLISION_US,
          MAC_OVERHEAD,
          ROUND_AIRTIME,
          DRAW_INCLUDES_CW,
          IDLE_ARRIVAL,
          COLLIDER_WAIT,
          OTHERS_WAIT,
          TIMEOUT_US,
          SENSING_US,
          COUNT_FAILED_RTS,
          DRAW_AFTER_DISCARD);

  /** Why a setting has no effect on this job; empty if it has one. */
  public Optional<String> whyIgnored(Setting<?> setting, Scenario scenario) {
    return Optional.of(reason(setting, scenario)).filter(reason -> !reason.isEmpty());
  }

  /**
   * A warning for each flag without effect. A model file serves every command and controller, so
   * its keys get one only when no choice of those would give them an effect.
   */
  public List<String> warnings(Scenario scenario) {
    List<String> warnings = new ArrayList<>();
    for (Setting<?> setting : scenario.catalog().settings()) {
      String place = scenario.placeOf(setting).orElse("");
      boolean flag = place.startsWith("--");
      String reason = flag ? reason(setting, scenario) : loadReason(setting, scenario);
      if (!place.isEmpty() && !reason.isEmpty()) {
        warnings.add((flag ? place : place + ": " + setting.name()) + " has no effect: " + reason);
      }
    }
    return warnings;
  }

  /**
   * Every setting as the text of a result column. The non-empty ones, given as flags, make the same
   * scenario again.
   */
  public Map<String, String> columns(Scenario scenario) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (Setting<?> setting : scenario.catalog().settings()) {
      boolean shown =
          scenario.placeOf(setting).isPresent()
              || (!OVERRIDES.contains(setting) && reason(setting, scenario).isEmpty());
      columns.put(setting.name(), shown ? scenario.text(setting) : "");
    }
    return Collections.unmodifiableMap(columns);
  }

  private String reason(Setting<?> setting, Scenario scenario) {
    String controller = scenario.get(CONTROLLER);
    boolean runsDcf = this != SOLVE && controller.equals(Scenario.DCF);
    boolean runsPlugin = this != SOLVE && scenario.plugin(CONTROLLER).isPresent();
    if (this == SOLVE && SIMULATION_ONLY.contains(setting)) {
      return "nothing is simulated";
    }
    if (this == SIMULATE && (setting.equals(METHOD) || setting.equals(ADMISSION))) {
      return "it belongs to the analysis";
    }
    if (DCF_ONLY.contains(setting) && !runsDcf && !runsPlugin) {
      return "only a simulation with controller dcf uses it";
    }
    if (SLOT_LENGTHS.contains(setting) && runsDcf && this == SIMULATE) {
      return "DCF takes its timing from the frames";
    }
    if (!runsDcf && !runsPlugin && isOverriddenBySlotLengths(setting, scenario)) {
      return "the lengths of the slots are given outright";
    }
    for (Plugin plugin : scenario.catalog().plugins()) {
      if (plugin.settings().stream().anyMatch(own -> own.name().equals(setting.name()))
          && (this == SOLVE || !scenario.get(plugin.chosenBy()).equals(plugin.name()))) {
        return "only a simulation with "
            + plugin.chosenBy().name()
            + " "
            + plugin.name()
            + " uses it";
      }
    }
    return loadReason(setting, scenario);
  }

  private static boolean isOverriddenBySlotLengths(Setting<?> setting, Scenario scenario) {
    return scenario.placeOf(COLLISION_US).isPresent()
        && (setting.equals(OTHERS_WAIT)
            || (AIRTIME.contains(setting) && scenario.placeOf(SUCCESS_US).isPresent()));
  }

  /** The reasons that hold for every job and controller. */
  private static String loadReason(Setting<?> setting, Scenario scenario) {
    boolean period = setting.equals(ON_S) || setting.equals(OFF_S);
    boolean dictated = scenario.arrivals().isPresent();
    if (dictated && (period || setting.equals(RATE) || setting.equals(TRAFFIC))) {
      return "the arrivals come from a file";
    }
    if (dictated && (setting.equals(PRECISION) || setting.equals(MAX_SECONDS))) {
      return "a longer run would have no more arrivals";
    }
    if ((period || setting.equals(TRAFFIC) || setting.equals(BUFFER))
        && scenario.loads().stream().allMatch(NodeLoad::isSaturated)) {
      return "every node is saturated";
    }
    if (period && !scenario.get(TRAFFIC).equals(Scenario.ON_OFF)) {
      return "traffic is not on-off";
    }
    if (setting.equals(MAX_SECONDS) && scenario.find(PRECISION).isEmpty()) {
      return "precision is not set";
    }
    if (setting.equals(ROUND_AIRTIME) && scenario.get(PHY) != Phy.B) {
      return "OFDM frames always fill whole symbols";
    }
    if (setting.equals(COUNT_FAILED_RTS) && scenario.get(ACCESS) != Access.RTS) {
      return "access is not rts";
    }
    return "";
  }
}
