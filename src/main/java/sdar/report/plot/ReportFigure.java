package sdar.report.plot;

import java.io.IOException;
import java.nio.file.Path;
import sdar.files.AtomicFile;

/**
 * A plot with its caption.
 *
 * @param name its files' name, without the extension
 */
public record ReportFigure(String name, String caption, Plot plot) {
  /** The folder, beside a report, that holds its figures. */
  public static final String FOLDER = "plots";

  /** Writes it as SVG and as PDF beside the report in a folder. */
  public void save(Path reportFolder) throws IOException {
    Path folder = reportFolder.resolve(FOLDER);
    AtomicFile.writeString(folder.resolve(name + ".svg"), plot.svg());
    AtomicFile.writeBytes(folder.resolve(name + ".pdf"), out -> out.write(plot.pdf()));
  }
}
