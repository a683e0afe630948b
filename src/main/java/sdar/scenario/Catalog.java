package sdar.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The settings, controllers and traffic sources that can be named: ours and the plug-ins'. */
public final class Catalog {
  public static final Catalog BUILT_IN = new Catalog(List.of());

  private final List<Plugin> plugins;
  private final Map<String, Setting<?>> settings = new LinkedHashMap<>();

  /**
   * The built-in names and those of some plug-ins.
   *
   * @throws BadInputException if a plug-in's name, or that of one of its settings, is taken
   */
  public Catalog(List<? extends Plugin> plugins) {
    this.plugins = List.copyOf(plugins);
    Settings.all().forEach(setting -> settings.put(setting.name(), setting));
    for (Plugin plugin : plugins) {
      String place = "plug-in " + Names.quote(plugin.name());
      String name = Names.normal(plugin.name());
      long namesakes =
          choices(plugin.chosenBy()).stream().map(Names::normal).filter(name::equals).count();
      if (namesakes > 1 || name.equals(ReservedNames.ANALYSIS)) {
        throw new BadInputException(place, "its name is taken; give it another");
      }
      for (Setting<?> setting : plugin.settings()) {
        if (!setting.name().matches("[a-z][a-z0-9_]*")
            || ReservedNames.contains(setting.name())
            || settings.putIfAbsent(setting.name(), setting) != null) {
          throw new BadInputException(
              place,
              "the name of its setting "
                  + Names.quote(setting.name())
                  + " is taken by a setting, a flag or a column, or is not in lower_snake_case");
        }
        setting.read(setting.defaultText(), place + ", default");
      }
    }
  }

  /** The plug-ins, in the order given. */
  public List<Plugin> plugins() {
    return plugins;
  }

  /** Every setting, the built-in ones first. */
  public List<Setting<?>> settings() {
    return List.copyOf(settings.values());
  }

  /** The setting of this name, in any letter case and with {@code -} or {@code _}. */
  public Optional<Setting<?>> find(String name) {
    return Optional.ofNullable(settings.get(Names.normal(name)));
  }

  /** As {@link #find}, but an unknown name is bad input, with the nearest known one. Not API. */
  public Setting<?> require(String name, String place) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    place,
                    "unknown setting "
                        + Names.quote(name)
                        + Names.nearest(name, settings.keySet())
                            .map(near -> "; did you mean " + near + "?")
                            .orElse("; 'sdar run --help' lists the settings")));
  }

  /** Every value of a setting that takes one of a few words; otherwise empty. Not API. */
  public List<String> choices(Setting<?> setting) {
    List<String> words = new ArrayList<>(setting.syntax().words());
    if (setting.equals(Settings.CONTROLLER)) {
      words.addAll(List.of(Scenario.SDAR, Scenario.DCF));
    } else if (setting.equals(Settings.TRAFFIC)) {
      words.addAll(List.of(Scenario.POISSON, Scenario.PERIODIC, Scenario.ON_OFF));
    }
    plugins.stream().filter(p -> p.chosenBy().equals(setting)).forEach(p -> words.add(p.name()));
    return List.copyOf(words);
  }

  /** The canonical spelling of a setting's value; bad input if it has none. Not API. */
  public String canonical(Setting<?> setting, String text, String place) {
    if (setting.equals(Settings.CONTROLLER) || setting.equals(Settings.TRAFFIC)) {
      Syntax<String> words = Syntax.oneOf(choices(setting), Function.identity());
      Syntax<String> described =
          words.where(word -> true, words.description() + ", or a plug-in given with --plugins");
      return described.read(setting.name(), text, place);
    }
    return setting.canonical(text, place);
  }

  Optional<Plugin> plugin(Setting<String> chosenBy, String name) {
    return plugins.stream()
        .filter(plugin -> plugin.chosenBy().equals(chosenBy) && plugin.name().equals(name))
        .findFirst();
  }
}
