package sdar.gui.chart;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import sdar.analysis.Analysis;
import sdar.analysis.Branch;
import sdar.analysis.NotConvergedException;
import sdar.analysis.Solution;
import sdar.scenario.BadInputException;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/** What the analysis says of a scenario. It is solved on its own thread, once it is asked for. */
final class BackgroundSolver {
  /**
   * What is known so far.
   *
   * @param branches one, two, or none
   * @param note where they come from, or why there are none
   */
  record Outcome(List<Branch> branches, String note) {
    static final Outcome PENDING = new Outcome(List.of(), "Solving for the prediction…");

    static Outcome none(String reason) {
      return new Outcome(List.of(), "No prediction: " + reason + ".");
    }
  }

  private final FutureTask<Outcome> solving;
  private boolean started;

  BackgroundSolver(Supplier<Outcome> solver) {
    solving = new FutureTask<>(solver::get);
  }

  /** Solves on the calling thread, which may take a minute. */
  static Outcome solve(Scenario scenario) {
    if (!scenario.hasPoissonTraffic()) {
      return Outcome.none("the analysis needs Poisson arrivals");
    }
    try {
      Solution solution = Analysis.solve(scenario);
      String method = solution.method().label();
      String controller = scenario.get(Settings.CONTROLLER);
      String other = controller.equals(Scenario.SDAR) ? "" : " Simulated: " + controller + ".";
      return new Outcome(
          solution.branches(), "Predicted by the " + method + " chain of SDAR." + other);
    } catch (BadInputException tooLarge) {
      return Outcome.none("the chain is too large; 'sdar solve' says more");
    } catch (NotConvergedException e) {
      return Outcome.none("the analysis did not converge");
    }
  }

  /** Never waits. */
  Outcome peek() {
    start();
    return solving.isDone() ? await() : Outcome.PENDING;
  }

  Outcome await() {
    start();
    try {
      return solving.get();
    } catch (ExecutionException e) {
      return Outcome.none("the analysis failed with " + e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Interrupts the solver. The forecast is not to be asked for afterwards. */
  void cancel() {
    solving.cancel(true);
  }

  private void start() {
    if (!started) {
      started = true;
      Thread thread = new Thread(solving, "sdar forecast");
      thread.setDaemon(true);
      thread.start();
    }
  }
}
