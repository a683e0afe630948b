package sdar.traffic;

import sdar.cell.Node;
import sdar.cell.Traffic;
import sdar.cell.TrafficPlugin;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** Chooses the arrival process that a scenario names. */
public final class Sources {
  private Sources() {}

  /** A node's arrivals from now on, at a finite rate. */
  public static Traffic create(Node node, double ratePps) {
    Scenario scenario = node.channel().scenario();
    long now = node.channel().nowNanos();
    if (ratePps == 0) {
      return Traffic.NONE;
    }
    double gapNanos = Nanos.PER_SECOND / ratePps;
    return switch (scenario.get(Settings.TRAFFIC)) {
      case Scenario.POISSON -> new Poisson(now, gapNanos, node.arrivalStream());
      case Scenario.PERIODIC -> new Periodic(now, gapNanos, node.arrivalStream());
      case Scenario.ON_OFF ->
          new OnOff(
              now,
              gapNanos,
              scenario.get(Settings.ON_S) * Nanos.PER_SECOND,
              scenario.get(Settings.OFF_S) * Nanos.PER_SECOND,
              node.arrivalStream());
      default ->
          ((TrafficPlugin) scenario.plugin(Settings.TRAFFIC).orElseThrow()).create(node, ratePps);
    };
  }

  /** A node's arrivals from time 0: those dictated, or else those of its rate. */
  public static Traffic initial(Node node) {
    return node.channel()
        .scenario()
        .arrivals()
        .<Traffic>map(table -> new Dictated(table, node.id()))
        .orElseGet(() -> create(node, node.load().ratePps()));
  }
}
