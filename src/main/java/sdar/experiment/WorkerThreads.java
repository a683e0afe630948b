package sdar.experiment;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import sdar.simulation.Progress;
import sdar.simulation.run.Futures;

/** Threads that take runs from a list, and hand over each result the moment that it is there. */
public final class WorkerThreads {
  private static final String INTERRUPTED = "the sweep was interrupted";

  private final RunExecutor runner;
  private final int threads;
  private final Progress progress;
  private double runsDone;

  /** Progress is counted in runs, with fractions for those under way. */
  public WorkerThreads(RunExecutor runner, int threads, Progress progress) {
    this.runner = runner;
    this.threads = threads;
    this.progress = progress;
  }

  /**
   * Does the runs. If the runner or the sink throws, the other runs are interrupted, and this
   * throws too.
   */
  public void run(
      Experiment experiment, List<SweepPlan.PlannedRun> runs, BiConsumer<RunId, RunResult> sink) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int index = next.getAndIncrement();
              index < runs.size() && !Thread.currentThread().isInterrupted();
              index = next.getAndIncrement()) {
            SweepPoint point = experiment.point(runs.get(index).point());
            RunProgress share = new RunProgress(runs.size());
            sink.accept(runs.get(index).id(), runner.run(point.job(), point.scenario(), share));
            share.at(1, 1);
          }
        };
    runCopies(worker, Math.min(threads, runs.size()));
  }

  private static void runCopies(Runnable worker, int copies) {
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      CompletionService<Boolean> ended = new ExecutorCompletionService<>(pool);
      for (int copy = 0; copy < copies; copy++) {
        var unused = ended.submit(worker, true);
      }
      for (int copy = 0; copy < copies; copy++) {
        Futures.await(ended.take(), INTERRUPTED);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(INTERRUPTED);
    } finally {
      pool.shutdownNow();
    }
  }

  private synchronized void advance(double runs, int planned) {
    runsDone += runs;
    progress.at(runsDone, planned);
  }

  /** One run's part of the progress. It never goes back, though a run may start anew. */
  private final class RunProgress implements Progress {
    private final int plannedRuns;
    private double counted;

    RunProgress(int plannedRuns) {
      this.plannedRuns = plannedRuns;
    }

    @Override
    public void at(double done, double planned) {
      double share = Math.min(1, done / planned);
      if (share > counted) {
        advance(share - counted, plannedRuns);
        counted = share;
      }
    }
  }
}
