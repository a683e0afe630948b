package sdar.scenario;

/** The settings as they hold for the cell or for one part of it: what a default may depend on. */
interface SettingValues {
  <T> T get(Setting<T> setting);

  /** The default parameters of the queue that is meant, or else of a station's DCF queue. */
  QueueDefaults queueDefaults();

  /** The newest PHY of the cell, which is the access point's. */
  Phy newestPhy();

  /** The PHY of the node that is meant. */
  default Phy ownPhy() {
    return get(Settings.PHY);
  }
}
