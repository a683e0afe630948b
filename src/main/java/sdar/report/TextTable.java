package sdar.report;

import java.util.ArrayList;
import java.util.List;

/** Cells of text in aligned columns, for a terminal. */
public final class TextTable {
  private static final String GAP = "  ";

  private final String alignment;
  private final List<List<String>> lines = new ArrayList<>();

  /**
   * An empty table.
   *
   * @param alignment {@code l} or {@code r} for each column; the last letter serves the rest
   */
  public TextTable(String alignment) {
    this.alignment = alignment;
  }

  /** Adds a line of cells, which may be a heading. It may have fewer cells than others. */
  public TextTable add(String... cells) {
    return add(List.of(cells));
  }

  public TextTable add(List<String> cells) {
    lines.add(cells.stream().map(ReadableText::printable).toList());
    return this;
  }

  /** The lines, each with its line feed. */
  @Override
  public String toString() {
    int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> cells : lines) {
      for (int column = 0; column < cells.size(); column++) {
        widths[column] = Math.max(widths[column], cells.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    lines.forEach(cells -> text.append(aligned(cells, widths)).append('\n'));
    return text.toString();
  }

  private String aligned(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(widths[column] - cell.length());
      boolean left = alignment.charAt(Math.min(column, alignment.length() - 1)) == 'l';
      line.append(left ? cell + padding : padding + cell).append(GAP);
    }
    return line.toString().stripTrailing();
  }
}
