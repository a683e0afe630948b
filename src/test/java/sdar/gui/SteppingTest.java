package sdar.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static sdar.simulation.Fixtures.scenario;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.cli.SdarRun;
import sdar.config.Model;
import sdar.debug.DebugSession;
import sdar.gui.layout.LayoutFile;
import sdar.gui.layout.PlaySpeed;
import sdar.report.Csv;
import sdar.report.ResultRows;
import sdar.scenario.Catalog;
import sdar.simulation.SimulationResult;
import sim.display.Console;

/** However the windows step, the run is the headless one. */
@ExtendWith(NeedsDisplay.class)
class SteppingTest {
  private static final List<String> BUTTONS =
      List.of("Slot", "Transmission", "Collision", "Node", "Back", "console play");
  private static final List<String> KEYS = List.of("S", "T", "C", "N", "LEFT", "RIGHT", "DOWN");

  @ParameterizedTest
  @ValueSource(strings = {"dcf", "sdar"})
  void anyMixOfStepsWithChartsOpenGivesTheHeadlessResults(String controller) throws IOException {
    String settings = "controller=" + controller + " rate=62 seconds=20 seed=-77000000001";
    Random random = new Random(1);
    try (User user =
        new User(
            new SessionSource.FromScenario(scenario(settings)), LayoutFile.shipped("queues"))) {
      for (int round = 0; round < 3; round++) {
        showNextTabs(user);
        for (int step = 0; step < 6; step++) {
          user.click(BUTTONS.get(random.nextInt(BUTTONS.size())));
          user.press(KEYS.get(random.nextInt(KEYS.size())));
        }
        playAWhile(user, round == 2 ? "F" : "SPACE");
        user.goTo((1 + random.nextInt(15_000)) + "ms");
      }
      user.press("END");

      SimulationResult result = user.fromSession(session -> session.cell().result().orElseThrow());
      StringWriter csv = new StringWriter();
      Csv.write(ResultRows.of(result), csv);
      String flags = ("run " + settings).replace(" ", " --");
      assertThat(csv.toString()).isEqualTo(SdarRun.run(flags + " --format csv").out());
      user.startPressing("R");
      assertThat(user.dismissMessage()).startsWith(SdarRun.run(flags).out().strip());
    }
  }

  @Test
  void aStepBackTellsNothingTwice() throws Exception {
    try (User user = new User(Model.read(Path.of("models/three-node-collision.toml")))) {
      user.press("C");
      String before = user.narration();
      user.press("T");
      user.press("LEFT");
      assertThat(user.narration()).contains("collided").isEqualTo(before);
    }
  }

  @Test
  void backThenForwardReturnsToTheSameStateAlsoAcrossInterventions() {
    try (User user = new User(scenario("controller=dcf rate=60 warmup=0"))) {
      user.goTo("1.5");
      user.press("S");
      List<String> keys = List.of("T", "S", "C", "T", "S", "S", "N", "T", "C");
      List<String> states = new ArrayList<>(List.of(user.state()));
      for (String key : keys) {
        user.press(key);
        switch (states.size()) {
          case 2 -> user.intervene(0, "give packets", "3");
          case 4 -> user.intervene(0, "set rate", "saturated");
          case 5 -> user.intervene(0, "set counter", "9");
          default -> {}
        }
        states.add(user.state());
      }
      assertThat(user.fromSession(DebugSession::interventions)).hasSize(3);
      assertThat(states).doesNotHaveDuplicates();

      for (int place = keys.size() - 1; place >= 0; place--) {
        user.click("Back");
        assertThat(user.state()).as("back at %s", place).isEqualTo(states.get(place));
      }
      for (int place = 1; place <= keys.size(); place++) {
        user.press(keys.get(place - 1));
        assertThat(user.state()).as("again at %s", place).isEqualTo(states.get(place));
      }
    }
  }

  @Test
  void theConsolesButtonsAgreeWithOurs() {
    try (User user = new User(scenario("controller=dcf rate=saturated warmup=0"))) {
      Console console = user.gui.console();
      user.press("S", "S", "S");
      String afterThreeSlots = user.state();
      user.press("HOME");
      user.act(() -> console.setNumStepsPerStepButtonPress(3));
      user.click("console play");
      assertThat(user.state()).isEqualTo(afterThreeSlots);

      user.startClicking("console pause");
      user.await(() -> user.gui.debugger().session().nowNanos() > 200_000);
      user.click("Pause");
      assertThat(console.getPlayState()).isEqualTo(Console.PS_PAUSED);

      user.act(() -> console.setWhenShouldPauseTime(12.3));
      JSlider speed = user.find(JSlider.class, "speed");
      int chosen = user.read(speed::getValue);
      user.press("F");
      assertThat(user.nowNanos()).isEqualTo(12_300_000_000L);
      assertThat(user.read(speed::getValue)).as("Fast leaves the slider").isEqualTo(chosen);
      assertThat(user.read(user.gui.player()::speed)).isNotEqualTo(PlaySpeed.FULL);
      user.goTo("-420ms");
      assertThat(user.nowNanos()).isEqualTo(11_880_000_000L);
      user.goTo("+0.42");

      user.intervene(2, "set rate", "0");
      user.click("console stop", "Slot");
      assertThat(user.nowNanos()).as("a step goes on from a stop").isGreaterThan(12_300_000_000L);
      user.click("console stop", "console pause");
      assertThat(user.nowNanos()).as("the Console starts a new run").isZero();
      assertThat(user.fromSession(DebugSession::interventions)).isEmpty();
      user.click("console play");
      assertThat(user.state()).isEqualTo(afterThreeSlots);
    }
  }

  @Test
  void aPlayInACellThatFallsSilentEndsAtItsLastEvent() {
    SessionSource three =
        SessionSource.read(
            Path.of("models/three-node-collision.toml"), Catalog.BUILT_IN, warning -> {});
    try (User user = new User(three, LayoutFile.shipped("teaching"))) {
      user.press("F");
      // The collision at 110, its timeout and DIFS, 9 idle slots, and three exchanges with 2 DIFS.
      assertThat(user.nowNanos())
          .isEqualTo(1000L * (110 + 940 + 222 + 50 + 9 * 20 + 3 * 1198 + 2 * 50));
      assertThat(user.narration())
          .contains("Nothing happens after this.", "all reached 0 and collided");
    }
  }

  private static void playAWhile(User user, String key) {
    long from = user.nowNanos();
    user.startPressing(key);
    user.await(() -> user.gui.debugger().session().nowNanos() > from);
    user.click("console pause");
  }

  private static void showNextTabs(User user) {
    user.act(
        () ->
            DebuggerConsole.within(user.gui.window(), JTabbedPane.class)
                .forEach(
                    tabs ->
                        tabs.setSelectedIndex((tabs.getSelectedIndex() + 1) % tabs.getTabCount())));
  }
}
