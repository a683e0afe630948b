package sdar.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import sdar.config.toml.TomlFile;
import sdar.scenario.BadInputException;

/** Any input gives a result or a one-line error, and no way of saving changes the result. */
class ReaderPropertiesTest {
  private static final List<Function<Path, Object>> READERS =
      List.of(
          Model::read,
          file -> NodeTables.arrivals(file, note -> {}),
          file -> NodeTables.backoffs(file, List.of(), note -> {}),
          file -> NodeTables.backoffs(file, List.of("a", "b"), note -> {}));

  private final Path file;

  ReaderPropertiesTest() throws IOException {
    file = Files.createTempFile("sdar", ".txt");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Property(tries = 200, seed = "1")
  void anyBytes(@ForAll @Size(max = 40) byte[] bytes) throws IOException {
    assertResultOrOneLine(bytes);
  }

  @Property(tries = 1000, seed = "1")
  void anyJumbleOfWhatFilesHold(@ForAll("jumbles") String text) throws IOException {
    assertResultOrOneLine(text.getBytes(UTF_8));
  }

  @Property(tries = 200, seed = "1")
  void everyNanosecondSurvivesAnyDialect(
      @ForAll @Size(min = 1, max = 20)
          List<@LongRange(max = 99_999_999_999_999_999L) Long> instants,
      @ForAll("separators") String separator,
      @ForAll("charsets") Charset charset,
      @ForAll boolean decimalComma)
      throws IOException {
    StringBuilder text = new StringBuilder("node" + separator + "time_s\r\n");
    for (long nanos : instants) {
      String time = BigDecimal.valueOf(nanos, 9).toPlainString();
      text.append("0" + separator + (decimalComma ? '"' + time.replace('.', ',') + '"' : time));
      text.append("\r\n");
    }
    Files.write(file, text.toString().getBytes(charset));
    assertThat(NodeTablesTest.values(NodeTables.arrivals(file, note -> {})))
        .containsExactly(instants.stream().sorted().toList());
  }

  @Property(tries = 200, seed = "1")
  void aQuotedTextReadsBack(@ForAll("jumbles") String text) {
    assertThat(TomlFile.parse("a = " + TomlFile.quote(text), file).require("a").text())
        .isEqualTo(text);
  }

  @Provide
  Arbitrary<String> jumbles() {
    Arbitrary<String> starts =
        Arbitraries.of(
            "",
            "rate = ",
            "rate = [",
            "seed = ",
            "arrivals = ",
            "[sweep]\n",
            "time_s,node\n",
            "node;slots\n",
            "No.\tTime\tSource\n");
    Arbitrary<String> pieces =
        Arbitraries.of(
            "\n",
            "\n",
            "\r",
            ",",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "'",
            "\"\"\"",
            "\\",
            "#",
            "=",
            "[",
            "]",
            "{",
            "}",
            ".",
            "-",
            ":",
            "0",
            "1",
            "1",
            "25",
            "000",
            "1e999",
            "9999999999",
            "0x",
            "a",
            "b",
            "inf",
            "nan",
            "nodes",
            "rate",
            "10:00:00",
            "2024-01-01 ",
            "+99:00",
            "é",
            "𝄞",
            "“",
            "”",
            "\u2028",
            "\u0085",
            "\0");
    return starts.flatMap(
        start -> pieces.list().ofMaxSize(12).map(rest -> start + String.join("", rest)));
  }

  @Provide
  Arbitrary<String> separators() {
    return Arbitraries.of(",", ";", "\t", " ", " , ", "|");
  }

  @Provide
  Arbitrary<Charset> charsets() {
    return Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252").map(Charset::forName);
  }

  private void assertResultOrOneLine(byte[] content) throws IOException {
    Files.write(file, content);
    for (Function<Path, Object> reader : READERS) {
      try {
        assertThat(reader.apply(file)).isNotNull();
      } catch (BadInputException e) {
        assertThat(e.getMessage())
            .startsWith(file.toString())
            .doesNotContainPattern("\\R")
            .hasSizeLessThan(500);
      }
    }
  }
}
