package sdar.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.config.text.TextLines;
import sdar.scenario.AccessCategory;
import sdar.scenario.BadInputException;
import sdar.scenario.NodeTable;

/** In the tables here, {@code ~} stands for the end of a line. */
class NodeTablesTest {
  private static final List<List<Long>> ARRIVALS =
      List.of(List.of(0L, 1_250_000_000L), List.of(500_000_001L));

  private final List<String> notes = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_s,node~0,0~0.500000001,1~1.25,0",
        "\uFEFFtime_s,node\r~0,0\r~0.500000001,1\r~1.25,0\r~",
        "sep=;~time_s;node~0;0~0,500000001;1~1,250;0",
        "time_s\tnode~0\t0~0,500000001\t1,0~1,25\t0",
        "time_s,node~0,0~\"0,500000001\",1~\"1,25\",0",
        "Arrival time at each node, 3\" apart~~ Node , Time (s) ,~~0, 1.25,~,,~1,0.500000001,~0,0,",
        "note,time_s,node~\"two~lines, \"\"quoted\"\", \",0,0~,0.500000001,1~x,1.25,0",
        "time_s,node~0,0~# then~time_s,node~0.5000000005,1~125E-2,0",
        "# time_s node~0.0e+00   0.000e+00~5.00000001e-01 1.000e+00~1.25e+00 0.000e+00",
        "time_ms,node~0,0~500.000001,1~\"1,250.0\",0",
        "time_s,node~0.500000001,sta10~0,sta2~1.25,STA2",
        "time_s,node~0.500000001,00:00:00:00:00:0a~0,00:00:00:00:00:09~1.25,00-00-00-00-00-09",
        "time_s,node,event~0,0,arrival~0.1,0,Attempt~0.1,,collision~0.500000001,1,arrival~1.25,0,arrival",
        "Time,Source~1700000000.000000000,a~1700000000.500000001,b~1700000001.25,a",
        "Time,Source~2023-12-31 23:59:59,a~2023-12-31 23:59:59.500000001,b~2024-01-01 00:00:00.25,a",
        "Time;Source~2024-01-01T01:00:00+01:00;a~2024/001 00:00:00,500000001;b~2024-01-01 00:00:01.25Z;a",
        "Time,Source~09:59:59.000,a~09:59:59.500000001,b~10:00:00.250,a"
      })
  void givesTheCleanResult(String table) throws IOException {
    assertThat(values(arrivals(table))).isEqualTo(ARRIVALS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time_s,node~1,1~2,2        | node 0 has no row
          time_s,node,size~1,0,12    | size is not used
          time_s,node,to~1,0,1~1,2,3 | none is taken as the access point
          """)
  void saysWhatItsUserMayNotExpect(String table, String note) throws IOException {
    arrivals(table);
    assertThat(notes).singleElement().asString().contains(note);
  }

  @Test
  void readsAVideoTraceAsOneNode() throws IOException {
    assertThat(rows(arrivals("1\tI\t2001\t2\t0.000~~2 P 800 1 0.040")))
        .containsExactly(
            "0 at 0.0: 1000 B of best-effort to -1",
            "0 at 0.0: 1001 B of best-effort to -1",
            "0 at 0.04: 800 B of best-effort to -1");
  }

  @Test
  void keepsNumberedSourcesAsNumbers() throws IOException {
    assertThat(values(arrivals("Time,Source~0,0~0.500000001,1~1.25,0"))).isEqualTo(ARRIVALS);
    assertThat(notes).isEmpty();
  }

  @Test
  void refusesBackoffsWithoutARow() {
    assertThatThrownBy(() -> NodeTables.backoffs(write("node,slots~"), List.of(), notes::add))
        .hasMessageContaining("no row is under the header");
  }

  @Test
  void keepsNamesInAnyEncoding() throws IOException {
    for (Charset charset : List.of(UTF_16, Charset.forName("windows-1252"))) {
      Path file = Files.write(folder.resolve("in.csv"), "time_s,node\n1,Zoë€".getBytes(charset));
      assertThat(NodeTables.arrivals(file, notes::add).names()).containsExactly("Zoë€");
    }
    assertThat(notes).singleElement().asString().contains("read as Windows-1252");
  }

  @Test
  void decodesLettersThatStraddleItsBuffers() throws IOException {
    NodeTable table = arrivals("time_s,node\r~" + "1,ノード𝄞\r~".repeat(20_000));
    assertThat(table.names()).containsExactly("ノード𝄞");
    assertThat(table.count(0)).isEqualTo(20_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.5,1~0.7,0                        | :1: no header names the columns time_s,node
          time_s,node,Node~1,0,1             | :1: two columns
          time_s,node~0,5,1                  | :2: the row has 3 cells and the header 2
          time_s,node~"1,000",1~2,1          | :2: '1,000' is ambiguous
          time_s;node~1,000;1~0.5;1          | :2: '1,000' is ambiguous
          time_s;node~0,5;1~1.000;1          | :3: '1.000' is ambiguous
          time_s,node~1,0~#N/A,0             | :3: the time '#N/A' is neither
          time_s,node~-1,0                   | :2: the time '-1' is negative
          time_s,node~0,0~2e9,0              | :3: the time '2e9' stretches
          time_s,node~1e30,0                 | :2: the time '1e30' is past the limit
          time_s,node~1,0~10:00:00,0         | :3: the time '10:00:00' is not in the form
          time_s,node~23:59:59,0~00:00:01,0  | :3: the time '00:00:01' may be on the next day
          time_s,node~2024-02-30 10:00:00,0  | :2: the time '2024-02-30 10:00:00' is neither
          time_s,node~1,                     | :2: 'node' is empty
          time_s,node~1,10000                | :2: node '10000' is out of range
          time_s,node~1,-1                   | :2: node '-1' is out of range
          time_s,node~1,1.5                  | :2: node '1.5' is not a whole number
          time_s,node~1,0~2,1O               | :3: node '1O' is a name among numbers
          time_s,node~1,ap~2,1               | :3: node 1 is a number, but 'ap' above it is a name
          time_s,node~1,a~2,#REF!            | :3: '#REF!' is a spreadsheet's error
          time_s,node~1,"a~2,b               | :2: a quote opens here
          time_s,node,bytes~1,0,0            | :2: bytes '0' is out of range
          time_s,node,to~1,0,0               | :2: the node sends to itself
          time_s,node,category~1,0,gold      | :2: 'gold' is not an access category
          1 I 2900 3 0.0~2 P 800 0 0.04      | :2: 800 bytes cannot make 0 packets
          time_s,node~~                      | no row under the header
          No.,Time,Source~1,.4,a~2,.1,a~3,.5,a~4,.2,a~5,.1,a | like gaps between frames
          """)
  void namesTheLineAndTheCause(String table, String message) {
    assertThatThrownBy(() -> arrivals(table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesWhatIsPastALimit() throws IOException {
    String crowd =
        IntStream.rangeClosed(0, 10_000).mapToObj(n -> "1,n" + n).collect(Collectors.joining("~"));
    assertThatThrownBy(() -> arrivals("time_s,node~" + crowd))
        .hasMessageContaining(":10002: there are more names than the limit of 10000");
    assertThatThrownBy(() -> arrivals("x".repeat(TextLines.MAX_LENGTH + 1)))
        .hasMessageContaining(":1: the line is longer than the limit");
    Path sparse = folder.resolve("huge.csv");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(NodeTables.MAX_BYTES + 1);
    }
    assertThatThrownBy(() -> NodeTables.arrivals(sparse, notes::add))
        .hasMessageContaining("limit of 4096 MB");
  }

  @Test
  void saysHowToConvertAForeignCaptureOrAWorkbook() {
    assertThatThrownBy(() -> arrivals("snoop...")).hasMessageContaining("editcap -F pcapng");
    assertThatThrownBy(() -> arrivals("PK\3\4...")).hasMessageContaining("save it as CSV");
  }

  @Test
  void keepsTheOrderOfBackoffsAndFindsNodesByTheirNamesInTheArrivals() throws IOException {
    List<String> names = List.of("ap", "laptop", "phone");
    Path file = write("Slots;Node~9;Phone~3,0;ap~2;phone");
    assertThat(values(NodeTables.backoffs(file, names, notes::add)))
        .containsExactly(List.of(3L), List.of(), List.of(9L, 2L));
    assertThatThrownBy(() -> NodeTables.backoffs(write("node,slots~fone,1"), names, notes::add))
        .hasMessageContaining(":2: no node of the arrivals is called 'fone'");
    assertThatThrownBy(() -> NodeTables.backoffs(write("node;slots~0;1,000"), names, notes::add))
        .hasMessageContaining(":2: slots '1,000' is ambiguous");
  }

  @Test
  void keepsEachRowsSizeDestinationAndCategoryThroughTheSort() throws IOException {
    NodeTable table =
        arrivals(
            "time_s,node,bytes,to,category~3,2,40,0,VO~1,2,1500,1,~1,2,,0,Background~2,0,7,2,vi");
    assertThat(rows(table))
        .containsExactly(
            "0 at 2.0: 7 B of video to 2",
            "2 at 1.0: 1500 B of best-effort to 1",
            "2 at 1.0: 0 B of background to 0",
            "2 at 3.0: 40 B of voice to 0");
    assertThat(table.accessPoints()).isOne();
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,0,1~2,1,0       | 1 | ''
          1,ap,a~2,z,ap     | 1 | a z ap
          1,0,1~2,2,0       | 1 | 1 2 0
          1,0,1~2,2,3       | 0 | ''
          1,0,~2,1,         | 0 | ''
          """)
  void takesTheNodeAtOneEndOfEveryRowAsTheAccessPoint(String rows, int accessPoints, String names)
      throws IOException {
    NodeTable table = arrivals("time_s,node,to~" + rows);
    assertThat(table.accessPoints()).isEqualTo(accessPoints);
    assertThat(String.join(" ", table.names())).isEqualTo(names);
  }

  @Test
  void backoffsFollowANodeThatWasRenumbered() throws IOException {
    NodeTable arrivals = arrivals("time_s,node,to~1,0,1~2,2,0");
    assertThat(rows(arrivals))
        .containsExactly("1 at 2.0: 0 B of best-effort to 2", "2 at 1.0: 0 B of best-effort to 0");
    NodeTable backoffs =
        NodeTables.backoffs(write("node,category,slots~0,VO,5~0,,6"), arrivals.names(), notes::add);
    assertThat(values(backoffs)).containsExactly(List.of(), List.of(), List.of(5L, 6L));
    assertThat(List.of(backoffs.category(2, 0), backoffs.category(2, 1)))
        .containsExactly(AccessCategory.VOICE, AccessCategory.BEST_EFFORT);
  }

  @Test
  void aTraceOfBestEffortAloneNamesNoCategory() throws IOException {
    assertThat(arrivals("time_s,node,event,category~1,0,arrival,best-effort").hasCategories())
        .isFalse();
    assertThat(arrivals("time_s,node,category~1,0,best-effort").hasCategories()).isTrue();
  }

  @Test
  void sortsLostFramesAndDropsRepeats() throws IOException {
    assertThat(values(NodeTables.errors(write("node,frame~1,7~1,2~1,7"), List.of(), notes::add)))
        .containsExactly(List.of(), List.of(2L, 7L));
  }

  @Test
  void aSpeedDividesTheTimesOfTheFile() throws IOException {
    NodeTable table = arrivals("time_s,node~3,0").atSpeed(7).atSpeed(2);
    assertThat(table.value(0, 0)).isEqualTo(1_500_000_000L).isEqualTo(table.max());
  }

  static List<String> rows(NodeTable table) {
    List<String> rows = new ArrayList<>();
    for (int node = 0; node < table.nodes(); node++) {
      for (int row = 0; row < table.count(node); row++) {
        rows.add(
            "%s at %s: %s B of %s to %s"
                .formatted(
                    node,
                    (double) table.value(node, row) / 1e9,
                    table.bytes(node, row),
                    table.category(node, row).label(),
                    table.destination(node, row)));
      }
    }
    return rows;
  }

  static List<List<Long>> values(NodeTable table) {
    return IntStream.range(0, table.nodes())
        .mapToObj(n -> IntStream.range(0, table.count(n)).mapToObj(i -> table.value(n, i)).toList())
        .toList();
  }

  private NodeTable arrivals(String table) throws IOException {
    return NodeTables.arrivals(write(table), notes::add);
  }

  private Path write(String table) throws IOException {
    return Files.writeString(folder.resolve("in.csv"), table.replace('~', '\n'));
  }
}
