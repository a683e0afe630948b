package example;

import sdar.cell.HostedCell;
import sdar.scenario.AccessCategory;
import sdar.scenario.Scenario;
import sdar.simulation.Simulation;
import sim.engine.SimState;

/**
 * A MASON model that holds a Wi-Fi 5 cell. A camera sends each picture as a burst of video packets,
 * and the access point answers with a small command, while a laptop uploads all that it can.
 */
public final class Camera extends SimState {
  public static final int CAMERA = 0;
  public static final int PICTURES_PER_SECOND = 25;

  private HostedCell cell;

  public Camera(long seed) {
    super(seed);
  }

  @Override
  public void start() {
    super.start();
    Scenario scenario =
        Scenario.builder()
            .set("phy", "wifi5")
            .set("group.camera.rate", 0)
            .set("group.laptop.rate", "saturated")
            .set("access_point.buffer", 100)
            .set("seed", seed())
            .build();
    cell = Simulation.host(scenario, schedule, 1);
    schedule.scheduleRepeating(0, this::takePicture, 1.0 / PICTURES_PER_SECOND);
  }

  public HostedCell cell() {
    return cell;
  }

  private void takePicture(SimState state) {
    int accessPoint = cell.channel().scenario().accessPoint().orElseThrow();
    cell.node(CAMERA).offer(20, 1400, AccessCategory.VIDEO, accessPoint);
    cell.node(accessPoint).offer(1, 60, AccessCategory.VOICE, CAMERA);
  }
}
