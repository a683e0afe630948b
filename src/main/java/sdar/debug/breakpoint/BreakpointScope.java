package sdar.debug.breakpoint;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.debug.NodeFinder;
import sdar.scenario.AccessCategory;
import sdar.scenario.BadInputException;
import sdar.scenario.Scenario;
import sdar.scenario.text.Names;

/**
 * The queues that a breakpoint watches.
 *
 * @param category theirs, or null for any
 * @param text what follows the {@code @}; empty for all queues
 */
public record BreakpointScope(
    int firstNode, int nodes, @Nullable AccessCategory category, String text) {
  static final BreakpointScope ALL = new BreakpointScope(0, Integer.MAX_VALUE, null, "");

  private static final Pattern WITH_CATEGORY = Pattern.compile("(.*)[/:]([^/:]*)");

  /** Reads a node, a group or a category, or one of the first two with {@code /category}. */
  static BreakpointScope parse(String text, Scenario scenario, String place) {
    Optional<BreakpointScope> whole = nodes(text, scenario);
    if (whole.isPresent()) {
      return whole.get();
    }
    Matcher parts = WITH_CATEGORY.matcher(text);
    String where = parts.matches() ? parts.group(1) : "any";
    AccessCategory category =
        category(parts.matches() ? parts.group(2) : text)
            .orElseThrow(() -> NodeFinder.unknown(text, scenario, place));
    if (!scenario.mac().edca()) {
      throw new BadInputException(
          place, "this cell has no EDCA, and so no category " + category.label() + "; name a node");
    }
    BreakpointScope owners =
        nodes(where, scenario).orElseThrow(() -> NodeFinder.unknown(where, scenario, place));
    String prefix = owners.text.isEmpty() ? "any" : owners.text;
    boolean plain = owners.text.isEmpty() && nodes(category.label(), scenario).isEmpty();
    return new BreakpointScope(
        owners.firstNode, owners.nodes, category, (plain ? "" : prefix + "/") + category.label());
  }

  boolean contains(int node, AccessCategory queue) {
    return node >= firstNode && node - firstNode < nodes && (category == null || category == queue);
  }

  private static Optional<BreakpointScope> nodes(String text, Scenario scenario) {
    if (List.of("any", "all", "*").contains(Names.normal(text))) {
      return Optional.of(ALL);
    }
    return NodeFinder.findNodeOrGroup(text, scenario)
        .map(group -> new BreakpointScope(group.firstNode(), group.count(), null, group.name()));
  }

  private static Optional<AccessCategory> category(String text) {
    return Stream.of(AccessCategory.values())
        .filter(
            named ->
                Names.normal(named.label()).equals(Names.normal(text))
                    || named.abbreviation().equalsIgnoreCase(text.strip()))
        .findFirst();
  }
}
