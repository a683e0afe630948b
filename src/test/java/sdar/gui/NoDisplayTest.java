package sdar.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.NewJvm;
import sdar.cli.Main;
import sdar.cli.SdarRun;

/** What {@code sdar gui} says before any window opens. */
class NoDisplayTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"''", "not a display"})
  void withoutADisplayOneLinePointsToRun(String display) throws Exception {
    NewJvm run = NewJvm.run(folder, Map.of("DISPLAY", display), Main.class, "gui");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).singleElement().asString().contains("no window", "sdar run");
  }

  @ParameterizedTest
  @CsvSource({
    "--at -1, --at",
    "--at soon, --at",
    "--break queue>=2@10, --break",
    "--snapshot cell.toml, .png",
    "--layout missing.toml, missing.toml",
    "missing.checkpoint, missing.checkpoint"
  })
  void badInputIsRefusedFirst(String flags, String named) {
    SdarRun run = SdarRun.run("gui " + flags);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(named).doesNotContain("no window");
  }
}
