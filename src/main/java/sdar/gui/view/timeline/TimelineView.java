package sdar.gui.view.timeline;

import java.awt.Adjustable;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.OptionalInt;
import java.util.OptionalLong;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;
import sdar.cell.Event;
import sdar.debug.Session;
import sdar.gui.view.LegendStrip;
import sdar.gui.view.NodeText;
import sdar.gui.view.SwingPen;
import sdar.gui.view.ViewModel;
import sdar.scenario.Scenario;

/** The timeline, which zooms and scrolls. Every move of the run brings the present into view. */
public final class TimelineView extends JPanel {
  private static final int SCROLL_RANGE = 1_000_000;
  private static final int USUAL_EXCHANGES_SHOWN = 6;
  private static final int NARROW_GUTTER = 74;
  private static final int WIDE_GUTTER = 104;

  private final ViewModel scene;
  private final Canvas canvas = new Canvas();
  private final JScrollBar times = new JScrollBar(Adjustable.HORIZONTAL);
  private final JScrollBar lanes = new JScrollBar(Adjustable.VERTICAL);
  private OptionalLong chosenSpanNanos = OptionalLong.empty();
  private TimeWindow window = new TimeWindow(0, 0);
  private @Nullable Session shownSession;
  private long shownNanos;
  private int shownNode;
  private boolean settingBars;

  public TimelineView(ViewModel scene) {
    super(new BorderLayout());
    this.scene = scene;

    JPanel plot =
        new JPanel(new BorderLayout()) {
          @Override
          public void doLayout() {
            super.doLayout();
            setBars(); // The height decides whether the lanes need their bar.
            super.doLayout();
          }
        };
    plot.add(canvas, BorderLayout.CENTER);
    plot.add(lanes, BorderLayout.EAST);
    plot.add(times, BorderLayout.SOUTH);
    add(plot, BorderLayout.CENTER);
    add(new LegendStrip(TimelineMarks.legend()), BorderLayout.SOUTH);
    times.setName("timeline scroll");
    times.addAdjustmentListener(event -> followScrollBar());
    lanes.addAdjustmentListener(event -> canvas.repaint());
    Mouse mouse = new Mouse();
    canvas.setName("timeline");
    canvas.addMouseListener(mouse);
    canvas.addMouseMotionListener(mouse);
    canvas.addMouseWheelListener(mouse);
    ToolTipManager.sharedInstance().registerComponent(canvas);
  }

  /** Shows this much time, or if that is empty, a few exchanges. */
  public void setSpan(OptionalLong nanos) {
    chosenSpanNanos = nanos;
    shownSession = null;
    refresh();
  }

  /** The instant at the left edge. */
  public long fromNanos() {
    return window.fromNanos();
  }

  public long spanNanos() {
    return window.spanNanos();
  }

  /** Zooms in by a factor, or out by one below 1, about the present if that is in view. */
  public void zoom(double factor) {
    double present = window.shareOf(scene.session().nowNanos());
    zoom(factor, present <= 1 ? present : 0.5);
  }

  /** Scrolls by a share of the width. */
  public void scroll(double share) {
    show(window.startingAt(window.at(share)));
  }

  @SuppressWarnings("ReferenceEquality") // A new session, whatever its scenario.
  public void refresh() {
    Session session = scene.session();
    if (session != shownSession) {
      long usual = USUAL_EXCHANGES_SHOWN * session.scenario().simulatedSlots().successNanos();
      window = new TimeWindow(0, chosenSpanNanos.orElse(usual));
    }
    if (session != shownSession || session.nowNanos() != shownNanos) {
      window = window.endingAt(session.nowNanos());
    }
    shownSession = session;
    shownNanos = session.nowNanos();
    show(window);
    if (scene.selectedNode() != shownNode) {
      shownNode = scene.selectedNode();
      int leastFirst = shownNode - grid().lanesShown() + 1;
      lanes.setValue(Math.min(Math.max(lanes.getValue(), leastFirst), shownNode));
    }
  }

  private void zoom(double factor, double share) {
    Session session = scene.session();
    long kept = session.nowNanos() - session.history().startNanos();
    long longest =
        Math.max(kept + kept / 16, 50 * session.scenario().simulatedSlots().successNanos());
    long span =
        Math.min((long) (window.spanNanos() / factor), Math.max(longest, window.spanNanos()));
    show(window.resized(span, share));
  }

  private void show(TimeWindow wanted) {
    window = wanted.within(scene.session().history().startNanos(), scene.session().nowNanos());
    setBars();
    canvas.repaint();
  }

  /** All that can be scrolled to. */
  private TimeWindow whole() {
    TimeWindow latest = window.endingAt(scene.session().nowNanos());
    long from = Math.min(scene.session().history().startNanos(), latest.fromNanos());
    return new TimeWindow(from, latest.toNanos() - from);
  }

  private void setBars() {
    settingBars = true;
    TimeWindow whole = whole();
    int extent =
        Math.max(1, (int) (SCROLL_RANGE * ((double) window.spanNanos() / whole.spanNanos())));
    times.setValues(
        (int) (SCROLL_RANGE * whole.shareOf(window.fromNanos())), extent, 0, SCROLL_RANGE);
    times.setBlockIncrement(extent);
    LaneGrid grid = grid();
    int shown = grid.lanesShown();
    lanes.setValues(Math.min(lanes.getValue(), grid.nodes() - shown), shown, 0, grid.nodes());
    lanes.setBlockIncrement(shown);
    lanes.setVisible(shown < grid.nodes());
    settingBars = false;
  }

  private void followScrollBar() {
    if (!settingBars) {
      window = window.startingAt(whole().at((double) times.getValue() / SCROLL_RANGE));
      canvas.repaint();
    }
  }

  private LaneGrid grid() {
    Scenario scenario = scene.session().scenario();
    int gutter =
        scenario.nodeName(0).equals("0") && scenario.nodes() <= 100 ? NARROW_GUTTER : WIDE_GUTTER;
    return new LaneGrid(
        canvas.getWidth(), canvas.getHeight(), gutter, scenario.nodes(), lanes.getValue(), window);
  }

  private final class Canvas extends JComponent {
    @Override
    protected void paintComponent(Graphics graphics) {
      try (SwingPen pen = new SwingPen(graphics)) {
        new TimelinePicture(scene.session(), grid()).draw(pen, scene.selectedNode());
      }
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
      OptionalInt lane = grid().laneAt(event.getY());
      if (lane.isEmpty()) {
        return "The wheel zooms, dragging scrolls, and a double click goes back to that instant";
      }
      int node = lane.getAsInt();
      String name =
          node == Event.CHANNEL ? "Channel" : NodeText.title(scene.session().scenario(), node);
      return event.getX() < grid().gutter()
          ? name
          : new TimelinePicture(scene.session(), grid())
              .describe(node, event.getX())
              .map(what -> name + ": " + what)
              .orElse(null);
    }
  }

  private final class Mouse extends MouseAdapter {
    private int grabbedX;

    @Override
    public void mousePressed(MouseEvent event) {
      grabbedX = event.getX();
      canvas.requestFocus();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      scroll(grid().shareAt(grabbedX) - grid().shareAt(event.getX()));
      grabbedX = event.getX();
    }

    @Override
    public void mouseClicked(MouseEvent event) {
      if (event.getClickCount() == 2 && event.getX() >= grid().gutter()) {
        scene.goTo(grid().nanosAt(event.getX()));
      } else {
        grid().laneAt(event.getY()).stream().filter(node -> node >= 0).forEach(scene::select);
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      double turns = event.getPreciseWheelRotation();
      if (event.isShiftDown()) {
        scroll(turns / 10);
      } else if (event.getX() < grid().gutter()) {
        lanes.setValue(lanes.getValue() + 3 * event.getWheelRotation());
      } else {
        zoom(Math.pow(1.3, -turns), grid().shareAt(event.getX()));
      }
    }
  }
}
