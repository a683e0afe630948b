package sdar.gui.inspect;

import sdar.debug.Session;
import sdar.scenario.Scenario;

/** What the inspectors need of the application. They call it on the Swing thread. */
public interface InspectorHost {
  Session session();

  /** Replaces the session with one of another scenario, at time 0, now or soon. */
  void restart(Scenario edited);
}
