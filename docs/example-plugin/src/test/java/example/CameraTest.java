package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import sim.engine.SimState;

class CameraTest {
  @Test
  void everyPictureGetsThroughBesideTheUpload() {
    Camera model = new Camera(1);
    model.start();
    model.schedule.scheduleOnce(0.999, SimState::kill);
    while (model.schedule.step(model)) {}

    long bytes = model.cell().node(Camera.CAMERA).totals().deliveredBytes();
    assertEquals(Camera.PICTURES_PER_SECOND * 20 * 1400, bytes);
  }
}
