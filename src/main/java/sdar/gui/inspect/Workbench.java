package sdar.gui.inspect;

import java.util.function.Function;
import sdar.debug.Session;
import sdar.scenario.Scenario;

/** What the inspectors need of the application. They call it on the Swing thread. */
public interface Workbench {
  /** Looks at the present session, which stands still meanwhile. */
  <T> T read(Function<Session, T> reader);

  /** Replaces the session with one of another scenario, at time 0, now or soon. */
  void restart(Scenario edited);
}
