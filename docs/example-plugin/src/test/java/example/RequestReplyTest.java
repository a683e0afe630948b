package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import sim.engine.SimState;

class RequestReplyTest {
  @Test
  void theLoopObeysTheResponseTimeLaw() {
    RequestReply model = started(8);
    runTo(model, 200);

    // Each client is always thinking or waiting, so clients = throughput × (think + round trip).
    double cycleSeconds = RequestReply.MEAN_THINK_SECONDS + model.getMeanRoundTripSeconds();
    assertEquals(8, model.getReplies() / 200.0 * cycleSeconds, 0.1);
    assertTrue(model.getMeanRoundTripSeconds() > 2 * 1198e-6, "two exchanges take 1198 us each");
  }

  @Test
  void aCheckpointCarriesOnAsTheModelWould() throws Exception {
    RequestReply model = started(8);
    runTo(model, 1);
    long repliesAtCheckpoint = model.getReplies();
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    model.writeToCheckpoint(saved);
    RequestReply restored =
        (RequestReply) SimState.readFromCheckpoint(new ByteArrayInputStream(saved.toByteArray()));

    runTo(model, 5);
    runTo(restored, 5);
    assertTrue(restored.getReplies() > repliesAtCheckpoint);
    assertEquals(model.getReplies(), restored.getReplies());
    assertEquals(model.getMeanRoundTripSeconds(), restored.getMeanRoundTripSeconds());
  }

  private static RequestReply started(int clients) {
    RequestReply model = new RequestReply(1, clients);
    model.start();
    return model;
  }

  private static void runTo(SimState model, double seconds) {
    while (model.schedule.getTime() < seconds) {
      model.schedule.step(model);
    }
  }
}
