package sdar.gui.chart;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** The charts' colours. They are Okabe and Ito's, which colour-blind readers can tell apart. */
final class ChartColors {
  static final Color SIMULATED = new Color(0x0072B2);
  static final Color BARS = new Color(0x56B4E9);
  static final Color RECENT = new Color(0xA9D3EE);
  static final Color PREDICTED = new Color(0xD55E00);
  static final Color CROWD = new Color(0xC8C8C8);
  static final Color PEAK = new Color(0x7B8794);

  /** For nodes, groups or categories. */
  static final List<Color> SERIES =
      Stream.of(0xE69F00, 0x009E73, 0xCC79A7, 0x000000, 0x56B4E9, 0x882255)
          .map(Color::new)
          .toList();

  private ChartColors() {}
}
