package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole of {@code validate}. It takes minutes, so one run checks both the jar and the page. */
class ValidateIT {
  static final Path PAGE = Path.of("docs/validation.md");

  @TempDir Path folder;

  @Test
  void needsOnlyTheJarAndPrintsWhatItsPageShows() throws Exception {
    Shell.succeed(folder, "mkdir target; cp \"$ROOT/target/sdar.jar\" target; cp \"$ROOT/sdar\" .");
    assertThat(ManualPage.check(PAGE, folder, System.getProperty("long.jvm", "")))
        .contains(
            "80 of 80 agree",
            "38 of 38 agree",
            "11 of 11 agree",
            "212 of 212 agree",
            "184 of 184 agree",
            "600 of 600 agree",
            "One cell disagrees with ns-2",
            "Current ns-3 backs the default rules");
    String page = Files.readString(folder.resolve("out/validation/report.html"));
    assertThat(page)
        .contains(
            "passes each comparison",
            "analysis (dcf)",
            "Modeling of Single Cell IEEE 802.11 WLANs");
    assertThat(Pattern.compile(">ns-2</text>").matcher(page).results()).hasSize(14);
    assertThat(folder.resolve("out/validation/plots/collapse-sdar.pdf")).isNotEmptyFile();
  }
}
