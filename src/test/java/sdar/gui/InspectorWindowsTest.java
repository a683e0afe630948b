package sdar.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static sdar.simulation.Fixtures.scenario;

import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.MenuSelectionManager;
import org.jfree.chart.ChartPanel;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sdar.CellModel;
import sdar.CellModelWithUI;
import sdar.config.Model;
import sdar.gui.track.ToolWindow;
import sdar.scenario.Settings;
import sim.display.Console;
import sim.util.gui.PropertyField;

/** The inspectors in the real windows: their charts and streams, and the Model tab's edits. */
@ExtendWith(NeedsDisplay.class)
class InspectorWindowsTest {
  @TempDir Path folder;

  private static void choose(User user, String property, String item) {
    AbstractButton button = user.find(AbstractButton.class, "menu of " + property);
    user.act(
        () -> {
          // In one event, since a window that opened just before may take the focus and close the
          // menu.
          button.doClick(0);
          var menus = MenuSelectionManager.defaultManager();
          JPopupMenu menu = (JPopupMenu) menus.getSelectedPath()[0];
          menus.clearSelectedPath();
          Stream.of(menu.getComponents())
              .map(JMenuItem.class::cast)
              .filter(entry -> entry.getText().startsWith(item))
              .forEach(entry -> entry.doClick(0));
        });
  }

  private static List<Window> toolWindows(User user) {
    return Stream.of(user.gui.window().getOwnedWindows())
        .filter(window -> window instanceof ToolWindow && window.isShowing())
        .toList();
  }

  private static XYDataset data(User user, int window) {
    return DebuggerConsole.within(toolWindows(user).get(window), ChartPanel.class)
        .findFirst()
        .orElseThrow()
        .getChart()
        .getXYPlot()
        .getDataset();
  }

  private static boolean endsAt(XYDataset line, double seconds) {
    return line.getItemCount(0) > 0 && line.getXValue(0, line.getItemCount(0) - 1) == seconds;
  }

  private static void edit(User user, String setting, String text) {
    PropertyField field = user.find(PropertyField.class, setting);
    user.act(() -> field.setValue(field.newValue(text)));
  }

  @Test
  void aPropertyIsChartedAndStreamedThroughAStepBack() throws IOException {
    Path file = folder.resolve("delivered.csv");
    try (User user = new User(scenario("nodes=2 rate=200 warmup=0"))) {
      choose(user, "Delivered", "Chart");
      choose(user, "QueueLength", "Make Histogram");
      choose(user, "Delivered", "Stream");
      user.answer("500ms");
      user.chooseFile(file);
      user.goTo("3");
      user.await(() -> endsAt(data(user, 0), 3));
      user.goTo("1");
      user.await(() -> endsAt(data(user, 0), 1));

      long delivered = user.fromSession(s -> s.cell().channel().node(0).totals().delivered());
      XYDataset line = user.read(() -> data(user, 0));
      assertThat(user.read(() -> line.getYValue(0, line.getItemCount(0) - 1)))
          .isEqualTo((double) delivered);
      assertThat(user.read(() -> line.getItemCount(0))).isBetween(300, 2001);
      assertThat(user.read(() -> data(user, 1).getYValue(0, 0))).isBetween(0.4, 0.8);

      user.goTo("3.6");
      user.act(() -> toolWindows(user).forEach(Window::dispose));
      List<String> rows = Files.readAllLines(file);
      assertThat(rows).hasSize(8).startsWith("time_s,Delivered");
      assertThat(rows.get(2)).isEqualTo("1.000000000," + delivered);
      assertThat(user.read(() -> user.gui.viewModel().tracker().nextNanos()))
          .as("nothing is sampled once the windows are closed")
          .isGreaterThan(1L << 60);
    }
  }

  @Test
  void aDetachedInspectorStaysClearOfTheConsoleAndFollowsTheRun() {
    try (User user = new User(scenario("nodes=2 warmup=0"))) {
      user.click("Detach");
      Window detached = user.read(() -> toolWindows(user).get(0));

      assertThat(user.read(() -> detached.getBounds().intersects(user.gui.console().getBounds())))
          .isFalse();
      user.pressIn(detached, "T");
      user.awaitRest();
      assertThat(user.nowNanos()).isPositive();
    }
  }

  @Test
  void stopAndPlayUseTheEditsWhichCanBeSaved() {
    try (User user = new User(scenario("rate=60 warmup=0"))) {
      edit(user, "rate", "30");
      user.startClicking("Save…");
      user.chooseFile(folder.resolve("edited"));
      user.click("console stop", "console pause");

      assertThat(user.fromSession(s -> s.cell().channel().node(0).load().ratePps()).doubleValue())
          .isEqualTo(30);
      assertThat(Model.read(folder.resolve("edited.toml")).given())
          .isEqualTo(scenario("rate=30 warmup=0").given());

      edit(user, "nodes", "3");
      edit(user, "buffer", "1,2");
      user.click("console stop");
      user.startClicking("console play");
      assertThat(user.dismissMessage()).contains("buffer");
      assertThat(user.read(user.gui.console()::getPlayState)).isEqualTo(Console.PS_STOPPED);
    }
  }

  @Test
  void aStockConsoleRunsTheModelWithItsSeed() {
    DebuggerWindows.run(
        () -> {
          // Closing the last Console would end the JVM.
          @SuppressWarnings("unchecked") // MASON's map is raw.
          Object unused = Console.allControllers.put(InspectorWindowsTest.class, "");
          CellModel model =
              new CellModel(42) {
                @Override
                protected void printResults() {}
              };
          Console console = new Console(new CellModelWithUI(model));
          console.setNumStepsPerStepButtonPress(5);
          console.pressPause();
          console.pressPlay();
          long afterFiveIdleSlots = model.nowNanos();
          console.pressStop();
          console.pressPause();
          long seed = model.channel().scenario().get(Settings.SEED);
          console.doClose();

          assertThat(afterFiveIdleSlots).isEqualTo(100_000);
          assertThat(seed).as("the Console adds 1 at each stop").isEqualTo(43);
        });
  }
}
