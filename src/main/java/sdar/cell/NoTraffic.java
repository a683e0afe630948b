package sdar.cell;

import sdar.scenario.Nanos;

/** The traffic of {@link Traffic#NONE}, which has no arrivals. */
enum NoTraffic implements Traffic {
  INSTANCE;

  @Override
  public long nextArrivalNanos() {
    return Nanos.NEVER;
  }
}
