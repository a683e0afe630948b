package sdar.traffic;

import sdar.cell.Traffic;
import sdar.scenario.Nanos;
import sdar.scenario.NodeTable;

/** The arrivals that a table gives for one node. */
final class Dictated implements Traffic {
  private final NodeTable table;
  private final int node;
  private int next;

  Dictated(NodeTable table, int node) {
    this.table = table;
    this.node = node;
  }

  @Override
  public long nextArrivalNanos() {
    return next < table.count(node) ? table.value(node, next++) : Nanos.NEVER;
  }
}
