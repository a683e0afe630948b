package sdar.experiment.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sdar.cli.SdarRun;

class SweepPageTest {
  @TempDir Path folder;

  @Test
  void standsAloneWithItsPlotsTableAndCommand() throws IOException {
    String page = sweep("controller = ['dcf', 'analysis']\nrate = [10, 20]", "--nodes", "3");
    assertThat(page)
        .contains("<svg", "rate (packets/s)", "full DCF", "e.toml --nodes 3 --out ", "20.00")
        .doesNotContain("<script", "src=", "url(", "href=\"http");
    assertThat(folder.resolve("out/plots/mean_delay_s.svg")).content().startsWith("<svg");
    assertThat(folder.resolve("out/plots/mean_delay_s.pdf")).isNotEmptyFile();
  }

  @Test
  void drawsBothBranches() throws IOException {
    assertThat(
            sweep(
                "controller = ['analysis']\nrate = [15, 19.5]",
                "--nodes=30",
                "--buffer=20",
                "--method=reduced"))
        .contains(
            "analysis, congested",
            "stroke-dasharray",
            ">reduced, light [",
            ">reduced, congested [");
  }

  @Test
  void saysWhichChainSolvedEachPoint() throws IOException {
    assertThat(sweep("controller = ['analysis']\nbuffer = [1, 40]", "--rate=58"))
        .contains("the method backlog or exact");
    assertThat(new SdarRun(0, Files.readString(folder.resolve("out/results.csv")), "").rows())
        .filteredOn(row -> row.get("node").equals("all"))
        .map(row -> row.get("method") + row.get("seconds"))
        .containsExactly("exact", "backlog");
  }

  @Test
  void aSecondAxisIsColourAndAThirdMorePlots() throws IOException {
    assertThat(sweep("payload = [100, 500]\nrate = [1, 2, 3, 4]\nnodes = [2, 3, 4]\nseed = [1, 2]"))
        .contains(">nodes = 4</text>", "<h3>payload = 500</h3>", "mean over the seeds");
  }

  @Test
  void unlikeNodesAreDrawnApart() throws IOException {
    assertThat(sweep("rate_factor = [1, 2]", "--rate", "10,10,30"))
        .contains(">node 0</text>", ">node 2</text>")
        .doesNotContain(">node 1</text>");
  }

  @Test
  void listsThatDifferInOneNodeAreDrawnAgainstItsValue() throws IOException {
    assertThat(sweep("rate = [[5, 10, 5], [5, 20, 5], [5, 40, 5]]"))
        .contains(">rate of node 1 (packets/s)</text>");
  }

  @Test
  void otherListsHaveATickEach() throws IOException {
    assertThat(sweep("rate = ['9x10,80', '5x10,5x24', '10x17', '80,9x10']"))
        .contains(">9x10,80</text>", ">5x10,5x24</text>", ">10x17</text>", ">80,9x10</text>");
  }

  @Test
  void pairedAxesShareOneRole() throws IOException {
    assertThat(
            sweep(
                "nodes = [1, 2, 4]\nrate = [8, 4, 2]\nphy = ['11b', '11a']\ndata_rate = [2, 6]\n"
                    + "together = [['nodes', 'rate'], ['phy', 'data_rate']]"))
        .contains(">nodes, with rate</text>", ">phy = 11a, data_rate = 6</text>")
        .doesNotContain("<h3>");
  }

  @Test
  void eachMethodHasItsOwnCurve() throws IOException {
    assertThat(
            sweep(
                "controller = ['sdar', 'analysis']\nmethod = ['exact', 'reduced']\nrate = [1, 2]",
                "--nodes=2"))
        .contains(">analysis (exact)</text>", ">analysis (reduced)</text>")
        .doesNotContain("method = exact");
  }

  @Test
  void namesStayText() throws IOException {
    Files.writeString(folder.resolve("<i>.csv"), "time_s,node\n0.1,a\n");
    Files.writeString(folder.resolve("b.csv"), "time_s,node\n0.1,a\n");
    assertThat(sweep("arrivals = ['<i>.csv', 'b.csv']"))
        .contains("&lt;i&gt;")
        .doesNotContain("<i>");
  }

  @Test
  void aFailedPointIsSaidSo() throws IOException {
    assertThat(sweep("controller = ['analysis']\ntraffic = ['poisson', 'periodic']", "--nodes=2"))
        .contains("1 of 2 points failed", "failed [1]", "not periodic arrivals");
  }

  @Test
  void stalePlotsGoAndTheUsersFilesStay() throws IOException {
    sweep("rate = [10, 500]");
    Path blocking = folder.resolve("out/plots/blocking_probability.svg");
    Path own = Files.copy(blocking, blocking.resolveSibling("blocking_probability-final.svg"));
    sweep("rate = [10]");
    assertThat(blocking).doesNotExist();
    assertThat(own).exists();
  }

  private String sweep(String axes, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("e.toml"), "seconds = 5\n[sweep]\n" + axes);
    SdarRun sdar =
        SdarRun.run("sweep " + String.join(" ", flags), file, "--out", folder.resolve("out"));
    assertThat(sdar.err()).contains("report.html");
    return Files.readString(folder.resolve("out/report.html"));
  }
}
