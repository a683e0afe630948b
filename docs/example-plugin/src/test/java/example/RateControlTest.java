package example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import sdar.cell.Node;

class RateControlTest {
  @Test
  void theRatesRiseToNearCapacityAndNoBufferFills() {
    RateControl model = new RateControl(1);
    model.start();
    model.runTo(5_000_000_000L);

    long delivered = 0;
    for (Node node : model.channel().nodes()) {
      assertTrue(node.totals().blocked() == 0, "the buffer of 50 never fills");
      delivered += node.totals().delivered();
    }
    // The nodes start at 500 packets/s together, and the medium can take no more than 801.
    assertTrue(delivered > 5 * 550 && delivered < 5 * 801, delivered + " packets");
    assertTrue(model.busyShareOfSlots() > 0 && model.busyShareOfSlots() < 0.5);
  }
}
