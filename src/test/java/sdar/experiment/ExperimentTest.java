package sdar.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.config.toml.TomlFile;
import sdar.config.toml.TomlNode;
import sdar.scenario.BadInputException;
import sdar.scenario.Catalog;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.simulation.Simulation;
import sdar.simulation.sampling.RowKey;

class ExperimentTest {
  static Experiment read(String text) {
    return Experiment.read(
        TomlFile.parse(text.replace('|', '\n'), Path.of("e.toml")), Catalog.BUILT_IN, Map.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{ from = 0.1, to = 0.5, step = 0.1 }; 0.1 0.2 0.3 0.4 0.5",
        "{ from = 10, to = 35, step = 10 }; 10 20 30",
        "{ from = 3, to = 1, step = -1 }; 3 2 1",
        "[{ from = 1, to = 2 }, 2.0, 62.5, \"Saturated\"]; 1 2 62.5 saturated",
        "[[40, 80], [50, 100]]; 40,80 50,100",
        "7; 7"
      })
  void spellsOutAnAxis(String axis, String values) {
    assertThat(read("[sweep]|rate = " + axis).axes().get(0).values())
        .containsExactly(values.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[sweep]|rate = []; e.toml:2: the axis rate has no value",
        "[sweep]|rat = [1]; did you mean rate?",
        "[sweep]|factor = [1]; did you mean rate_factor?",
        "rate_factor = 2; move it below [sweep]",
        "[sweep]|rate = \"10:100:5\"; write a range as",
        "[sweep]|rate = { from = 1, to = 2, step = 0 }; never reaches its end",
        "[sweep]|rate = { from = 2, to = 1 }; give a step below 0",
        "[sweep]|rate = { from = 1, step = 2 }; to is missing",
        "[sweep]|rate = { from = 0, to = 1e900, step = 1e-900 }; take a larger step",
        "[sweep]|seed = { from = 1, to = 1e6 }|rate = { from = 1, to = 1e6 }; 1000000000000 runs",
        "[sweep]|nodes = { from = 1, to = 2, step = 0.5 }; not a whole number",
        "[sweep]|zip = [\"rate\"]; to pair axes, write together =",
        "[sweep.together]|rate = [1]; pair them with together =",
        "[sweep]|rate = [1]|together = [\"rate\"]; two axes or more",
        "[sweep]|rate = [1]|together = [\"rate\", \"seed\"]; 'seed', which is not an axis",
        "[sweep]|rate = [1]|together = [\"rate\", \"rate\"]; names rate twice",
        "[sweep]|rate = [1, 2]|seed = [1]|together = [\"rate\", \"seed\"]; e.toml:3: seed has 1 value, and rate has 2",
        "data_rate = 11|[sweep]|phy = [\"11b\", \"11a\"]; (at phy = 11a)"
      })
  void refuses(String text, String message) {
    assertThatThrownBy(() -> new SweepPlan(read(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void pairedAxesStepTogetherAndMayRepeatAValue() {
    Experiment experiment =
        read(
            "[sweep]|phy = ['11b', '11a', '11a', '11a']|nodes = [1, 2]|data_rate = [11, 6, 54, 6]|rate = [5, 3]"
                + "|together = [['phy', 'data-rate'], ['nodes', 'rate']]");
    assertThat(IntStream.range(0, experiment.size()).mapToObj(experiment::point))
        .map(point -> String.join(" ", point.values().values()))
        .containsExactly(
            "11b 11 1 5", "11b 11 2 3", "11a 6 1 5", "11a 6 2 3", "11a 54 1 5", "11a 54 2 3");
  }

  @Test
  void aFlagKeepsThePairedStepsThatHaveItsValue() {
    TomlNode file =
        TomlFile.parse(
            "[sweep]\nphy = ['11b', '11a', '11a']\ndata_rate = [11, 6, 54]\ntogether = ['phy', 'data_rate']",
            Path.of("e.toml"));
    assertThat(
            Experiment.read(file, Catalog.BUILT_IN, Map.of(Settings.PHY, "11a"))
                .axes()
                .get(1)
                .values())
        .containsExactly("6", "54");
    assertThatThrownBy(() -> Experiment.read(file, Catalog.BUILT_IN, Map.of(Settings.PHY, "11g")))
        .hasMessageContainingAll("--phy", "11b; 11a");
  }

  @Test
  void theFactorScalesInDecimalAndLeavesSaturatedNodes() {
    SweepPoint point = read("rate = [3, 6, \"saturated\"]|[sweep]|rate_factor = [0.1]").point(0);
    assertThat(point.scenario().text(Settings.RATE)).isEqualTo("0.3,0.6,saturated");
  }

  @Test
  void settingsThatARunIgnoresDoNotRepeatIt() {
    SweepPlan plan =
        new SweepPlan(
            read(
                "[sweep]|controller = [\"dcf\", \"analysis\"]|seed = [1, 2, 3]|admission = [\"physical\", \"paper\"]"));
    assertThat(plan.experiment().size()).isEqualTo(12);
    assertThat(plan.runs()).hasSize(3 + 2);
    assertThat(plan.solves()).isEqualTo(2);
    assertThat(plan.warnings()).isEmpty();
  }

  @Test
  void keepsRunsApartWhoseIgnoredListsCountTheStations() {
    String cell = "frame_error = 0.1|rate = saturated|";
    assertThat(new SweepPlan(read(cell + "[sweep]|buffer = [[5, 5], [5, 5, 5]]")).runs())
        .hasSize(2);
  }

  @Test
  void warnsOfAnAxisThatNoRunUses() {
    assertThat(new SweepPlan(read("[sweep]|on_s = [1, 2]")).warnings())
        .containsExactly("e.toml:2: on_s has no effect: traffic is not on-off");
  }

  @Test
  void warnsWhereTheDefaultControllerChangesAlongAnAxis() {
    String axis = "[sweep]|frame_error = [0, 0.1]";
    assertThat(new SweepPlan(read(axis)).warnings())
        .singleElement()
        .asString()
        .contains("dcf and sdar");
    assertThat(new SweepPlan(read("controller = dcf|" + axis)).warnings()).isEmpty();
  }

  @Test
  void theAnalysisBesideDcfAloneIsThatOfDcf() {
    assertThat(
            read("[sweep]|controller = [analysis, dcf]")
                .point(0)
                .scenario()
                .get(Settings.CONTROLLER))
        .isEqualTo("dcf");
    assertThat(
            read("[sweep]|controller = [analysis, dcf, sdar]")
                .point(0)
                .scenario()
                .get(Settings.CONTROLLER))
        .isEqualTo("sdar");
  }

  @Test
  void runsInMemoryAsTheSimulationDoesAlone() {
    SweepResults results =
        SweepResults.of(read("seconds = 2|[sweep]|rate = [10, 70]"), 2, (done, planned) -> {});
    Scenario alone = Scenario.builder().set("seconds", 2).set("rate", 70).build();
    assertThat(results.get(1).result().branches().get(0).measures(RowKey.CELL))
        .contains(Simulation.run(alone).cell().measures());
  }

  @Property(tries = 30, seed = "5")
  void shardsPartTheRunsEvenly(
      @ForAll @IntRange(min = 1, max = 40) int runs,
      @ForAll @IntRange(min = 1, max = 9) int shards) {
    List<SweepPlan.PlannedRun> all =
        new SweepPlan(read("[sweep]|seed = { from = 1, to = " + runs + " }")).runs();
    List<SweepPlan.PlannedRun> dealt = new ArrayList<>();
    for (int number = 0; number < shards; number++) {
      List<SweepPlan.PlannedRun> share = Shard.parse(number + "/" + shards, "").of(all);
      assertThat(share).hasSizeBetween(runs / shards, runs / shards + 1);
      dealt.addAll(share);
    }
    assertThat(dealt).containsExactlyInAnyOrderElementsOf(all);
  }

  @Test
  void aPointThatSharesTheCellOfAnotherSeedIsAsIfMadeAlone() {
    String text =
        "nodes = 3|[sweep]|controller = [\"dcf\", \"analysis\"]|rate_factor = [1, 2]|seed = [4, 5]";
    Experiment inTurn = read(text);
    for (int index = 0; index < inTurn.size(); index++) {
      SweepPoint point = inTurn.point(index);
      SweepPoint alone = read(text).point(index);
      assertThat(point.job()).isEqualTo(alone.job());
      assertThat(point.scenario().given()).containsExactlyEntriesOf(alone.scenario().given());
      assertThat(point.scenario().profiles()).isEqualTo(alone.scenario().profiles());
      assertThat(point.scenario().get(Settings.SEED)).isEqualTo(4 + index % 2);
    }
  }
}
