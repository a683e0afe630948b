package sdar.mac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.cell.Event;
import sdar.cell.Event.Kind;
import sdar.scenario.NodeTable;
import sdar.simulation.Fixtures;

/** Which failures of an RTS count toward the limit of attempts. */
class RetryLimitsTest {
  @Test
  void aCtsClearsTheCountOfFailedRtsFrames() {
    // Node 0 collides with node 1, loses its data after a CTS, and then collides with node 2.
    DictatedCell cell =
        new DictatedCell("access=rts attempts=2")
            .arrivals(0, 1000)
            .arrivals(1, 1000)
            .counters(0, 0, 0, 100, 0)
            .counters(1, 0, 500)
            .counters(2, 0, 50);
    cell.arrivals(2, (double) ofNode0(cell, Kind.ATTEMPT).get(2).timeNanos() / 1000);

    assertThat(ofNode0(cell, Kind.FAILED)).hasSize(3);
    assertThat(ofNode0(cell, Kind.DELIVERED)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"rts, true, 2", "rts, false, 0", "basic, false, 2"})
  void underEdcaAFailedRtsCountsUnlessItIsSetNotTo(String access, boolean counts, int discards) {
    String alwaysColliding = "edca=true cw_min=0 cw_max=0 attempts=2 access=" + access;
    DictatedCell cell =
        new DictatedCell(alwaysColliding + " count_failed_rts=" + counts)
            .arrivals(0, 1000)
            .arrivals(1, 1000);

    assertThat(cell.events(Kind.DISCARDED)).hasSize(discards);
  }

  /** The events of node 0, whose first data frame is lost. */
  private static List<Event> ofNode0(DictatedCell cell, Kind kind) {
    NodeTable errors = NodeTable.of("errors", new long[] {1}, new long[0], new long[0]);
    return Fixtures.events(cell.scenario().toBuilder().errors(errors, "").build()).stream()
        .filter(event -> event.node() == 0 && event.kind() == kind)
        .toList();
  }
}
