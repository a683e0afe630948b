package sdar.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import sdar.report.Breakdown;
import sdar.report.Csv;
import sdar.report.FlowRows;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Progress;
import sdar.simulation.RunOptions;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

/**
 * What a run by station takes, from its settings to its CSV.
 *
 * @param seconds of this thread's CPU time
 * @param megabytes in use as the simulation ends
 */
record RunCost(double packets, double seconds, double megabytes) {
  static RunCost of(String settings) throws IOException {
    double before = liveMegabytes();
    double[] atEnd = {0};
    long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Scenario cell = Fixtures.scenario(settings);
    Progress watch =
        (done, planned) -> atEnd[0] = done < planned * (1 - 1e-9) ? 0 : liveMegabytes();
    SimulationResult result =
        Simulation.run(cell, new RunOptions(1, null, watch, Breakdown.STATION.moreRows(cell)));
    Csv.write(FlowRows.of(result, Breakdown.STATION), Writer.nullWriter());
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began;
    return new RunCost(
        (double) result.cell().counts().arrived(), Nanos.toSeconds(nanos), atEnd[0] - before);
  }

  /** As the collector left it: a moment later, threads have taken tens of megabytes as buffers. */
  static double liveMegabytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
            .sum()
        / 1e6;
  }
}
