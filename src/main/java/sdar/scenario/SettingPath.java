package sdar.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sdar.text.Names;

/**
 * A built-in setting where it stands: {@code buffer}, {@code access_point.voice.buffer} or {@code
 * group.laptops.flow.film.rate}. Not API.
 *
 * @param category the one category that it is for, if any
 */
public record SettingPath(
    SettingTable table, @Nullable AccessCategory category, SettingDeclaration<?> declaration) {
  private static final Syntax<AccessCategory> CATEGORIES = SettingSyntaxes.categories();

  /**
   * Reads a name in any letter case.
   *
   * @throws BadInputException with the cause, if it names no built-in setting
   */
  public static SettingPath parse(String typed) {
    String name = Names.normal(typed);
    SettingTable table = SettingTable.startOf(name);
    String rest = name.substring(table.prefix().length());
    boolean isLimit =
        rest.equals(SettingTable.LIMIT_KEY) || rest.startsWith(SettingTable.LIMIT_KEY + ".");
    int dot = isLimit ? -1 : rest.indexOf('.');
    AccessCategory category = dot < 0 ? null : category(rest.substring(0, dot), table);
    String last = rest.substring(dot + 1);

    SettingDeclaration<?> declaration =
        Settings.declaration(last)
            .orElseThrow(() -> unknownSetting(typed, last, allowedIn(table, category)));
    SettingPath path = new SettingPath(table, category, declaration);
    if (!path.isAllowed()) {
      throw new BadInputException(name + " is not a setting: " + path.whereItBelongs());
    }
    return path;
  }

  /** Whether a setting's normal name has a table or a category before its own. */
  public static boolean isNested(String name) {
    return name.contains(".") && Settings.declaration(name).isEmpty();
  }

  /** The path of a built-in setting; empty for a plug-in's. */
  public static Optional<SettingPath> of(Setting<?> setting) {
    if (isNested(setting.name())) {
      return Optional.of(parse(setting.name()));
    }
    return Settings.declaration(setting.name())
        .filter(declaration -> declaration.declared().equals(setting))
        .map(declaration -> new SettingPath(SettingTable.TOP, null, declaration));
  }

  /** The settings that a table takes, either plainly or for one category. */
  public static List<SettingPath> allowedIn(SettingTable table, @Nullable AccessCategory category) {
    return Settings.declarations().stream()
        .map(declaration -> new SettingPath(table, category, declaration))
        .filter(SettingPath::isAllowed)
        .toList();
  }

  /** What stands before the name of a category's own setting, such as {@code best_effort.}. */
  public static String prefixOf(AccessCategory category) {
    return Names.normal(category.label()) + ".";
  }

  /** Its one name, as a column, an axis and in {@code --set}. */
  public String name() {
    return table.prefix() + (category == null ? "" : prefixOf(category)) + key();
  }

  /** Whether it has a table or a category before its own name. */
  public boolean isNested() {
    return category != null || !table.isTop();
  }

  /** Whether it may list one value for each station. */
  public boolean takesList() {
    return table.isTop() && declaration.takesList();
  }

  /** The setting under this name. Equal paths give equal settings. */
  public Setting<?> setting() {
    Setting<?> plain = declaration.declared();
    if (!isNested()) {
      return plain;
    }
    boolean inherits = declaration.scope() != SettingScope.GROUP && !plain.isUnsetBy("none");
    String defaultText = inherits ? "inherited" : plain.defaultText();
    return new Setting<>(name(), plain.unit(), declaration.syntax(), defaultText, plain.help());
  }

  private String key() {
    return declaration.name();
  }

  private boolean isAllowed() {
    boolean plain = category == null;
    return switch (declaration.scope()) {
      case CELL -> plain && table.isTop();
      case NODE -> plain && !table.isFlow();
      case QUEUE -> !table.isFlow();
      case CATEGORY -> !plain && !table.isFlow();
      case FLOW -> plain && !table.isAccessPoint();
      case GROUP -> plain && !table.isTop() && !table.isFlow();
    };
  }

  private String whereItBelongs() {
    String node = table.withoutFlow().prefix();
    return switch (declaration.scope()) {
      case CELL -> key() + " holds for the whole cell; give it at the top, before any table";
      case NODE, QUEUE -> key() + " belongs to a node; write " + node + key();
      case CATEGORY ->
          "%1$s belongs to a category; write %2$svoice.%1$s, or so for video, best_effort or background"
              .formatted(key(), node);
      case FLOW ->
          table.isAccessPoint()
              ? "the access point sends the stations' downlink; give them direction = \"down\" and "
                  + key()
              : key() + " belongs to a flow; write " + table.prefix() + key();
      case GROUP -> "count belongs to a group; without groups, nodes counts the stations";
    };
  }

  private static AccessCategory category(String word, SettingTable table) {
    try {
      return CATEGORIES.read(word);
    } catch (BadInputException e) {
      throw unknownTable(word, table);
    }
  }

  private static BadInputException unknownSetting(
      String typed, String key, List<SettingPath> allowed) {
    List<String> keys = allowed.stream().map(SettingPath::key).toList();
    return new BadInputException(
        "unknown setting "
            + Names.quote(typed)
            + Names.nearest(key, keys)
                .map(near -> "; did you mean " + near + "?")
                .orElse("; that table takes " + String.join(", ", keys)));
  }

  private static BadInputException unknownTable(String word, SettingTable within) {
    List<String> tables = new ArrayList<>();
    if (within.isTop()) {
      tables.addAll(List.of("group.NAME", SettingTable.ACCESS_POINT_KEY));
    } else if (within.isGroup()) {
      tables.add("flow.NAME");
    }
    if (!within.isFlow()) {
      CATEGORIES.words().forEach(category -> tables.add(Names.normal(category)));
    }
    return new BadInputException(
        "unknown table "
            + Names.quote(within.prefix() + word)
            + (tables.isEmpty()
                ? "; a flow holds no table but limit"
                : "; the tables here are " + String.join(", ", tables)));
  }
}
