package sdar.contention;

import sdar.cell.Channel;
import sdar.cell.Controller;
import sdar.cell.ControllerPlugin;
import sdar.mac.Mac;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** Chooses the controller that a scenario names. Not API. */
public final class Controllers {
  private Controllers() {}

  public static Controller create(Channel channel) {
    Scenario scenario = channel.scenario();
    return switch (scenario.get(Settings.CONTROLLER)) {
      case Scenario.SDAR -> new Sdar(channel);
      case Scenario.DCF -> new Mac(channel);
      default ->
          ((ControllerPlugin) scenario.plugin(Settings.CONTROLLER).orElseThrow()).create(channel);
    };
  }
}
