package sdar.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sdar.config.toml.ModelFileWriter;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.simulation.Fixtures;

class ModelFileWriterTest {
  @TempDir Path folder;

  static Stream<Scenario> cells() {
    return Stream.of(
        Model.read(Path.of("models/home.toml")),
        Fixtures.scenario(""),
        Fixtures.scenario("data_rate=1,4x11 rate=saturated buffer=inf seed=-9007199254740993"),
        Fixtures.scenario("nodes=2 rate=1,500 payload_mix=7x40,1500 frame_error=1e-12"),
        Fixtures.scenario(
            "edca=true group.zürich.voice.aifsn=3 group.zürich.count=2 group.a.count=1"
                + " group.a.flow.x.rate=3 access_point.video.buffer=9 voice.txop_us=0"));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void aModelReadsBackAsItWasGiven(Scenario cell) throws IOException {
    Path file = folder.resolve("cell.toml");
    ModelFileWriter.write(cell, file);

    assertThat(Model.read(file).given()).containsExactlyEntriesOf(cell.given());
  }

  @Test
  void aTableIsFoundFromTheNewFolder() throws IOException {
    Scenario cell = Model.read(Path.of("models/three-node-collision.toml"));
    Path file = folder.resolve("cell.toml");
    ModelFileWriter.write(cell, file);

    assertThat(Model.read(file).arrivals().orElseThrow().max())
        .isEqualTo(cell.arrivals().orElseThrow().max());
  }

  @Test
  void aTableWithoutAFileIsRefusedAndNothingIsLost() throws IOException {
    Scenario cell =
        Fixtures.builder("").arrivals(NodeTable.of("gone.csv", new long[] {7}), "").build();
    Path file = Files.writeString(folder.resolve("cell.toml"), "nodes = 3");

    assertThatThrownBy(() -> ModelFileWriter.write(cell, file)).hasMessageContaining("bookmark");
    assertThat(file).hasContent("nodes = 3");
  }
}
