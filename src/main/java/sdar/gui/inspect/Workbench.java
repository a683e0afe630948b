package sdar.gui.inspect;

import java.util.function.Function;
import sdar.debug.Intervention;
import sdar.debug.Session;
import sdar.scenario.Scenario;

/** What the inspectors need of the application. They call it on the Swing thread. */
public interface Workbench {
  /** Looks at the present session, which stands still meanwhile. */
  <T> T read(Function<Session, T> reader);

  /** As {@link Session#intervene}; the inspector shows the message of bad input. */
  void intervene(Intervention.Kind kind, int node, String value);

  /** Replaces the session with one of another scenario, at time 0. */
  void restart(Scenario edited);
}
