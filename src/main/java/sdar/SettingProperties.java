package sdar;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sdar.cell.property.Property;
import sdar.cell.property.PropertyGroup;
import sdar.scenario.BadInputException;
import sdar.scenario.Setting;
import sdar.scenario.Settings;
import sim.util.Interval;

/** A model's settings as MASON properties. What is written holds from the next start. */
final class SettingProperties {
  /** The top of the slider; more can be typed. */
  private static final int USUAL_MOST_NODES = 100;

  /** MASON's Console has the seed, and the others steer only the commands of {@code sdar}. */
  private static final List<Setting<?>> LEFT_OUT =
      List.of(
          Settings.SEED,
          Settings.SECONDS,
          Settings.MAX_SECONDS,
          Settings.PRECISION,
          Settings.REPLICATIONS,
          Settings.METHOD,
          Settings.ADMISSION);

  private SettingProperties() {}

  static PropertyGroup of(CellModel model) {
    return new PropertyGroup(
        "Settings",
        model.scenario().catalog().settings().stream()
            .filter(setting -> !setting.namesTable() && !LEFT_OUT.contains(setting))
            .map(setting -> property(model, setting))
            .toList());
  }

  private static Property property(CellModel model, Setting<?> setting) {
    String description =
        "%s Values: %s. It holds from the next start."
            .formatted(setting.help(), setting.syntax().description());
    Supplier<String> text = () -> model.scenario().text(setting);
    Consumer<Object> writer =
        value -> model.setScenario(model.scenario().with(setting.name(), value));
    List<String> choices = model.scenario().catalog().choices(setting);
    if (choices.contains(text.get())) {
      // MASON shows a list for a whole number whose domain is words.
      return Property.count(setting.name(), description, () -> choices.indexOf(text.get()))
          .within(choices.toArray(String[]::new))
          .writtenBy(index -> writer.accept(choice(choices, ((Number) index).intValue())));
    }
    if (setting.equals(Settings.NODES)) {
      return Property.count(setting.name(), description, () -> model.scenario().get(Settings.NODES))
          .within(new Interval(1, USUAL_MOST_NODES))
          .writtenBy(writer);
    }
    return Property.text(setting.name(), description, text).writtenBy(writer);
  }

  private static String choice(List<String> choices, int index) {
    if (index < 0 || index >= choices.size()) {
      throw new BadInputException("there is no choice " + index);
    }
    return choices.get(index);
  }
}
