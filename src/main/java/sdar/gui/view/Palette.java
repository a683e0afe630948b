package sdar.gui.view;

import java.awt.Color;
import sdar.cell.NodeState.Activity;

/** The colours, after Okabe and Ito's set for colour-blind readers. */
public final class Palette {
  public static final Color INK = new Color(0x1F2933);
  public static final Color MUTED = new Color(0x5F6B76);
  public static final Color RULE = new Color(0xCBD2D9);
  public static final Color ACCENT = new Color(0x0072B2);
  public static final Color COUNTING = new Color(0x56B4E9);
  public static final Color FROZEN = new Color(0xF5C15C);
  public static final Color SENDING = new Color(0x00916A);
  public static final Color COLLIDED = new Color(0xC44E00);

  public static final Color PAPER = Color.WHITE;
  public static final Color BACKDROP = new Color(0xF5F7FA);
  public static final Color EMPTY = new Color(0xE4E7EB);
  public static final Color SELECTION = new Color(0xDCEBF7);
  public static final Color PACKET = new Color(0x7B8794);
  public static final Color DROP = new Color(0xA8447D);

  public static final Color MARK = new Color(0x5B3FA8);

  private Palette() {}

  public static Color of(Activity activity) {
    return switch (activity) {
      case EMPTY -> EMPTY;
      case COUNTING -> COUNTING;
      case FROZEN -> FROZEN;
      case SENDING -> SENDING;
      case COLLIDED -> COLLIDED;
    };
  }

  /** The colour for text on a fill. */
  public static Color textOn(Color fill) {
    return 3 * fill.getRed() + 6 * fill.getGreen() + fill.getBlue() < 1400 ? PAPER : INK;
  }

  /** A colour thinned with white, to a strength from 0 to 1. */
  public static Color pale(Color color, double strength) {
    return new Color(
        (int) (255 - (255 - color.getRed()) * strength),
        (int) (255 - (255 - color.getGreen()) * strength),
        (int) (255 - (255 - color.getBlue()) * strength));
  }
}
