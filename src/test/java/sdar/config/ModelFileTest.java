package sdar.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.config.toml.TomlFile;
import sdar.config.toml.TomlNode;
import sdar.scenario.BadInputException;
import sdar.scenario.Scenario;

class ModelFileTest {
  private static final String CLEAN =
      """
      # Zoë’s cell, 20 µs slots
      phy = "11b"
      data_rate = 5.5
      rate = [40, "saturated"]
      buffer = 5
      round_airtime = false
      """;
  private static final Map<String, String> GIVEN =
      Map.of(
          "phy", "11b",
          "data_rate", "5.5",
          "rate", "40,saturated",
          "buffer", "5",
          "round_airtime", "false");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String charset) throws IOException {
    assertThat(read(CLEAN, Charset.forName(charset)).given()).isEqualTo(GIVEN);
    assertThat(read("\uFEFF" + CLEAN, Charset.forName(charset)).given()).isEqualTo(GIVEN);
  }

  @Test
  void readsWindows1252AndAnyLineEnd() throws IOException {
    Charset windows = Charset.forName("windows-1252");
    assertThat(read(CLEAN.replace("\n", "\r\n"), windows).given()).isEqualTo(GIVEN);
    assertThat(read(CLEAN.replace("\n", "\r").strip(), UTF_8).given()).isEqualTo(GIVEN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          data_rate   | Data-Rate
          data_rate   | data rate
          "11b"       | "802.11B"
          "11b"       | 802.11b
          "11b"       | “11b”
          5.5         | "5.5"
          buffer = 5  | buffer = 5.0
          buffer = 5  | buffer = 0x5
          buffer = 5  | BUFFER=5 # it's = [five
          "saturated" | Saturated,
          false       | False
          """)
  void takesAnotherSpelling(String clean, String typed) throws IOException {
    assertThat(CLEAN).contains(clean);
    assertThat(read(CLEAN.replace(clean, typed), UTF_8).given()).isEqualTo(GIVEN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate = 62,5                    | ambiguous
          rate = [1,000]                 | ambiguous
          rate = ["62,5", 40]            | ambiguous
          payload = "1,000"              | ambiguous
          payload = 1.000                | ambiguous
          nodes = 2.5                    | not a whole number
          nodes = 0                      | 1 to 10000
          seed = 99999999999999999999    | out of range
          bufer = 5                      | did you mean buffer?
          seconds = 2                    | also set on line 1
          SECONDS = 2                    | also set on line 1
          [cell]                         | unknown table 'cell'
          rate = {from = 1}              | not a table
          rate = [[1, 2]]                | list of plain values
          nodes: 5                       | name = value
          arrivals = "data\\arrivals.csv" | write /
          arrivals = "data\\new.csv"      | write /
          arrivals = "absent.csv"        | no such file
          rate = [[[[[[[[[[[[[[[[[1      | limit of 16
          """)
  void namesTheLineAndTheCause(String line, String cause) {
    assertThatThrownBy(() -> read("seconds = 1\n" + line + "\n", UTF_8))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cell.toml:2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void keepsEveryDigitOfASeed() throws IOException {
    assertThat(read("seed = 9007199254740993.0", UTF_8).given())
        .containsEntry("seed", "9007199254740993");
  }

  @Test
  void findsATableBesideTheModelByAWindowsPath() throws IOException {
    Files.createDirectory(folder.resolve("data"));
    Files.writeString(folder.resolve("data/in.csv"), "time_s,node\n1,2\n");
    assertThat(read("arrivals = 'data\\in.csv'", UTF_8).nodes()).isEqualTo(3);
  }

  @Test
  void refusesAFilePastTheLimit() {
    assertThatThrownBy(() -> read("#\n".repeat(TomlFile.MAX_BYTES / 2 + 1), UTF_8))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit of 1 MB");
    assertThatThrownBy(() -> read("rate = [" + "1,".repeat(50_000) + "1]", UTF_8))
        .hasMessageContaining("limit of 100000");
  }

  @Test
  void takesARateAndABufferForEachOfTheMostNodes() throws IOException {
    String list = "[\n" + "  123,  # one node\n".repeat(10_000) + "]\n";
    assertThat(read("rate = " + list + "buffer = " + list, UTF_8).nodes()).isEqualTo(10_000);
  }

  @Test
  void givesTheLinesOfTablesAndItems() {
    TomlNode top =
        TomlFile.parse("\n[[Chart]]\nshow = [\n  a, # first\n  {b = 2}\n]", Path.of("f"));
    TomlNode shown = top.require("chart").items().get(0).require("show");
    assertThat(shown.items()).extracting(TomlNode::place).containsExactly("f:4", "f:5");
    assertThat(shown.items().get(1).require("b").text()).isEqualTo("2");
  }

  private Scenario read(String text, Charset charset) throws IOException {
    return Model.read(Files.write(folder.resolve("cell.toml"), text.getBytes(charset)));
  }
}
