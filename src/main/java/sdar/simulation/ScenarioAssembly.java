package sdar.simulation;

import sdar.cell.Assembly;
import sdar.cell.Channel;
import sdar.cell.Controller;
import sdar.cell.Node;
import sdar.cell.Traffic;
import sdar.contention.Controllers;
import sdar.traffic.Sources;

/** The controller and traffic that the scenario names. */
enum ScenarioAssembly implements Assembly {
  INSTANCE;

  @Override
  public Controller controller(Channel channel) {
    return Controllers.create(channel);
  }

  @Override
  public Traffic initialTraffic(Node node) {
    return Sources.initial(node);
  }

  @Override
  public Traffic traffic(Node node, double ratePps) {
    return Sources.create(node, ratePps);
  }
}
