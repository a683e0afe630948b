package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sdar.config.text.BundledModels;

class ModelsCommandTest {
  @TempDir Path folder;

  @Test
  void listsEveryModelWithASentence() throws IOException {
    assertThat(SdarRun.run("models").out()).containsPattern("(?m)^paper-k5 +The paper's cell");
    for (String name : BundledModels.names()) {
      assertThat(BundledModels.summary(name)).as(name).matches(".{20,}[.?]");
    }
  }

  @Test
  void aNameStandsForItsFile() throws IOException {
    assertThat(SdarRun.run("models voice").out())
        .isEqualTo(Files.readString(Path.of("models/voice.toml")));
    assertThat(SdarRun.run("run paper-two --seconds 1"))
        .isEqualTo(SdarRun.run("run models/paper-two.toml --seconds 1"));
  }

  @Test
  void suggestsANearName() {
    assertThat(SdarRun.run("models voise").err()).contains("did you mean voice?");
    assertThat(SdarRun.run("run voise").err()).contains("did you mean models/voice.toml?");
  }

  @Test
  void copiesAModelWithItsTablesButKeepsAnEditedCopy() throws IOException {
    assertThat(SdarRun.run("models three-node-collision --out", folder).exitCode()).isZero();
    assertThat(folder.resolve("three-node-collision/backoffs.csv"))
        .hasSameBinaryContentAs(Path.of("models/three-node-collision/backoffs.csv"));

    Path edited = Files.writeString(folder.resolve("three-node-collision.toml"), "nodes = 4");
    assertThat(SdarRun.run("models --out", folder).exitCode()).isEqualTo(2);
    assertThat(edited).hasContent("nodes = 4");
    assertThat(folder.resolve("bursty.toml")).doesNotExist();
  }
}
