package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results by flow, as users ask for them, and the answers that a sender's row used to hide. */
class ByFlowTest {
  private static final String INPUTS = "src/test/resources/inputs/";

  @TempDir Path folder;

  @Test
  void theTelevisionGetsItsFilm() {
    List<Map<String, String>> rows =
        SdarRun.run("run home --replications 5 --by flow --format csv").rows();

    assertThat(rows)
        .map(row -> words(row, "flow", "direction", "category", "station", "stations"))
        .containsExactly(
            "phone up voice all 1",
            "phone down voice all 1",
            "tv down video all 1",
            "laptop.backup up best-effort all 1",
            "laptop.browsing down best-effort all 1");
    // 2000 packets of 1500 bytes a second.
    assertThat(number(rows.get(2), "goodput_mbps"))
        .isCloseTo(24, within(2 * number(rows.get(2), "goodput_mbps_ci")));
    assertThat(rows.get(3))
        .containsEntry("offered_mbps", "")
        .containsEntry("mean_delay_s", "")
        .containsKey("flow_direction");
  }

  @Test
  void aGroupsStationsAddUpToItsRowAndThatFitsAScreen() {
    String run = "run classroom --seconds 2 ";
    Map<String, String> pooled = SdarRun.run(run + "--by flow --format csv").rows().get(2);
    List<Map<String, String>> stations =
        SdarRun.run(run + "--by station --format csv").rows().stream()
            .filter(row -> row.get("flow").equals("front.video"))
            .toList();

    assertThat(words(pooled, "flow", "stations")).isEqualTo("front.video 20");
    assertThat(words(stations.get(19), "station", "node_name", "stations"))
        .isEqualTo("20 front.19 1");
    assertThat(
            stations.stream()
                .mapToDouble(row -> number(row, "throughput_mbps"))
                .average()
                .orElseThrow())
        .isCloseTo(number(pooled, "throughput_mbps"), within(1e-9));
    assertThat(SdarRun.run(run).out().lines())
        .hasSizeLessThanOrEqualTo(24)
        .allMatch(line -> line.length() <= 100);
  }

  /**
   * The first of three packets is lost. The block ack comes after 474 us, and its retry's ACK after
   * 860.
   */
  @Test
  void packetsBehindALostOneAreReleasedWithIt() throws IOException {
    Path delays = folder.resolve("delays.csv");
    Map<String, String> row =
        SdarRun.run(
                "run --phy 11n --by flow --format csv --arrivals "
                    + INPUTS
                    + "reorder.csv --errors "
                    + INPUTS
                    + "reorder-errors.csv --delays",
                delays)
            .rows()
            .get(0);

    assertThat(number(row, "mean_delay_s"))
        .isCloseTo((474e-6 + 474e-6 + 860e-6) / 3, within(1e-12));
    assertThat(number(row, "mean_in_order_delay_s")).isCloseTo(860e-6, within(1e-12));
    assertThat(new SdarRun(0, Files.readString(delays), "").rows())
        .map(point -> words(point, "flow", "cdf", "in_order_cdf"))
        .containsExactly("all 0.666666666667 0", "all 1 1");
  }

  @Test
  void theAirtimesThatPeopleSeeAddUpToTheBusyShare() {
    String table =
        SdarRun.run("run --phy 11ac --nodes 50 --direction both --rate saturated --seconds 5")
            .out();
    double flows =
        table
            .lines()
            .filter(line -> line.matches("all +(up|down).*"))
            .mapToDouble(line -> Double.parseDouble(line.replaceAll(".* ", "")))
            .sum();
    Matcher busy =
        Pattern.compile("medium busy +(\\S+).* of which (\\S+) in collisions").matcher(table);

    assertThat(busy.find()).isTrue();
    assertThat(flows + Double.parseDouble(busy.group(2)))
        .isCloseTo(Double.parseDouble(busy.group(1)), within(0.15));
  }

  @Test
  void aSweepWritesTheRowsOfItsRunsByFlow() throws IOException {
    Path model = folder.resolve("two.toml");
    Files.writeString(
        model, "seconds = 2\n[group.a]\ndirection = 'both'\n[sweep]\nrate = [20, 40]\n");
    SdarRun.run("sweep", model, "--out", folder.resolve("out"));
    List<Map<String, String>> swept =
        new SdarRun(0, Files.readString(folder.resolve("out/flows.csv")), "").rows();

    assertThat(swept).hasSize(4);
    assertThat(swept.subList(2, 4))
        .zipSatisfy(
            SdarRun.run("run --rate 40 --by flow --format csv", model).rows(),
            (row, run) -> assertThat(row).containsAllEntriesOf(run));
    assertThat(folder.resolve("out/plots/mean_delay_s-flows.svg")).content().contains("a down");
  }

  /** The far station loses 0.7^7 = 8.2% at any load, which the access point's row blends away. */
  @ParameterizedTest
  @ValueSource(strings = {"--for far", "--for access_point", ""})
  void capacityHoldsEachFlowToItsLimit(String scope) {
    Map<String, String> row =
        SdarRun.run(
                "capacity "
                    + INPUTS
                    + "far.toml --max-loss 2% --find group.near.count --format csv "
                    + scope)
            .rows()
            .get(0);

    assertThat(words(row, "capacity", "binding_flow", "binding_direction", "binding_limit"))
        .isEqualTo(" far down loss_probability");
  }

  /**
   * Alone on 11b the access point sends 8000 bits in 50 + 310 + 940 + 10 + 248 us, which is 5.13
   * Mb/s.
   */
  @Test
  void capacityFindsHowManyStationsGetAGoodput() {
    assertThat(
            SdarRun.run(
                    "capacity --direction down --rate saturated --find nodes --min-goodput 700kbps")
                .out())
        .startsWith("capacity: 7 stations");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --phy 11n --attempts 1 --frame-error 0.5      | set block_ack_attempts
          --phy 11n --set video.txop_us=94              | write 3008
          --phy 11n --cw-min 4 --cw-max 10              | write 15.
          --phy 11n --cw-min 4 --cw-max 10              | write 1023.
          --phy 11ax --block-ack-window 256 --payload 1500 | at most 42 packets
          --set group.a.flow.x.rate=saturated --set group.a.flow.y.rate=9 | a.y up shares its queue
          """)
  void whatDoesNotMeanWhatItSeemsToIsExplained(String flags, String words) {
    assertThat(SdarRun.run("run --seconds 1 " + flags).err()).contains(words);
  }

  @Test
  void theWorstFactComesFirstAndNoAdviceIsGuessed() {
    String notes =
        SdarRun.run(
                "run --phy wifi6 --nodes 40 --direction both --rate 150 --payload 1200 --streams 2 --width-mhz 40 --seconds 20")
            .err();

    assertThat(notes)
        .containsPattern("^note: 4\\d% of the packets are lost in the flow stations down")
        .doesNotContain("larger buffer", "raise", "collapse");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bursty",
        "calls",
        "classroom",
        "collapse",
        "home",
        "paper-inf",
        "paper-k5",
        "paper-three",
        "paper-two",
        "rts",
        "slow-client",
        "three-node-collision",
        "voice"
      })
  @Tag("long-run")
  void aBundledModelRaisesNoDoubtAboutItself(String model) {
    assertThat(SdarRun.run("run " + model).err())
        .doesNotContain("warning", "would do", "may collapse", "still filling");
  }

  @Test
  void solveDoesNotSayThatReceiversGetNothing() {
    SdarRun solved = SdarRun.run("solve --direction down --rate 20");

    assertThat(solved.err()).doesNotContain("no packet");
    assertThat(solved.out()).contains("access_point").doesNotContain("0-9");
  }

  /** At MCS 0, 1500 bytes and their ACK take 1551.6 us. */
  @Test
  void theNodeCalledApIsTheAccessPoint() {
    SdarRun run =
        SdarRun.run(
            "run --phy wifi6 --set access_point.mcs=0 --by station --format csv --arrivals "
                + INPUTS
                + "one-station.csv");

    assertThat(words(run.rows().get(1), "node_name", "direction", "mean_delay_s"))
        .isEqualTo("laptop down 0.0015516");
    assertThat(run.err()).contains("'ap' is taken as the access point").doesNotContain("call one");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time_s,node,Bytes (B),Destination,AC;0.1,a,100,ap,voice;0.2,ap,100,a,voice | a
          time_s,node,size_bytes,dst,Priority;0.1,z,100,Gateway,6;0.2,Gateway,100,z,7 | z
          time_s,node,Length [bytes],receiver,ac;0.1,z,100,,VO;0.2,b,100,z,VO | z
          """)
  void aTablesColumnsMayHaveOtherNames(String lines, String station) throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), lines.replace(';', '\n'));

    assertThat(SdarRun.run("run --by station --format csv --arrivals", table).rows())
        .map(row -> words(row, "node_name", "direction", "category", "payload"))
        .containsExactly(station + " up voice 100", station + " down voice 100");
  }

  @Test
  void aColumnThatIsSkippedIsNamed() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), "time_s,node,Size (b),colour\n0.1,0,800,red\n");

    assertThat(SdarRun.run("run --arrivals", table).err())
        .contains("'Size (b)', 'colour' are not used");
  }

  private static String words(Map<String, String> row, String... columns) {
    return String.join(" ", Stream.of(columns).map(row::get).toList());
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
