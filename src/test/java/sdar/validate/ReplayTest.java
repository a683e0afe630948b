package sdar.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Given ns-3's arrivals and draws, DCF must give ns-3's events, to the nanosecond. */
class ReplayTest {
  @ParameterizedTest
  @ValueSource(strings = {"light", "knee", "crowded", "one-place", "rts", "unequal"})
  void givesTheRecordedEvents(String name) {
    ReplayComparison replay = ReplayComparison.of(name, new ValidationInputs(Path.of("")));
    assertThat(replay.events()).isGreaterThan(1000);
    assertThat(replay.difference()).isEmpty();
  }

  @Test
  void oneNanosecondIsADifference(@TempDir Path folder) throws IOException {
    ValidationInputs inputs = ValidationInputs.unpack(folder);
    Path file = inputs.data("replay/knee/expected.csv");
    Files.writeString(file, Files.readString(file).replace("0.003681157,", "0.003681158,"));
    ReplayComparison replay = ReplayComparison.of("knee", inputs);
    assertThat(replay.agrees()).isFalse();
    assertThat(replay.difference()).contains("3,681,158 ns", "3,681,157 ns");
  }
}
