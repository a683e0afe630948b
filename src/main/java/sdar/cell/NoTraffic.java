package sdar.cell;

import sdar.scenario.Nanos;

/** {@link Traffic#NONE}. */
enum NoTraffic implements Traffic {
  INSTANCE;

  @Override
  public long nextArrivalNanos() {
    return Nanos.NEVER;
  }
}
