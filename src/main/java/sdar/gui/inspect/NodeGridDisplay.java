package sdar.gui.inspect;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javax.swing.JFrame;
import sdar.cell.Node;
import sdar.gui.view.Palette;
import sdar.gui.view.cell.NodePortrayal;
import sim.display.Display2D;
import sim.display.GUIState;
import sim.field.grid.ObjectGrid2D;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.Inspector;
import sim.portrayal.LocationWrapper;
import sim.portrayal.SimplePortrayal2D;
import sim.portrayal.grid.ObjectGridPortrayal2D;

/** A cell's nodes as cards on a plain MASON display, for a Console that is not the debugger's. */
public final class NodeGridDisplay {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 420;
  private static final int MILLIS_BETWEEN_DRAWS = 50;
  private static final double GAP_SHARE = 0.06;

  private final InspectorHost host;
  private final ObjectGridPortrayal2D grid = new ObjectGridPortrayal2D();
  private final Display2D display;
  private final JFrame frame;

  /** Opens the display, as one of the Console's. */
  public NodeGridDisplay(GUIState gui, InspectorHost host) {
    this.host = host;
    display = new PacedDisplay(gui);
    display.setBackdrop(Palette.BACKDROP);
    // MASON's movie button needs a library that no longer exists.
    display.header.remove(display.movieButton);
    grid.setPortrayalForNonNull(new Card());
    grid.setPortrayalForNull(new SimplePortrayal2D());
    display.attach(grid, "Nodes");
    placeNodes();
    frame = display.createFrame();
    frame.setTitle("Nodes");
    gui.controller.registerFrame(frame);
    frame.setVisible(true);
  }

  /** Follows a run that has just started, or was loaded. */
  public void restart() {
    placeNodes();
    display.reset();
    display.repaint();
  }

  public JFrame frame() {
    return frame;
  }

  public void close() {
    frame.dispose();
  }

  private void placeNodes() {
    List<Node> nodes = host.channel().nodes();
    int columns = Math.max(3, (int) Math.ceil(Math.sqrt((double) nodes.size() * WIDTH / HEIGHT)));
    ObjectGrid2D field = new ObjectGrid2D(columns, Math.max(2, (nodes.size() - 1) / columns + 1));
    nodes.forEach(node -> field.set(node.id() % columns, node.id() / columns, node));
    grid.setField(field);
  }

  /** Redraws by the wall clock, since a picture takes as long as a hundred slots. */
  private static final class PacedDisplay extends Display2D {
    PacedDisplay(GUIState gui) {
      super(NodeGridDisplay.WIDTH, NodeGridDisplay.HEIGHT, gui);
      updateRule = UPDATE_RULE_WALLCLOCK_TIME;
      wallInterval = MILLIS_BETWEEN_DRAWS;
    }
  }

  /** The debugger's card, which is drawn from its corner, where a grid gives the middle. */
  private final class Card extends SimplePortrayal2D {
    private final NodePortrayal card = new NodePortrayal();

    @Override
    public void draw(Object node, Graphics2D graphics, DrawInfo2D info) {
      card.draw(node, graphics, fromCorner(info));
    }

    @Override
    public boolean hitObject(Object node, DrawInfo2D range) {
      return card.hitObject(node, fromCorner(range));
    }

    @Override
    public String getName(LocationWrapper wrapper) {
      return card.getName(wrapper);
    }

    @Override
    public Inspector getInspector(LocationWrapper wrapper, GUIState gui) {
      return new NodeInspector(host, ((Node) wrapper.getObject()).id());
    }

    private static DrawInfo2D fromCorner(DrawInfo2D info) {
      double width = info.draw.width * (1 - GAP_SHARE);
      double height = info.draw.height * (1 - GAP_SHARE);
      Rectangle2D area =
          new Rectangle2D.Double(info.draw.x - width / 2, info.draw.y - height / 2, width, height);
      return new DrawInfo2D(info.gui, info.fieldPortrayal, area, info.clip);
    }
  }
}
