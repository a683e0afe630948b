package sdar.gui.inspect;

import java.util.Optional;
import java.util.function.Consumer;
import sdar.cell.Channel;
import sdar.debug.history.PacketId;
import sdar.gui.track.PropertyTracker;
import sdar.scenario.Scenario;

/** What the inspectors need of the program that shows them. They call it on the Swing thread. */
public interface InspectorHost {
  /** The cell as it now stands. A step back or a new run replaces it. */
  Channel channel();

  /** The scenario as it was given; the same object until another takes its place. */
  Scenario scenario();

  /** Starts a run of another scenario, at time 0, now or soon. */
  void restart(Scenario edited);

  PropertyTracker tracker();

  /** What tells a packet's story, if anything does. */
  default Optional<Consumer<PacketId>> packetPicker() {
    return Optional.empty();
  }

  /** Whether the Model tab is to offer a setting. */
  default boolean hasSetting(String name) {
    return true;
  }
}
