package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sdar.cell.Node;
import sdar.cell.Traffic;
import sdar.cell.TrafficPlugin;
import sdar.scenario.Nanos;
import sdar.scenario.Setting;
import sdar.scenario.Syntax;

class PluginsTest {
  @TempDir Path folder;

  /** A number of packets at each node at time 0, and no more. */
  public static final class Salvo implements TrafficPlugin {
    private static final Setting<Integer> SIZE =
        new Setting<>("salvo_size", "packets", Syntax.whole(0, 9), "1", "The packets at time 0.");

    @Override
    public String name() {
      return "salvo";
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of(SIZE);
    }

    @Override
    public Traffic create(Node node, double ratePps) {
      int[] left = {node.channel().scenario().get(SIZE)};
      if (left[0] == 0) {
        throw new IllegalStateException("an empty salvo");
      }
      return () -> left[0]-- > 0 ? 0 : Nanos.NEVER;
    }
  }

  @Test
  void aPluginWorksByNameWithItsOwnFlags() throws IOException {
    Sdar sdar =
        Sdar.run(
            "run --traffic salvo --salvo-size 3 --format csv --plugins",
            listing(Salvo.class.getName()));
    assertThat(sdar.cellRow()).containsEntry("arrived", "30").containsEntry("salvo_size", "3");
    assertThat(Sdar.run("run --help --plugins", folder).out())
        .contains("--salvo-size", "on-off, salvo");
  }

  @Test
  void aPluginThatThrowsGivesExitCode3AndOneLine() throws IOException {
    Sdar sdar =
        Sdar.run("run --traffic salvo --salvo-size 0 --plugins", listing(Salvo.class.getName()));
    assertThat(sdar.exitCode()).isEqualTo(3);
    assertThat(sdar.err()).contains("an empty salvo").hasLineCount(1);
  }

  @Test
  void aModelFileCannotLoadCode() throws IOException {
    Path model = folder.resolve("m.toml");
    Files.writeString(model, "plugins = '" + listing(Salvo.class.getName()) + "'");
    assertThat(Sdar.run("run", model).err()).contains("m.toml:1: unknown setting 'plugins'");
    Files.writeString(model, "traffic = '" + Salvo.class.getName() + "'");
    assertThat(Sdar.run("run", model).err()).contains("is not known", "--plugins");
  }

  @Test
  void aMissingPluginIsBadInput() throws IOException {
    assertThat(Sdar.run("run --plugins", folder).err()).contains("no plug-in found");
    Sdar sdar = Sdar.run("run --plugins", listing("example.Absent"));
    assertThat(sdar.exitCode()).isEqualTo(2);
    assertThat(sdar.err()).contains("example.Absent").hasLineCount(1);
  }

  private Path listing(String className) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(TrafficPlugin.class.getName()), className);
    return folder;
  }
}
