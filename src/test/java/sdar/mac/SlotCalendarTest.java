package sdar.mac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SlotCalendarTest {
  @Property(tries = 60, seed = "1")
  void behavesAsAMapSearchedInFull(@ForAll @IntRange(max = 3000) int span, @ForAll long seed) {
    Random random = new Random(seed);
    SlotCalendar calendar = new SlotCalendar(20, span, Long.MAX_VALUE);
    Map<Integer, Long> due = new HashMap<>();
    long now = 0;
    for (int step = 0; step < 1000; step++) {
      int node = random.nextInt(20);
      if (!due.containsKey(node)) {
        due.put(node, now + random.nextInt(span + 1));
        calendar.add(node, due.get(node));
      } else if (random.nextInt(4) == 0) {
        calendar.remove(node, due.remove(node));
      } else {
        now = Collections.min(due.values());
        assertThat(calendar.earliestSlot()).isEqualTo(now);
        int queue = calendar.earliest();
        calendar.remove(queue, now);
        assertThat(due.remove(queue)).isEqualTo(now);
      }
      assertThat(calendar.earliestSlot())
          .isEqualTo(due.values().stream().min(Long::compare).orElse(Long.MAX_VALUE));
    }
  }
}
