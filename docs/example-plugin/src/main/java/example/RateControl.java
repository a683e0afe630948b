package example;

import sdar.CellModel;
import sdar.cell.Node;
import sdar.cell.NodeState.Activity;
import sdar.scenario.Scenario;
import sim.engine.SimState;

/**
 * A cell with agents of your own. One has each node halve its rate when its queue is long, and
 * otherwise raise it a little. The other counts the slots in which somebody starts to send.
 */
public final class RateControl extends CellModel {
  private static final int LONG_QUEUE = 4;

  private long slots;
  private long busySlots;

  public RateControl(long seed) {
    super(seed, Scenario.builder().set("controller", "dcf").set("buffer", 50).build());
  }

  public static void main(String[] args) {
    doLoop(RateControl.class, args);
  }

  @Override
  public void start() {
    super.start();
    slots = 0;
    busySlots = 0;
    schedule.scheduleRepeating(0.1, BEFORE_NODES, this::adaptRates, 0.1);
    scheduleEverySlot(AFTER_NODES, this::countSlot);
  }

  public double busyShareOfSlots() {
    return (double) busySlots / (double) slots;
  }

  private void adaptRates(SimState state) {
    for (Node node : channel().nodes()) {
      double rate = node.load().ratePps();
      node.setRate(node.queueLength() > LONG_QUEUE ? rate / 2 : rate + 2);
    }
  }

  private void countSlot(SimState state) {
    slots++;
    if (channel().nodes().stream().anyMatch(node -> node.state().activity() == Activity.SENDING)) {
      busySlots++;
    }
  }
}
