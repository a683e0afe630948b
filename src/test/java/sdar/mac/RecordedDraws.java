package sdar.mac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sdar.cell.Event;
import sdar.scenario.AccessCategory;

/**
 * Hands an oracle the counters that the product drew, if it drew each when and as the oracle would.
 */
final class RecordedDraws {
  private final Map<String, ArrayDeque<Event>> byQueue = new HashMap<>();

  RecordedDraws(List<Event> events) {
    for (Event event : events) {
      if (event.kind() == Event.Kind.BACKOFF) {
        byQueue
            .computeIfAbsent(event.node() + " " + event.category(), key -> new ArrayDeque<>())
            .add(event);
      }
    }
  }

  int next(int node, AccessCategory category, int window) {
    String queue = node + " " + category;
    Event draw = byQueue.get(queue).poll();
    assertThat(draw).as("a further draw of %s", queue).isNotNull();
    assertThat(draw.window()).as("the window of %s", draw).isEqualTo(window);
    assertThat(draw.value()).isBetween(0L, (long) window);
    return (int) draw.value();
  }
}
