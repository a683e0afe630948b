package sdar.analysis.dcf;

import static java.util.stream.Collectors.groupingBy;
import static sdar.measure.Measure.MEAN_DELAY;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sdar.analysis.Analysis;
import sdar.analysis.Branch;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;
import sdar.simulation.SimulationResult;

/** A dozen cells of unlike nodes, on which the model of DCF is held against simulation. */
public final class UnlikeCells {
  /** Each is at its capacity: the load at which, in simulation, some node first loses 1%. */
  public static final List<String> SETTINGS =
      List.of(
          "direction=both nodes=10 rate=33.6",
          "direction=both nodes=3 rules=ns3 rate=112",
          "direction=both nodes=5 rules=ns2 access=rts rate=49.8",
          "data_rate=1,4x11 rate=60.8",
          "data_rate=1,4x11 direction=both rate=30.3",
          "phy=11a data_rate=6,4x54 payload=1500 direction=both rate=114",
          "phy=11g rate=5x192,5x384",
          "rate=9x32.9,370",
          "frame_error=0.3,4x0 rate=120",
          "phy=11a payload_mix=7x40,4x576,1500 direction=both nodes=6 rate=383",
          "cw_min=7,4x31 rate=137",
          "payload=2x200,2x1500 rate=2x276,2x138");

  private UnlikeCells() {}

  /** For each kind of node, by what share its predicted delay exceeds that of a run. */
  public static List<Double> delayGaps(String settings, double shareOfCapacity, int packets) {
    Scenario cell =
        Fixtures.scenario("controller=dcf buffer=50 " + settings)
            .withRates(pps -> pps * shareOfCapacity);
    double loadPps = cell.loads().stream().mapToDouble(NodeLoad::ratePps).sum();
    SimulationResult run = Simulation.run(cell.with("seconds", Math.round(packets / loadPps)));
    Branch predicted = Analysis.solve(cell.with("method", "dcf")).lightest();
    return IntStream.range(0, cell.nodes())
        .boxed()
        .collect(groupingBy(cell.profiles()::get, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            nodes ->
                predicted.nodes().get(nodes.get(0)).measures().value(MEAN_DELAY)
                        / nodes.stream()
                            .mapToDouble(node -> run.nodes().get(node).measures().value(MEAN_DELAY))
                            .average()
                            .orElseThrow()
                    - 1)
        .toList();
  }
}
