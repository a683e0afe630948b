package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sdar.analysis.Analysis;
import sdar.cell.Event;
import sdar.check.Verdict;
import sdar.scenario.Scenario;
import sdar.simulation.Simulation;

class TourTest {
  private final Scenario cell = Tour.build();

  @Test
  void theRunBearsOutThePrediction() {
    assertEquals(1, Tour.run(cell) / Tour.solve(cell), 0.01);
    assertEquals(Verdict.AGREE, Tour.check(Simulation.run(cell), Analysis.solve(cell)).verdict());
  }

  @Test
  void theDelayAtCapacityIsTheTarget() {
    assertEquals(0.003, Tour.solve(Tour.size(cell).simulation().scenario()), 0.0001);
  }

  @Test
  void aListenerHearsSaturatedNodesCollide(@TempDir Path folder) throws IOException {
    Path model = Files.writeString(folder.resolve("cell.toml"), "rate = \"saturated\"");
    assertTrue(Tour.listen(model).stream().anyMatch(event -> event.kind() == Event.Kind.COLLISION));
  }
}
