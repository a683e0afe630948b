package sdar.experiment;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import sdar.simulation.Progress;

/** The result of each point, in order. Each is made as it is read, so a large sweep stays small. */
public final class SweepResults extends AbstractList<PointResult> {
  private final SweepPlan plan;
  private final Function<RunId, RunResult> store;

  /** The results of a plan whose runs are all in a store. */
  public SweepResults(SweepPlan plan, Function<RunId, RunResult> store) {
    this.plan = plan;
    this.store = store;
  }

  /** Runs a whole experiment, and keeps its results in memory. Progress is counted in runs. */
  public static SweepResults of(Experiment experiment, int threads, Progress progress) {
    SweepPlan plan = new SweepPlan(experiment);
    Map<RunId, RunResult> store = new ConcurrentHashMap<>();
    new WorkerThreads(RunExecutor.LOCAL, threads, progress)
        .run(experiment, plan.runs(), store::put);
    return new SweepResults(plan, id -> requireNonNull(store.get(id)));
  }

  public Experiment experiment() {
    return plan.experiment();
  }

  @Override
  public PointResult get(int index) {
    return new PointResult(experiment().point(index), store.apply(plan.idOf(index)));
  }

  @Override
  public int size() {
    return experiment().size();
  }
}
