package example;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sdar.analysis.Analysis;
import sdar.analysis.Solution;
import sdar.cell.Event;
import sdar.check.Capacity;
import sdar.check.CapacityResult;
import sdar.check.Check;
import sdar.check.CheckResult;
import sdar.check.LoadScale;
import sdar.check.Target;
import sdar.check.Tolerance;
import sdar.config.Model;
import sdar.measure.Measure;
import sdar.scenario.Scenario;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

/** The library's main calls, as the manual shows them. */
final class Tour {
  private Tour() {}

  static Scenario build() {
    Scenario cell = Scenario.builder().set("rate", List.of(100, 200)).set("buffer", 3).build();
    return cell;
  }

  static double run(Scenario cell) {
    SimulationResult run = Simulation.run(cell);
    double delaySeconds = run.cell().measures().value(Measure.MEAN_DELAY);
    return delaySeconds;
  }

  static List<Event> listen(Path modelFile) {
    Scenario fromFile = Model.read(modelFile).with("seconds", 1);
    List<Event> events = new ArrayList<>();
    Simulation.run(fromFile, events::add);
    return events;
  }

  static double solve(Scenario cell) {
    Solution solution = Analysis.solve(cell);
    double predictedSeconds = solution.mostCongested().cell().measures().value(Measure.MEAN_DELAY);
    return predictedSeconds;
  }

  static CheckResult check(SimulationResult run, Solution solution) {
    CheckResult check = Check.compare(run, solution, Tolerance.DEFAULT);
    return check;
  }

  static CapacityResult size(Scenario cell) {
    List<Target> targets = List.of(new Target(Measure.MEAN_DELAY, 0.003));
    CapacityResult most = Capacity.find(cell, LoadScale.Kind.RATE, targets, (done, all) -> {});
    return most;
  }
}
