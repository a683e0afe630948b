package example;

import java.util.List;
import sdar.cell.Node;
import sdar.cell.RandomStream;
import sdar.cell.Traffic;
import sdar.cell.TrafficPlugin;
import sdar.scenario.Nanos;
import sdar.scenario.Setting;
import sdar.scenario.Syntax;

/** A traffic source: packets come several at once, at the instants of a Poisson process. */
public final class Batches implements TrafficPlugin {
  private static final Setting<Integer> BATCH_SIZE =
      new Setting<>(
          "batch_size", "packets", Syntax.whole(1, 1000), "4", "The packets that come together.");

  @Override
  public String name() {
    return "batches";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(BATCH_SIZE);
  }

  @Override
  public Traffic create(Node node, double ratePps) {
    return new Source(node, ratePps);
  }

  private static final class Source implements Traffic {
    private final RandomStream random;
    private final int size;
    private final double meanGapNanos;
    private long batchNanos;
    private int leftInBatch;

    Source(Node node, double ratePps) {
      random = node.arrivalStream();
      size = node.channel().scenario().get(BATCH_SIZE);
      meanGapNanos = size / ratePps * Nanos.PER_SECOND;
      batchNanos = node.channel().nowNanos();
    }

    @Override
    public long nextArrivalNanos() {
      if (leftInBatch == 0) {
        batchNanos = Nanos.after(batchNanos, meanGapNanos * random.exponential());
        leftInBatch = size;
      }
      leftInBatch--;
      return batchNanos;
    }
  }
}
