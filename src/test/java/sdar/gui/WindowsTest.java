package sdar.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static sdar.simulation.Fixtures.scenario;

import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseMotionListener;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sdar.cell.Node;
import sdar.cell.Traffic;
import sdar.cell.TrafficPlugin;
import sdar.cli.SdarRun;
import sdar.debug.DebugSession;
import sdar.gui.layout.LayoutFile;
import sdar.gui.view.Palette;
import sdar.gui.view.cell.CellView;
import sdar.gui.view.timeline.TimelineView;
import sdar.scenario.Catalog;
import sdar.scenario.Scenario;
import sim.display.Console;

/** The windows themselves: their places, their views, and what goes wrong in them. */
@ExtendWith(NeedsDisplay.class)
class WindowsTest {
  @TempDir Path folder;

  /** A packet every 10 ms, and an exception after half a second. */
  private static final class Faulty implements TrafficPlugin {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public Traffic create(Node node, double ratePps) {
      return () -> {
        if (node.channel().nowNanos() >= 500_000_000) {
          throw new ArithmeticException("a fault in the plug-in");
        }
        return node.channel().nowNanos() + 10_000_000;
      };
    }
  }

  @Test
  void aTipTellsWhatASmallCardHasNoRoomFor() {
    try (User user = new User(scenario("controller=dcf nodes=100 rate=5 warmup=0"))) {
      CellView view = user.gui.window().cell();
      Component cards = user.find(Component.class, "cell");
      List<String> tips = new CopyOnWriteArrayList<>();
      // As Swing's manager of tips does, which itself would follow the real pointer.
      MouseMotionListener asker =
          new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
              tips.add(String.valueOf(view.getToolTipText(event)));
            }
          };
      user.act(
          () -> {
            view.addMouseMotionListener(asker);
            Point at = view.middleOf(57);
            cards.dispatchEvent(
                new MouseEvent(cards, MouseEvent.MOUSE_MOVED, 0, 0, at.x, at.y, 0, false));
          });
      assertThat(tips.get(0)).contains("Node 57", "window 31", "failures 0");
    }
  }

  @Test
  void theWindowsTileAndTheViewsAnswerTheMouseAndTheKeys() {
    try (User user = new User(scenario("controller=dcf rate=saturated warmup=0"))) {
      Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
      user.await(
          () ->
              !user.gui.window().getBounds().intersects(user.gui.console().getBounds())
                  && screen.contains(user.gui.window().getBounds())
                  && screen.contains(user.gui.console().getBounds()));
      List<String> tips =
          user.read(
              () ->
                  user.all()
                      .filter(AbstractButton.class::isInstance)
                      .map(button -> String.valueOf(((AbstractButton) button).getToolTipText()))
                      .toList());
      assertThat(tips).noneMatch(tip -> tip.contains("movie"));

      user.clickAt("cell", () -> user.gui.window().cell().middleOf(7), 1);
      assertThat(user.read(() -> user.gui.debugger().selectedNode())).isEqualTo(7);
      assertThat(user.read(() -> user.gui.console().getAllInspectors().toString()))
          .contains("NodeInspector");

      user.goTo("1");
      TimelineView timeline = user.gui.window().timeline();
      long span = user.read(timeline::spanNanos);
      user.press("PLUS");
      assertThat(user.read(timeline::spanNanos)).isEqualTo(span / 2);
      long from = user.read(timeline::fromNanos);
      user.press("PAGE_UP");
      assertThat(user.read(timeline::fromNanos)).isEqualTo(from - span / 4);
      Component canvas = user.find(Component.class, "timeline");
      user.clickAt("timeline", () -> new Point(canvas.getWidth() / 2, 30), 2);
      assertThat(user.nowNanos()).isBetween(from - span / 4, from + span / 4);

      long before = user.nowNanos();
      user.pressIn(user.find(JTextField.class, "breakpoint node"), "C");
      user.awaitRest();
      assertThat(user.nowNanos()).as("typing is not a command").isEqualTo(before);
      user.startPressing("G");
      assertThat(user.answerAfterTyping('g')).as("the key's own letter").doesNotContain("g");
      user.pressIn(user.gui.console(), "C");
      user.awaitRest();
      assertThat(user.narration().lines().limit(3)).anyMatch(line -> line.contains("collided"));
    }
  }

  @Test
  void everyLayoutDrawsCellsOfEverySize() {
    try (User user = new User(scenario("warmup=0"))) {
      List<String> cells =
          List.of(
              "nodes=10000 rate=1 controller=dcf",
              "nodes=1 buffer=inf rate=2000",
              "nodes=100 rate=saturated controller=dcf access=rts",
              "rate=0,90,saturated buffer=1,1000,5 phy=11a");
      for (int i = 0; i < cells.size(); i++) {
        Scenario cell = scenario(cells.get(i) + " warmup=0");
        user.act(() -> user.gui.viewModel().restart(cell));
        user.awaitRest();
        user.press("control " + (i + 1), "UP", "T", "T", "T", "MINUS");
        assertThat(user.read(() -> user.gui.debugger().selectedNode())).isLessThan(cell.nodes());
        BufferedImage picture = user.read(() -> Screenshot.of(user.gui));
        assertThat(
                share(picture, Palette.SENDING.getRGB())
                    + share(picture, Palette.COLLIDED.getRGB()))
            .as(cells.get(i))
            .isGreaterThan(0.002);
      }
      assertThat(user.fromSession(DebugSession::breakpoints)).as("the last layout's").hasSize(3);
    }
  }

  @Test
  void anExceptionInTheModelShowsInADialogAndStopsThePlay() {
    Scenario faulty =
        Scenario.builder(new Catalog(List.of(new Faulty()))).set("traffic", "faulty").build();
    try (User user = new User(faulty)) {
      user.startPressing("F");
      assertThat(user.dismissMessage()).contains("a fault in the plug-in");
      assertThat(user.nowNanos()).as("just before it").isEqualTo(499_999_999);
      assertThat(user.gui.console().getPlayState()).isEqualTo(Console.PS_PAUSED);

      user.goTo("0.4");
      user.press("T");
      assertThat(user.nowNanos()).isBetween(400_000_001L, 420_000_000L);
    }
  }

  @Test
  void usersNamesStayPlainText() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "time_s,node\n0.001,<html><b>x\n0.001,<html>y\n");
    Path model = Files.writeString(folder.resolve("cell.toml"), "arrivals = 'a.csv'");
    try (User user =
        new User(
            SessionSource.read(model, Catalog.BUILT_IN, warning -> {}), LayoutFile.byDefault())) {
      user.press("T", "DOWN");
      user.addBreakpoint("block", "", "<html><i>z");
      assertThat(user.dismissMessage()).contains("<html><i>z");
      List<Component> rendered =
          user.read(
              () ->
                  user.all()
                      .filter(
                          part ->
                              part instanceof JComponent swing
                                  && swing.getClientProperty(BasicHTML.propertyKey) != null
                                  && swing.toString().contains("<html>y"))
                      .toList());
      assertThat(rendered).isEmpty();
      assertThat(
              user.read(() -> user.all().anyMatch(part -> part.toString().contains("(<html>y)"))))
          .isTrue();
    }
  }

  @Test
  void aSnapshotShowsTheTimeThatWasAskedFor() throws IOException {
    Path file = folder.resolve("picture.png");
    String command = "gui models/three-node-collision.toml --layout teaching --snapshot";
    double[] collided = new double[2];
    for (int i = 0; i < 2; i++) {
      SdarRun run = SdarRun.run(command, file, "--at", i == 0 ? "100us" : "0.001");
      assertThat(run).isEqualTo(new SdarRun(0, "", ""));
      collided[i] = share(ImageIO.read(file.toFile()), Palette.COLLIDED.getRGB());
    }
    assertThat(collided[0]).as("only the legends").isLessThan(0.002);
    assertThat(collided[1]).isGreaterThan(0.01);
  }

  private static double share(BufferedImage image, int rgb) {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return (double) Arrays.stream(pixels).filter(pixel -> pixel == rgb).count() / pixels.length;
  }
}
