package sdar.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sdar.cli.Flags.Flag;
import sdar.config.Plugins;
import sdar.config.TextFiles;
import sdar.scenario.BadInputException;
import sdar.scenario.Names;
import sdar.scenario.Setting;

/**
 * Deals out the words of a command line. The command's own flags go to JCommander. Settings cannot,
 * since plug-ins add to them, so they go to the command's {@link ModelOptions}.
 */
final class Arguments {
  static final String PLUGINS = "--plugins";

  /** A flag as it was typed, with its value if it has one. */
  private record Typed(String flag, @Nullable String value) {
    String requireValue() {
      if (value == null) {
        throw new BadInputException(flag, "a value is missing after it");
      }
      return value;
    }
  }

  private final String commandName;
  private final Command command;
  private final Optional<ModelOptions> model;
  private final Flags flags;
  private final List<Typed> typed = new ArrayList<>();
  private final List<String> operands = new ArrayList<>();

  /** Splits the words, and loads the plug-ins that they name. */
  Arguments(String commandName, Command command, List<String> words) {
    this.commandName = commandName;
    this.command = command;
    this.model = command.model();
    this.flags = new Flags(command);
    split(new ArrayDeque<>(words));
    model.ifPresent(options -> options.setPlugins(Plugins.load(pluginJars())));
  }

  static boolean isHelp(String word) {
    return word.equals("--help") || word.equals("-h");
  }

  boolean askForHelp() {
    return typed.stream().anyMatch(one -> isHelp(one.flag()));
  }

  List<Flag> flags() {
    return flags.all();
  }

  /** Hands every word to the command. */
  void apply() {
    List<String> own = new ArrayList<>();
    for (Typed one : typed) {
      Optional<Flag> flag = flags.find(one.flag());
      if (flag.isPresent()) {
        own.addAll(words(flag.get(), one));
      } else if (model.isEmpty() || !isPlugins(one)) {
        Setting<?> setting = setting(one.flag()).orElseThrow(() -> unknown(one.flag()));
        model.orElseThrow().setFlag(setting, one.requireValue());
      }
    }
    int allowed =
        model.isPresent() || (!operands.isEmpty() && command.takeOperand(operands.get(0))) ? 1 : 0;
    if (operands.size() > allowed) {
      throw new BadInputException(
          "unexpected "
              + Names.quote(operands.get(allowed))
              + (allowed == 0
                  ? "; " + commandName + " takes only flags"
                  : "; give one file, and write a list without spaces, as in --rate 40,80"));
    }
    model.ifPresent(
        options -> operands.forEach(file -> options.setFile(TextFiles.path(file, commandName))));
    flags.parse(own);
  }

  private void split(Deque<String> words) {
    while (!words.isEmpty()) {
      String word = words.remove();
      int equals = word.indexOf('=');
      if (word.equals("--")) {
        operands.addAll(words);
        return;
      } else if (!word.startsWith("-")) {
        operands.add(word);
      } else if (equals > 0) {
        typed.add(new Typed(word.substring(0, equals), word.substring(equals + 1)));
      } else {
        boolean takesValue = !isHelp(word) && flags.find(word).map(Flag::takesValue).orElse(true);
        boolean valueFollows = !words.isEmpty() && !words.element().startsWith("--");
        typed.add(new Typed(word, takesValue && valueFollows ? words.remove() : null));
      }
    }
  }

  private static List<String> words(Flag flag, Typed one) {
    if (flag.takesValue()) {
      return List.of(flag.name(), one.requireValue());
    }
    if (one.value() != null) {
      throw new BadInputException(flag.name(), "it takes no value");
    }
    return List.of(flag.name());
  }

  private List<Path> pluginJars() {
    return typed.stream()
        .filter(Arguments::isPlugins)
        .flatMap(
            one -> List.of(one.requireValue().split("[," + File.pathSeparator + "]", -1)).stream())
        .map(jar -> TextFiles.path(jar, PLUGINS))
        .toList();
  }

  private static boolean isPlugins(Typed one) {
    return one.flag().equalsIgnoreCase(PLUGINS);
  }

  private Optional<Setting<?>> setting(String flag) {
    return model
        .filter(options -> flag.startsWith("--"))
        .flatMap(options -> options.catalog().find(flag.substring(2)));
  }

  private BadInputException unknown(String flag) {
    List<String> known = new ArrayList<>(List.of("help"));
    flags.all().forEach(own -> known.add(own.name().substring(2)));
    model.ifPresent(
        options -> {
          known.add(PLUGINS.substring(2));
          options.catalog().settings().forEach(setting -> known.add(setting.flag().substring(2)));
        });
    return new BadInputException(
        "unknown flag "
            + Names.quote(flag)
            + Names.nearest(flag.replaceFirst("^-+", ""), known)
                .map(near -> "; did you mean --" + near + "?")
                .orElse("; 'sdar " + commandName + " --help' lists the flags"));
  }
}
