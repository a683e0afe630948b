package sdar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sdar.cli.SdarRun;
import sim.engine.SimState;

/**
 * The example plug-in of release 1.0.0. Its jar holds its sources, and the classes that were
 * compiled against that release; the expected figures are what that release printed.
 */
class FirstReleasePluginTest {
  private static final Path JAR = Path.of("src/test/resources/sdar/example-plugin-1.0.0.jar");

  @Test
  void itsControllerAndTrafficGiveTheSameRun() {
    Map<String, String> cell =
        SdarRun.run(
                "run --controller p-persistent --persistence 0.1 --traffic batches --seconds 20"
                    + " --warmup 1 --format csv --plugins",
                JAR)
            .cellRow();

    assertThat(cell)
        .containsEntry("delivered", "9630")
        .containsEntry("mean_delay_s", "0.00880084991532")
        .containsEntry("collision_probability", "0.111671190384");
  }

  @Test
  void itsControllerIsRefusedAMixedCellAndItsTrafficServesOne() {
    SdarRun controller =
        SdarRun.run("run --controller p-persistent --data-rate 1,4x11 --plugins", JAR);
    SdarRun traffic =
        SdarRun.run(
            "run --phy 11n --nodes 2 --direction both --traffic batches --batch-size 8 --rate 80"
                + " --seconds 5 --warmup 0 --format csv --plugins",
            JAR);

    assertThat(controller.exitCode()).isEqualTo(2);
    assertThat(controller.err()).contains("unlike bit rates");
    assertThat(Double.parseDouble(traffic.cellRow().get("packets_per_aggregate")))
        .as("on an idle medium a batch goes as one aggregate")
        .isCloseTo(8, within(0.5));
  }

  @Test
  void itsHostedCellGivesTheSameRun() throws IOException, ReflectiveOperationException {
    URL[] path = {JAR.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      Class<?> type = loader.loadClass("example.RequestReply");
      SimState model = (SimState) type.getConstructor(long.class, int.class).newInstance(1, 8);
      model.start();
      while (model.schedule.getTime() < 5) {
        model.schedule.step(model);
      }

      assertThat(type.getMethod("getReplies").invoke(model)).isEqualTo(1464L);
      assertThat((double) type.getMethod("getMeanRoundTripSeconds").invoke(model))
          .isCloseTo(0.0070360291193927475, within(1e-12));
    }
  }

  @Test
  void itsSourcesStillCompile(@TempDir Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    try (FileSystem jar = FileSystems.newFileSystem(JAR);
        Stream<Path> files = Files.list(jar.getPath("example"))) {
      for (Path source : files.filter(file -> file.toString().endsWith(".java")).toList()) {
        arguments.add(
            Files.copy(source, folder.resolve(source.getFileName().toString())).toString());
      }
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, messages, messages, arguments.toArray(String[]::new));

    assertThat(folder.resolve("Tour.class")).as("%s", messages).exists();
  }
}
