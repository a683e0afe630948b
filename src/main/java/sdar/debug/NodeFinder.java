package sdar.debug;

import java.util.stream.IntStream;
import sdar.scenario.BadInputException;
import sdar.scenario.Names;
import sdar.scenario.Scenario;

/** Finds the nodes that users mean. */
public final class NodeFinder {
  private NodeFinder() {}

  /** The node with this number, or with this name in the arrivals table. */
  public static int find(String text, Scenario scenario, String place) {
    String name = text.strip();
    if (name.matches("[0-9]{1,9}") && Integer.parseInt(name) < scenario.nodes()) {
      return Integer.parseInt(name);
    }
    return IntStream.range(0, scenario.nodes())
        .filter(node -> scenario.nodeName(node).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    place,
                    "there is no node %s; the nodes are 0 to %s"
                        .formatted(Names.quote(name), scenario.nodes() - 1)));
  }
}
