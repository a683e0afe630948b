package sdar.cell;

import sdar.scenario.Nanos;

/** {@link Traffic#NONE}. */
enum Silence implements Traffic {
  INSTANCE;

  @Override
  public long nextArrivalNanos() {
    return Nanos.NEVER;
  }
}
