package example;

import java.util.List;
import java.util.Map;
import sdar.cell.Channel;
import sdar.cell.Controller;
import sdar.cell.ControllerPlugin;
import sdar.cell.Node;
import sdar.contention.SlottedController;
import sdar.scenario.Setting;
import sdar.scenario.Syntax;

/** A controller: in each slot, every node with a packet attempts with one fixed probability. */
public final class PPersistent implements ControllerPlugin {
  private static final Setting<Double> PERSISTENCE =
      new Setting<>(
          "persistence", "", Syntax.number(0, 1), "0.05", "The chance to attempt in a slot.");

  @Override
  public String name() {
    return "p-persistent";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(PERSISTENCE);
  }

  @Override
  public Controller create(Channel channel) {
    return new FixedChance(channel);
  }

  private static final class FixedChance extends SlottedController {
    private final double persistence;

    FixedChance(Channel channel) {
      super(channel);
      persistence = channel.scenario().get(PERSISTENCE);
    }

    @Override
    protected double attemptProbability(int contenders) {
      return persistence;
    }

    @Override
    protected Map<String, Object> properties(Node node) {
      Map<String, Object> properties = super.properties(node);
      properties.put("mean_wait_slots", (1 - persistence) / persistence);
      return properties;
    }
  }
}
