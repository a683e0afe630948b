package sdar.simulation.sampling;

import static sdar.measure.WorkedTotals.totals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sdar.cell.Cell;
import sdar.cell.Channel;
import sdar.cell.PartFlows;
import sdar.measure.Totals;
import sdar.measure.delay.FlowDelays;
import sdar.measure.sums.Sample;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.Fixtures;
import sdar.simulation.SimulationResult;
import sdar.simulation.estimation.ResultEstimator;
import sdar.simulation.run.ScenarioParts;

/**
 * A run of 20 samples of 1 s that a test writes down, so that its intervals and notes can be worked
 * out. Unless told otherwise, every row has the same samples, each with 1000 packets of 10 ms.
 */
public final class WorkedRun {
  private static final int SAMPLES = 20;

  private final SamplePool pool;
  private IntFunction<String> sums = sample -> "delivered=1000 delayNanos=1e10";
  private IntFunction<String> sumsOfNode0 = sample -> sums.apply(sample);
  private IntFunction<DoubleStream> delays = sample -> DoubleStream.generate(() -> 1e7).limit(1000);

  /** Two nodes under DCF for 20 s, unless the settings say otherwise. */
  public WorkedRun(String settings) {
    Scenario scenario = Fixtures.scenario("controller=dcf nodes=2 warmup=1 seconds=20 " + settings);
    pool =
        new SamplePool(new SamplingPlan(scenario, scenario.get(Settings.REPLICATIONS), List.of()));
  }

  /** Gives all samples the same sums. */
  public WorkedRun sums(String each) {
    return sums(each, each);
  }

  /** If the two lie a share d from their mean, its relative standard error is d / √19. */
  public WorkedRun sums(String ofEvenSamples, String ofOddSamples) {
    sums = sample -> sample % 2 == 0 ? ofEvenSamples : ofOddSamples;
    return this;
  }

  /** As {@link #sums(String, String)}, for the row of node 0 alone. */
  public WorkedRun sumsOfNode0(String ofEvenSamples, String ofOddSamples) {
    sumsOfNode0 = sample -> sample % 2 == 0 ? ofEvenSamples : ofOddSamples;
    return this;
  }

  /** Gives each sample its delays, in nanoseconds. */
  public WorkedRun delays(IntFunction<DoubleStream> bySample) {
    delays = bySample;
    return this;
  }

  /** Adds a replication's backlog, in 80 windows. */
  public WorkedRun backlog(IntToDoubleFunction byWindow) {
    pool.backlog().addReplication(IntStream.range(0, 80).mapToDouble(byWindow).toArray());
    return this;
  }

  public SimulationResult result() {
    Channel channel = new Cell(pool.plan().scenario(), 0, ScenarioParts.INSTANCE).channel();
    for (int sample = 0; sample < SAMPLES; sample++) {
      FlowDelays itsDelays = new FlowDelays(pool.plan().scenario().nodes());
      delays.apply(sample).forEach(itsDelays.prompt()::add);
      for (int row = 0; row < pool.plan().rowCount(); row++) {
        Totals itsSums = totals((row == 0 ? sumsOfNode0 : sums).apply(sample));
        PartFlows flows = PartFlows.of(channel, pool.plan().row(row));
        pool.row(row)
            .addSample(
                Sample.of(itsSums, itsSums, 1e9, flows.part().nodes().size(), flows.queuedNodes()),
                itsDelays);
      }
    }
    ResultEstimator found = new ResultEstimator(pool);
    return new SimulationResult(
        pool.plan().scenario(),
        found.nodes(),
        found.cell(),
        found.notes(found.doubts()),
        found.rows(),
        found.parts(),
        found.doubts());
  }
}
