package sdar.analysis.edca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.analysis.edca.CommonSwings.Sides;
import sdar.analysis.solving.QueueRates;
import sdar.analysis.solving.WorkLimit;
import sdar.simulation.Fixtures;

/** Each step of the model alone, against a case that is worked out another way. */
class EdcaStepsTest {
  private static final double US = 1e-6;

  /**
   * On 11a at 54 Mb/s, 1030 bytes take 39 symbols after the preamble; then come SIFS and the ACK.
   */
  private static final double EXCHANGE = (20 + 39 * 4 + 16 + 28) * US;

  private static EdcaCell cell(String settings) {
    return new EdcaCell(Fixtures.scenario(settings), WorkLimit.FULL);
  }

  private static EdcaCell legacy(String settings) {
    return cell("phy=11a edca=true payload=1000 " + settings);
  }

  private static QueueService service(EdcaCell cell) {
    QueueKind kind = cell.kinds.get(0);
    return new QueueService(cell, kind, new AggregateSizes(kind));
  }

  @Test
  void aTxopHoldsTheExchangesThatFitAndACfEnd() {
    ServiceSums sums = service(legacy("category=voice rate=saturated")).at(1).sums;
    // Eight exchanges with their gaps take 1888 of 2080 µs, which leaves room for 52 µs of CF-End.
    assertThat(sums.delivered).isCloseTo(8, within(1e-6));
    assertThat(sums.busySeconds).isCloseTo((1888 + 52) * US, within(1e-9));
    assertThat(sums.airtimeSeconds).isCloseTo(8 * EXCHANGE + 52 * US, within(1e-9));
  }

  @Test
  void aLossThatOpensATxopCostsABackoff() {
    ServiceSums sums = service(legacy("category=voice rate=1e-3 frame_error=0.1")).at(1).sums;
    // A ninth of a loss is to be expected, and after each come 2 slots of AIFS and a draw from 8.
    double mean = (EXCHANGE + 16 * US) / 0.9 + (2 + 3.5) * 9 * US / 9 + 52 * US;
    assertThat(sums.busySeconds).isCloseTo(mean, withinPercentage(0.01));
  }

  @Test
  void anAggregateTakesTheWholeQueueAndLeavesWhatCameMeanwhile() {
    QueueService.AfterWin win = service(cell("phy=11n rate=700")).at(5);
    double came = 700 * win.sums.busySeconds;
    assertThat(win.sums.sent).isCloseTo(5, within(1e-9));
    assertThat(win.left[0]).isCloseTo(Math.exp(-came), within(1e-9));
    assertThat(win.left[2]).isCloseTo(Math.exp(-came) * came * came / 2, within(1e-9));
  }

  @Test
  void aLonePacketOfAMixTakesTheTimeOfItsOwnSize() {
    ServiceSums mix = service(cell("phy=11n rate=100 payload_mix=3x40,1500")).at(1).sums;
    double small = service(cell("phy=11n rate=100 payload=40")).at(1).sums.busySeconds;
    double large = service(cell("phy=11n rate=100 payload=1500")).at(1).sums.busySeconds;
    assertThat(mix.busySeconds).isCloseTo((3 * small + large) / 4, withinPercentage(1e-6));
    assertThat(mix.busySquared)
        .isCloseTo((3 * small * small + large * large) / 4, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.05, 64", "0.1, 42", "0.3, 64", "0.2, 16"})
  void lostPacketsHoldTheWindowBackAsInAPlainSimulation(double error, int most) {
    Random random = new Random(1);
    TreeSet<Integer> unacknowledged = new TreeSet<>();
    int next = 0;
    double sent = 0;
    double squares = 0;
    for (int exchange = 0; exchange < 5000; exchange++) {
      while (unacknowledged.isEmpty()
          || (unacknowledged.size() < most && next < unacknowledged.first() + 64)) {
        unacknowledged.add(next++);
      }
      sent += unacknowledged.size();
      squares += unacknowledged.size() * unacknowledged.size();
      unacknowledged.removeIf(packet -> random.nextDouble() >= error);
    }
    assertThat(AggregateSizes.meanUnderWindow(error, most, 64))
        .isCloseTo(sent / 5000, withinPercentage(5));
    // An aggregate of this many packets of 1000 bytes is just allowed.
    String settings =
        "phy=11ac width_mhz=80 rate=saturated payload=1000 frame_error=%s max_ampdu_bytes=%s";
    double[] sizes = service(cell(settings.formatted(error, 1050 * most))).at(1).first[0];
    assertThat(sizes).hasSize(most);
    double mean = sent / 5000;
    double variance =
        IntStream.rangeClosed(1, most)
            .mapToDouble(size -> Math.pow(size - mean, 2) * sizes[size - 1])
            .sum();
    assertThat(Math.sqrt(variance))
        .isCloseTo(Math.sqrt(squares / 5000 - mean * mean), within(0.15 * mean));
  }

  /** A queue that starts in each slot from its AIFS on with one chance, whatever its role. */
  private static ContentionRounds memoryless(EdcaCell cell, double chance) {
    QueueKind kind = cell.kinds.get(0);
    QueueBehaviour queue = QueueBehaviour.guess(cell, kind, true);
    int first = cell.firstSlot(kind, Role.BYSTANDER);
    for (double[] law : queue.starts) {
      Arrays.setAll(law, slot -> slot < first ? 0 : chance * Math.pow(1 - chance, slot - first));
    }
    return new ContentionRounds(cell, List.of(queue));
  }

  @Test
  void memorylessQueuesStartByTheBinomialLaw() {
    EdcaCell cell = legacy("nodes=5 rate=saturated");
    int slot = cell.firstSlot(cell.kinds.get(0), Role.BYSTANDER) + 3;
    double silent = Math.pow(0.9, 4);
    double one = 4 * 0.1 * Math.pow(0.9, 3);
    double reached = Math.pow(silent, 3);
    double collision = (176 + 60) * US;
    for (RoundView round : memoryless(cell, 0.1).seenBy(0, 1)) {
      assertThat(round.attempt(Fate.ALONE).chance[slot]).isCloseTo(reached * silent, within(1e-9));
      assertThat(round.attempt(Fate.COLLIDED).chance[slot])
          .isCloseTo(reached * (1 - silent), within(1e-9));
      assertThat(round.busy.first[slot])
          .isCloseTo(reached * (one * EXCHANGE + (1 - silent - one) * collision), within(1e-12));
    }
  }

  private static CounterWalk walk(EdcaCell cell, double othersChance) {
    QueueKind kind = cell.kinds.get(0);
    return new CounterWalk(cell, kind, memoryless(cell, othersChance).seenBy(0, kind.ratePps()));
  }

  @Test
  void aBackoffAmongMemorylessQueuesLastsAsInAPlainSimulation() {
    EdcaCell cell = legacy("nodes=2 rate=saturated cw_max=63");
    Moments wait =
        BackoffWait.ofBacklog(cell, cell.kinds.get(0), walk(cell, 0.2), Moments.NEVER)
            .parts
            .stream()
            .reduce(Moments.NEVER, Moments::plus);
    Random random = new Random(1);
    Moments simulated = Moments.NEVER;
    for (int packet = 0; packet < 200_000; packet++) {
      simulated = simulated.plus(Moments.of(simulatedWait(random) * US).times(1 / 200_000.0));
    }
    assertThat(wait.first()).isCloseTo(simulated.first(), withinPercentage(1));
    assertThat(wait.second()).isCloseTo(simulated.second(), withinPercentage(3));
  }

  /** In µs. After a collision it counts two slots before the other, which cannot start in those. */
  private static int simulatedWait(Random random) {
    int micros = 0;
    for (int failures = 0; ; failures++) {
      int counter = random.nextInt(Math.min(16 << (failures % 8), 64));
      int ahead = failures == 0 ? 0 : 2;
      micros += 43 - 9 * ahead;
      for (; counter > 0; counter--, ahead--) {
        micros += ahead <= 0 && random.nextDouble() < 0.2 ? 220 + 43 : 9;
      }
      if (ahead > 0 || random.nextDouble() >= 0.2) {
        return micros;
      }
      micros += 176 + 60;
    }
  }

  @Test
  void aBackoffThatIsLongerThanARoundHasOnlyOneAifs() {
    EdcaCell cell = legacy("nodes=1 rate=saturated");
    assertThat(cell.slots).isLessThan(512);
    Moments backoff = walk(cell, 0).drawing(Role.SENDER, 1024).of(Fate.ALONE);
    double mean = 43 + 9 * 1023 / 2.0;
    double variance = 9 * 9 * (1024 * 1024 - 1) / 12.0;
    assertThat(backoff.first()).isCloseTo(mean * US, withinPercentage(1e-3));
    assertThat(backoff.second())
        .isCloseTo((mean * mean + variance) * US * US, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"0.001", "1"})
  void aRarePacketInAnEmptyCellWaitsHalfASlot(double ratePps) {
    EdcaCell cell = legacy("nodes=1 rate=" + ratePps);
    BackoffWait wait = BackoffWait.ofArrival(cell, cell.kinds.get(0), walk(cell, 0), Moments.NEVER);
    // Up to 0.1 µs more comes from the model's ending of empty rounds.
    assertThat(wait.whole().mean()).isCloseTo(4.5 * US, within(0.15 * US));
  }

  @Test
  void aQueueWithoutAggregatesFollowsPollaczekAndKhinchine() {
    // A wait of mean 2 and variance 1, and then a service that takes no time.
    List<Moments> wait = List.of(new Moments(1, 2, 5));
    IntFunction<double[]> oneLeaves =
        length ->
            IntStream.range(0, length).mapToDouble(left -> left == length - 1 ? 1 : 0).toArray();
    QueueChain chain = QueueChain.solve(Precision.FULL, 0.4, 1000, 0, oneLeaves, wait, wait);
    assertThat(chain.left[0]).isCloseTo(1 - 0.4 * 2, within(1e-6));
    assertThat(chain.packetSecondsOfWait(2))
        .isCloseTo(2 + 0.4 * 5 / (2 * (1 - 0.4 * 2)), withinPercentage(0.01));
  }

  @Test
  void commonSwingsHaveTheVarianceOfABranchingProcess() {
    // Each packet begets Poisson(ρ) others, so a backlog of mean m has the variance m / (1 − ρ²).
    double rho = 0.995;
    double mean = 50;
    double slope = mean / (1 - rho);
    double ofLoad = rho * rho * mean / (1 - rho * rho) / (slope * slope);
    double step = CommonSwings.STEP;
    // The packets sent are the square of the change of load, so that they gain just its variance.
    BiFunction<Double, Double, List<QueueRates>> rates =
        (change, by) ->
            List.of(
                new QueueRates(
                    1, 0, change * change, 0, 0, 0, 0, 0.1, 0, (mean + change * by) / 10));
    QueueRates corrected =
        new CommonSwings(
                new int[] {10},
                rates.apply(0.0, 0.0),
                new Sides(rates.apply(-step, slope), rates.apply(step, slope)),
                new Sides(rates.apply(-step, mean), rates.apply(step, mean)))
            .corrected(0);
    assertThat(corrected.sent()).isCloseTo(ofLoad, withinPercentage(0.5));
  }
}
