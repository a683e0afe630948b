package sdar.debug;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sdar.cell.Channel;
import sdar.cell.Controller;
import sdar.cell.ControllerPlugin;
import sdar.cell.Node;
import sdar.contention.SlottedController;
import sdar.scenario.Catalog;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.Syntax;

/** A plug-in with a setting and a property of its own, whose controller cannot be serialized. */
public final class OwnController implements ControllerPlugin {
  private static final Setting<Double> CHANCE =
      new Setting<>("chance", "", Syntax.number(0, 1), "0.1", "How often it tries.");

  public static Scenario scenario() {
    return Scenario.builder(new Catalog(List.of(new OwnController())))
        .set("controller", "own")
        .set("warmup", 0)
        .build();
  }

  @Override
  public String name() {
    return "own";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(CHANCE);
  }

  @Override
  public Controller create(Channel channel) {
    return new SlottedController(channel) {
      private final Optional<Double> chance = channel.scenario().find(CHANCE);

      @Override
      protected double attemptProbability(int contenders) {
        return chance.orElseThrow();
      }

      @Override
      protected Map<String, Object> properties(Node node) {
        return Map.of("mood", "bold at " + chance.orElseThrow());
      }
    };
  }
}
