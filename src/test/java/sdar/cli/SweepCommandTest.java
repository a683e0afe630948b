package sdar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.scenario.Catalog;

class SweepCommandTest {
  private static final String SMALL = "nodes = 2|seconds = 2|[sweep]|rate = [100, 200]";
  private static final String GROUPS =
      "phy = '11n'|seconds = 1|[group.phones]|direction = 'both'|category = 'voice'|[group.laptops]|rate = 300";

  @TempDir Path folder;

  @Test
  void theTableIsTheSameForAnyThreadCountAndAfterShards() throws IOException {
    String text =
        "seconds = 2|[sweep]|controller = [\"sdar\", \"dcf\", \"analysis\"]|rate = [30, 60, 90]";
    sweep(text, "one", "--threads 1");
    sweep(text, "five", "--threads 5");
    sweep(text, "parts", "--shard 1/2");
    assertThat(folder.resolve("parts/results.csv")).doesNotExist();
    sweep(text, "parts", "--shard 2/2");
    assertThat(sweep(text, "parts", "").err()).contains("9 already done, 0 to do");

    assertThat(rows("one")).hasSize(9 * 11);
    assertThat(table("five")).isEqualTo(table("one")).isEqualTo(table("parts"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate = [33, 77]|seconds = 3|replications = 2|[sweep]|rate_factor = [0.7, 3]|controller = [\"sdar\", \"dcf\"]",
        GROUPS + "|[sweep]|group.phones.count = [1, 3]|rate_factor = [2]",
        "seconds = 1|[sweep]|data_rate = [[1, 11], '1,2x11']|payload = [[1, 500], '100,2x200']|together = ['data_rate', 'payload']",
        "nodes = 2|precision = 0.1|seconds = 1|[sweep]|seed = [-5, 6]",
        "controller = \"dcf\"|[sweep]|arrivals = [\"a.csv\"]|buffer = [1, [1, \"inf\"]]"
      })
  void everyRowRerunsAloneFromItsColumns(String text) throws IOException {
    Files.writeString(folder.resolve("a.csv"), "time_s,node\n0.1,0\n0.1,1\n0.1001,1\n0.3,0\n");
    sweep(text, "out", "");
    assertThat(rows("out")).hasSizeGreaterThan(5);
    Map<List<String>, SdarRun> reruns = new HashMap<>();
    for (Map<String, String> row : rows("out")) {
      SdarRun rerun =
          reruns.computeIfAbsent(
              flagsOf(row), flags -> SdarRun.run("run --format csv", flags.toArray()));
      assertThat(rerun.rows())
          .as(rerun.err())
          .filteredOn(alone -> alone.get("node").equals(row.get("node")))
          .filteredOn(alone -> alone.get("category").equals(row.get("category")))
          .singleElement()
          .satisfies(alone -> assertThat(row).containsAllEntriesOf(alone));
    }
  }

  private static List<String> flagsOf(Map<String, String> row) {
    List<String> flags = new ArrayList<>();
    row.forEach(
        (column, text) -> {
          String name = column.equals("flow_category") ? "category" : column;
          if (!text.isEmpty()
              && !column.equals("category")
              && Catalog.BUILT_IN.find(name).isPresent()) {
            flags.addAll(List.of("--set", name + "=" + text));
          }
        });
    return flags;
  }

  @Test
  void aPathIsAnAxisAndAColumn() throws IOException {
    sweep(GROUPS + "|[sweep.group.phones]|count = { from = 1, to = 2 }", "out", "");
    assertThat(rows("out"))
        .filteredOn(row -> row.get("category").equals("all"))
        .map(row -> row.get("group.phones.count") + " " + row.get("node") + " " + row.get("group"))
        .containsExactly(
            "1 0 phones",
            "1 1 laptops",
            "1 2 ",
            "1 all ",
            "2 0 phones",
            "2 1 phones",
            "2 2 laptops",
            "2 3 ",
            "2 phones phones",
            "2 all ");
    assertThat(folder.resolve("out/plots/mean_delay_s-groups.svg"))
        .content()
        .contains(">number of phones<", ">phones<", ">laptops<", ">access point<");
    assertThat(folder.resolve("out/plots/mean_delay_s-categories.svg"))
        .content()
        .contains(">voice<", ">best-effort<");
  }

  @Test
  void aChangeInAGroupOrInTheirOrderIsAnotherExperiment() throws IOException {
    String axis = "|[sweep]|seed = [1]";
    sweep("seconds = 1|[group.a]|rate = 5|[group.b]|rate = 9" + axis, "out", "");
    assertRefused(
        attempt("seconds = 1|[group.a]|rate = 5|[group.b]|rate = 8" + axis, "out", ""),
        "group.b.rate was '9'");
    assertRefused(
        attempt("seconds = 1|[group.b]|rate = 9|[group.a]|rate = 5" + axis, "out", ""),
        "none of its runs");
    assertRefused(attempt(GROUPS + "|[sweep]|group.phone.count = [1]", "new", ""), "phones");
  }

  @Test
  void aChangedSizeIsAChangedTable() throws IOException {
    String text = "arrivals = 'a.csv'|[sweep]|buffer = [1]";
    Files.writeString(folder.resolve("a.csv"), "time_s,node,bytes\n0.1,0,100\n");
    sweep(text, "out", "");
    Files.writeString(folder.resolve("a.csv"), "time_s,node,bytes\n0.1,0,101\n");
    assertRefused(attempt(text, "out", ""), "a.csv have changed");
  }

  @Test
  void controllersShareArrivals() throws IOException {
    sweep("seconds = 5|warmup = 1|[sweep]|controller = [\"sdar\", \"dcf\"]", "out", "");
    List<String> arrived = rows("out").stream().map(row -> row.get("arrived")).toList();
    assertThat(arrived.subList(0, 11)).isEqualTo(arrived.subList(11, 22));
  }

  @Test
  void addedValuesRunOnlyWhatIsNewAndRemovedOnesAreKept() throws IOException {
    String more = SMALL.replace("100, 200", "50, 100.0, 200");
    sweep(SMALL, "out", "");
    assertThat(sweep(more, "out", "--dry-run").out()).startsWith("3 runs").contains("1 to do");
    assertThat(sweep(more, "out", "").err()).contains("2 already done, 1 to do");
    sweep(more, "fresh", "");
    assertThat(table("out")).isEqualTo(table("fresh"));

    assertThat(sweep(more, "out", "--rate 50").err()).contains("keeps 2 runs");
    assertThat(rows("out")).hasSize(3);
    assertThat(sweep(more, "out", "").err()).contains("0 to do");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "nodes = 2; nodes = 3; nodes was '2', and is now '3'",
        "nodes = 2; nodes = 2|seed = 9; seed was the default",
        "rate =; payload =; its axes were [rate]",
        "100, 200; 7, 8; none of its runs"
      })
  void aDifferentExperimentIsRefused(String old, String changed, String message)
      throws IOException {
    sweep(SMALL, "out", "");
    String before = table("out");
    assertRefused(attempt(SMALL.replace(old, changed), "out", ""), message);
    assertThat(table("out")).isEqualTo(before);
  }

  @Test
  void aTableMayMoveButNotChange() throws IOException {
    String text = "arrivals = \"a.csv\"|[sweep]|buffer = [1, 2]";
    Files.writeString(folder.resolve("a.csv"), "time_s,node\n0.1,0\n");
    sweep(text, "out", "");
    Files.writeString(folder.resolve("b.csv"), "time_s,node\r\n0.10,0\r\n");
    assertThat(sweep(text.replace("a.csv", "b.csv"), "out", "").err()).contains("0 to do");
    Files.writeString(folder.resolve("a.csv"), "time_s,node\n0.2,0\n");
    assertRefused(attempt(text, "out", ""), "a.csv have changed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.csv", "report.html", "plots", "journal.txt", "experiment.id"})
  void foreignFilesStayAsTheyAre(String name) throws IOException {
    Path foreign = Files.createDirectory(folder.resolve("out")).resolve(name);
    Files.writeString(foreign, "mine = 1");
    assertRefused(attempt(SMALL, "out", ""), "another folder");
    assertThat(foreign).hasContent("mine = 1");
  }

  @Test
  void aTornOrDamagedLineCostsOnlyItsRun() throws IOException {
    sweep(SMALL, "out", "");
    String expected = table("out");
    Path journal = folder.resolve("out/journal.txt");
    String whole = Files.readString(journal);
    for (String broken :
        List.of(
            whole.substring(0, whole.length() - 1),
            whole.substring(0, whole.length() - 99),
            whole.replaceFirst("false", "true"))) {
      Files.writeString(journal, broken);
      assertThat(sweep(SMALL, "out", "").err()).contains("1 already done, 1 to do");
      assertThat(table("out")).isEqualTo(expected);
      assertThat(sweep(SMALL, "out", "").err()).contains("0 to do");
    }
  }

  @Test
  void aFailedRunIsMarkedAndTheRestGoOn() throws IOException {
    String text =
        "nodes = 1|seconds = 1|[sweep]|controller = [\"analysis\", \"sdar\"]|traffic = [\"periodic\", \"poisson\"]";
    SdarRun result = attempt(text, "out", "");
    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.err())
        .contains("1 of 4 runs failed", "controller = analysis, traffic = periodic");
    assertThat(rows("out"))
        .extracting(row -> row.get("status"))
        .containsExactly("failed", "ok", "ok", "ok", "ok", "ok", "ok");
    assertThat(rows("out").get(0).get("note")).contains("Poisson");
    assertThat(attempt(text, "out", "").err()).contains("3 already done, 1 to do");
  }

  @Test
  void aCellThatCanCollapseHasRowsForBothBranches() throws IOException {
    sweep("controller = \"analysis\"|nodes = 50|buffer = 20|[sweep]|rate = [11]", "out", "");
    assertThat(rows("out"))
        .filteredOn(row -> row.get("node").equals("all"))
        .extracting(row -> row.get("branch"))
        .containsExactly("light", "congested");
  }

  @ParameterizedTest
  @CsvSource({
    "--shard 3/2, is not a shard",
    "--threads 0, out of range",
    "--cw-max 7, above cw_max"
  })
  void badInputWritesNothing(String flags, String message) throws IOException {
    assertRefused(attempt(SMALL, "out", flags), message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private static void assertRefused(SdarRun result, String message) {
    assertThat(result.err()).contains(message);
    assertThat(result.exitCode()).isEqualTo(2);
  }

  private SdarRun attempt(String text, String out, String flags) throws IOException {
    Path file = Files.writeString(folder.resolve("e.toml"), text.replace('|', '\n'));
    return SdarRun.run("sweep " + flags, file, "--out", folder.resolve(out));
  }

  private SdarRun sweep(String text, String out, String flags) throws IOException {
    SdarRun result = attempt(text, out, flags);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return result;
  }

  private String table(String out) throws IOException {
    return Files.readString(folder.resolve(out).resolve("results.csv"));
  }

  private List<Map<String, String>> rows(String out) throws IOException {
    return new SdarRun(0, table(out), "").rows();
  }
}
