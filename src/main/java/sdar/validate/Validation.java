package sdar.validate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sdar.experiment.folder.ForeignFiles;
import sdar.files.AtomicFile;
import sdar.report.TextTable;
import sdar.report.page.Page;
import sdar.report.plot.ReportFigure;
import sdar.scenario.BadInputException;

/**
 * A finished validation.
 *
 * @param agrees whether we agree with every reference
 * @param summary its scores and verdicts, for a terminal
 * @param report the page that was written
 */
public record Validation(boolean agrees, String summary, Path report) {
  static final String INPUTS = "inputs";

  /** Marks a folder as ours from the start, so that a stopped validation can be done again. */
  private static final String MARK = INPUTS + "/made-by-sdar-validate.txt";

  private static final String MARK_TEXT =
      "'sdar validate' writes this folder anew each time. Copy a file elsewhere to change it.\n";

  /**
   * Does all the runs, and writes the report into a folder.
   *
   * @param program the program and its version
   * @param stage hears what is under way
   * @throws BadInputException if the folder has files of those names from anything else
   */
  public static Validation run(Path folder, String program, Consumer<String> stage)
      throws IOException {
    claim(folder);
    ValidationResults findings =
        ValidationResults.of(ValidationInputs.unpack(folder.resolve(INPUTS)), stage);
    Path report = ValidationPage.of(findings, program).save(folder);
    return new Validation(findings.agrees(), summary(findings), report);
  }

  private static void claim(Path folder) throws IOException {
    List<Path> outputs =
        Stream.of(Page.FILE, ReportFigure.FOLDER, INPUTS).map(folder::resolve).toList();
    ForeignFiles.refuse(folder, outputs, folder.resolve(MARK), "'sdar validate'");
    AtomicFile.createFolders(folder.resolve(INPUTS));
    AtomicFile.writeString(folder.resolve(MARK), MARK_TEXT);
  }

  private static String summary(ValidationResults findings) {
    TextTable scores = new TextTable("lr");
    findings.scores().forEach(score -> scores.add(score.title(), score.toString()));
    TextTable claims = new TextTable("l");
    findings.claims().forEach(claim -> claims.add(claim.verdict().words, claim.statement()));
    return scores + "\nThe paper's claims:\n" + claims;
  }
}
