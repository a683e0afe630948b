package sdar.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("results.csv"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.writeText(
                    file,
                    out -> {
                      out.append("new").flush();
                      throw new IOException("half way");
                    }))
        .hasMessage("half way");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("results.csv");
  }

  @Test
  void writesThroughASymbolicLink() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.writeString(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
  }

  @Test
  void makesOneMissingFolderButNotAWholeMistypedPath() throws IOException {
    AtomicFile.writeString(folder.resolve("out/a.csv"), "a");
    assertThat(folder.resolve("out/a.csv")).hasContent("a");
    Path lost = folder.resolve("no/such/b.csv");
    assertThatThrownBy(() -> AtomicFile.writeString(lost, "b"))
        .hasMessage("cannot write " + lost + ": no such file or folder");
  }

  @Test
  void aCauseDoesNotRepeatThePath() {
    IOException failure = new FileNotFoundException("Out (2)/journal.txt (Permission denied)");
    assertThat(FileErrors.cannotWrite(Path.of("journal.txt"), failure))
        .hasMessage("cannot write journal.txt: permission denied");
  }
}
